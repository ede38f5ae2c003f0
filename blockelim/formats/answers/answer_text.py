"""Sorts the lines of a solver's output into status, cost and values, and drops the rest.

This needs no stack, so it can be done before the stack exists.
"""

import re
from collections.abc import Iterator

from blockelim.formats.streams.numbers import exact_number
from blockelim.formats.streams.text import with_plain_blanks
from blockelim.reconstruction.answer import OPTIMUM, SATISFIABLE, UNKNOWN, UNSATISFIABLE
from blockelim.store.weights import Weight
from blockelim.support.errors import InputError, quoted

STATUS_WORDS = {
    **dict.fromkeys([b"SAT", b"SATISFIABLE", b"TRUE"], SATISFIABLE),
    **dict.fromkeys([b"UNSAT", b"UNSATISFIABLE", b"FALSE"], UNSATISFIABLE),
    **dict.fromkeys([b"OPTIMUM", b"OPTIMUM FOUND"], OPTIMUM),
    **dict.fromkeys([b"UNKNOWN", b"INDET", b"INDETERMINATE", b"TIMEOUT"], UNKNOWN),
}
QDIMACS_RESULTS = {b"1": SATISFIABLE, b"0": UNSATISFIABLE, b"-1": UNKNOWN}

COMMENT_VERDICT = rb"(?im)^ *c +((?:un)?satisfiable|unknown) *$"
COMMENT = rb"(?m)^ *[cC](?: |$)"
Z3_VALUE = rb"\(define-fun +k!([0-9]+) +\(\) +Bool\s+(true|false)\)"
Z3_DEFINITION = rb"\(define-fun [^()]*\(\)[^()]*\)"

COLOUR_CODE = rb"\x1b(?:\[[0-9;?]*[A-Za-z]|\(B)"
# Lines of values are taken in runs, to spare a step of Python for each.
LINES = (
    rb"(?P<marked>(?:[ ]*[vV](?:[ ][^\n]*)?\n){1,5000})"
    rb"|(?P<bare>(?:[ ]*[-+0-9\[\]][-+0-9 ,\[\]]*\n){1,5000})"
    rb"|(?:(?:c[ ][^\n]*)?\n){1,5000}"
    rb"|(?P<other>[^\n]*)\n"
)


class AnswerText:
    def __init__(self, blocks: Iterator[bytes]) -> None:
        self.status: str | None = None
        self.is_qdimacs = False
        self.is_sat_competition = False  # it has the line `s SATISFIABLE`
        self.is_in_z3_words = False  # it has the line `sat`
        self.cost: Weight | None = None
        self.comment_verdicts: set[str] = set()  # these count only if there is no status
        self.has_comments = False
        self.z3_model: list[bytes] | None = None  # its literals
        self.marked: list[bytes] = []  # runs of `v` lines
        self.bare: list[bytes] = []  # runs of lines with only numbers
        self.stray: bytes | None = None  # the first line that means nothing to us
        self.stray_since_bare = self.stray_among_bare = False
        self.model_is_over = False  # an `o` or `s` line has followed the last `v` line
        self.is_wrapped = False  # a line of numbers goes on from an unfinished `v` line
        text = plain_text(b"".join(blocks))
        if b"(" in text and b"(define-fun" in text:  # one byte is found far sooner
            text = self.take_z3_model(text)
        self.last_line = text[text.rfind(b"\n") + 1 :].strip()  # if it has no line feed
        for match in re.finditer(LINES, text if text.endswith(b"\n") else text + b"\n"):
            if match.lastgroup == "marked":
                self.read_marked(match[0])
            elif match.lastgroup == "bare":
                self.read_bare(match[0])
            elif match.lastgroup == "other":
                self.read_line(match[0].strip())
        if self.status is None:
            verdicts = re.findall(COMMENT_VERDICT, text)
            self.comment_verdicts = {STATUS_WORDS[word.upper()] for word in verdicts}
            self.has_comments = bool(re.search(COMMENT, text))

    def take_z3_model(self, text: bytes) -> bytes:
        """Z3 calls variable N `k!N`, and adds some of its own. Returns the other text."""
        values = re.findall(Z3_VALUE, text)
        self.z3_model = [name if value == b"true" else b"-" + name for name, value in values]
        rest = re.sub(Z3_DEFINITION, b"", text)
        if b"(def" in rest:
            raise InputError("Z3's model is cut short, or is not one of a formula in DIMACS")
        return rest

    def read_marked(self, run: bytes) -> None:
        # A MaxSAT solver that improves its solution prints a whole model with each cost.
        if self.model_is_over and self.cost is not None:
            self.marked.clear()
        self.model_is_over = False
        self.marked.append(run)

    def read_bare(self, run: bytes) -> None:
        if self.marked and not self.model_is_over:
            self.is_wrapped |= not self.marked[-1].rstrip().endswith(b" 0")
        self.stray_among_bare |= bool(self.bare) and self.stray_since_bare
        self.stray_since_bare = False
        self.bare.append(run)

    def read_line(self, line: bytes) -> None:
        words = line[:200].upper().split()
        if not words or words[0] == b"C":
            return
        if words[:2] == [b"S", b"CNF"] and words[2:3] and words[2] in QDIMACS_RESULTS:
            self.is_qdimacs = True
            self.note_status(QDIMACS_RESULTS[words[2]])
        elif status := STATUS_WORDS.get(b" ".join(words[words[0] == b"S" :])):
            self.is_sat_competition |= words == [b"S", b"SATISFIABLE"]
            self.is_in_z3_words |= line == b"sat"
            self.note_status(status)
        elif words[:2] == [b"S", b"SOLUTIONS"] and len(words) == 3 and words[2].isdigit():
            if int(words[2]) == 0:  # PicoSAT's count, which is all that it says of no model
                self.note_status(UNSATISFIABLE)
        elif words[0] == b"S" and len(words) > 1:
            raise InputError(f"the status line {quoted(line)} is not understood")
        elif words[0] == b"O" and len(words) == 2 and re.match(rb"[.0-9]", words[1]):
            self.read_cost(words[1])
        else:
            self.stray = self.stray or line
            self.stray_since_bare = True
            self.stray_among_bare |= bool(re.match(rb"[-+0-9\[]", line))

    def read_cost(self, word: bytes) -> None:
        self.cost, self.model_is_over = exact_number(word), True
        if self.cost is None:
            raise InputError(f"found {quoted(word)} where a cost should be")

    def note_status(self, status: str) -> None:
        if self.status not in (None, status) and (self.status, status) != (SATISFIABLE, OPTIMUM):
            raise InputError(f"the answer says both {self.status} and {status}")
        self.status, self.model_is_over = status, True


def plain_text(text: bytes) -> bytes:
    if b"\x1b" in text:
        text = re.sub(COLOUR_CODE, b"", text)
    if b"\r" in text:
        text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return with_plain_blanks(text).replace(b"\t", b" ")
