"""Reads DIMACS CNF, WCNF and QDIMACS, and the dialects of CNF that carry other lines.

`ClauseScanner` takes all that is regular. Whatever it stops at is decided here, a
token at a time: read if it has one meaning, with a warning if it is irregular,
and refused otherwise.
"""

import os
import re
from collections.abc import Iterator

from blockelim.formats.formulas.clause_scanner import ClauseScanner
from blockelim.formats.formulas.comments import CommentReader, has_wcnf_comment
from blockelim.formats.formulas.header import Header, has_word
from blockelim.formats.formulas.quantifiers import PrefixReader
from blockelim.formats.streams.compression import HEAD_BYTES, SUFFIXES, with_head
from blockelim.formats.streams.numbers import exact_number, weight_in, whole_number
from blockelim.formats.streams.sources import STANDARD_STREAM, Source, input_name, path_of, reading
from blockelim.formats.streams.text import Text
from blockelim.kinds.carried import constraint_count, spelt
from blockelim.store.carried import BOUNDED, CUBE, CarriedLines
from blockelim.store.clauses import Clauses
from blockelim.store.problem import KindName, Problem
from blockelim.support.constants import HARD, MAX_VARIABLE, NONE
from blockelim.support.errors import InputError, quoted
from blockelim.support.progress import Progress

LETTERS = b"abcdefghijklmnopqrstuvwxyz"
HARD_CLAUSE = rb"\n[ \t]*[hH][ \t]"
CARRIED_START = (
    rb"(?i)(?:(?:x|m[0-9]+m)[ \t]*|[kg][ \t]+)[-+]?[0-9][^=;]*"  # OPB has those two signs
)
HEADERS = {
    "cnf": (b"cnf", b"pcnf", b"knf", b"inccnf"),
    "wcnf": (b"wcnf", b"cnf"),
    "qdimacs": (b"cnf",),
}


class DimacsReader:
    def __init__(
        self,
        blocks: Iterator[bytes],
        relaxed: bool,
        named_wcnf: bool,
        kind: KindName | None = None,
        keeps_comments: bool = False,
        file_bytes: int | None = None,
    ) -> None:
        head, blocks = with_head(blocks)
        self.text = Text(blocks)
        self.relaxed, self.file_bytes = relaxed, file_bytes or 0
        self.kind = kind  # if the user has said which it is
        self.named_wcnf = named_wcnf
        marked_wcnf = named_wcnf or kind == "wcnf" or has_wcnf_comment(head[:HEAD_BYTES])
        self.is_blank = not head.strip()
        # An empty pipe tells of a failure before it, and is no formula.
        may_be_wcnf = kind in (None, "wcnf") and (file_bytes is not None or not self.is_blank)
        self.is_marked_wcnf = marked_wcnf and may_be_wcnf
        self.clauses = Clauses()
        self.carried = CarriedLines()
        self.scanner = ClauseScanner(self.clauses, self.carried)
        self.scanner.skips_comments = not keeps_comments
        self.header: Header | None = None
        self.comments = CommentReader(self.text, keeps_comments)
        self.counting = self.comments.counting
        self.prefix = PrefixReader(self.comments)
        self.weight_codes = {b"h": HARD, b"H": HARD}
        self.warnings: list[str] = []
        self.first_clause_line = 0

    def read(self) -> Problem:
        text, scanner = self.text, self.scanner
        while text.has_more():
            scanner.line = text.line
            text.position = scanner.scan(text.block, text.position)
            text.line = scanner.line
            if text.position < len(text.block) and (token := text.peek()):
                self.read_token(token)
        self.close_last_clause()
        return self.formula()

    def read_token(self, token: bytes) -> None:
        word = token.lower()
        if word.startswith(b"c") and (not word[1:2].strip(LETTERS) or self.is_between_clauses()):
            self.comments.read(before_header=not self.header)
        elif word == b"p":
            self.read_header()
        elif word in (b"w", b"vp") and self.takes_bare_counting_line():
            self.comments.read_counting_line(before_header=not self.header)
        elif word == b"%" and self.scanner.takes_numbers:
            self.read_trailer()
        elif self.is_at_carried_line(word):
            self.read_carried_line()
        elif word == b"e" and self.is_knf() and not self.scanner.has_open_clause():
            self.skip_encoding_mark()
        elif word in (b"a", b"e") and self.header and not self.scanner.takes_numbers:
            self.read_quantifier()
        elif not self.scanner.takes_numbers and (word == b"h" or exact_number(token) is not None):
            self.begin_clauses()
        elif self.scanner.wants_weight:
            self.read_weight(token)
        else:
            self.scanner.add_number(self.take_literal())

    def is_knf(self) -> bool:
        return self.header is not None and self.header.name == b"knf"

    def is_between_clauses(self) -> bool:
        """Or at the start of a line: elsewhere a word like `c3` is a mistake."""
        return not self.scanner.has_open_clause() or self.text.is_at_line_start()

    def takes_bare_counting_line(self) -> bool:
        from blockelim.formats.formulas.counting_lines import LOOK_AHEAD, dialect_of, plain_line

        if self.clauses.weighted or (self.header and self.header.weighted):
            return False
        start = plain_line(self.text.ahead(LOOK_AHEAD))
        return not self.scanner.has_open_clause() and dialect_of(start) is not None

    def is_at_carried_line(self, word: bytes) -> bool:
        if self.scanner.takes_numbers and self.scanner.has_open_clause():
            return False
        if word == CUBE:
            return self.header is not None and self.header.name == b"inccnf"
        return word[:1] in b"xmkg" and bool(re.match(CARRIED_START, self.text.ahead(200)))

    def read_carried_line(self) -> None:
        from blockelim.formats.formulas.carried_lines import read_carried_line

        line = read_carried_line(self.text)
        if line.letter != CUBE and not self.scanner.takes_numbers:
            self.begin_clauses()
        if self.clauses.weighted or self.prefix.blocks or self.kind in ("wcnf", "qdimacs"):
            raise self.text.error(f"only a CNF file can have `{line.letter.decode()}` lines")
        self.carried.append(line)
        self.scanner.takes_numbers = line.letter != CUBE
        self.scanner.know_letter(line.letter[0])

    def skip_encoding_mark(self) -> None:
        """In KNF, `e` marks a clause as part of a bound's encoding. It holds like any other."""
        self.text.take()
        self.scanner.know_letter(ord("e"))

    def read_header(self) -> None:
        self.text.take()
        header = Header(self.text)
        if self.header and not self.header.says_the_same_as(header):
            raise self.text.error(
                f"a second, different header (the first is on line {self.header.line}); "
                "give one formula at a time"
            )
        if self.scanner.takes_numbers and (self.scanner.has_open_clause() or not self.header):
            raise self.text.error("a header after the clauses have begun; move it to the top")
        if self.kind and header.name not in HEADERS[self.kind]:
            raise self.text.error(
                f"the kind is given as {self.kind}, but the header is `p {header.name.decode()}`"
            )
        self.header = self.header or header

    def read_trailer(self) -> None:
        """SATLIB ends its files with `%` and `0`."""
        self.close_last_clause()
        self.text.take()
        while token := self.comments.take_across_lines(before_header=not self.header):
            if token != b"0":
                raise self.text.error(f"found {quoted(token)} after the `%` that ends the formula")

    def read_quantifier(self) -> None:
        assert self.header is not None
        if self.header.name not in (b"cnf", b"pcnf"):
            name = self.header.name.decode().upper()
            raise self.text.error(f"a {name} file cannot have quantifiers")
        if self.kind in ("cnf", "wcnf"):
            raise self.text.error(f"the kind is given as {self.kind}, but the file has quantifiers")
        self.prefix.read_block()

    def begin_clauses(self) -> None:
        if self.carried:
            raise self.text.error(
                "a clause after a cube is not supported, as it would hold only for the later "
                "cubes; put all `a` lines last"
            )
        if self.header:
            weighted, self.clauses.top = self.header.weighted, self.header.top
            # Room that is never used is free, and growing is not. A header alone is not believed.
            self.scanner.reserve(min(4 * self.header.clauses, self.file_bytes // 6))
        elif self.kind:
            weighted = self.kind == "wcnf"
        else:
            weighted = self.is_marked_wcnf or self.text.later_blocks_hold(HARD_CLAUSE)
        self.clauses.weighted = self.scanner.wants_weight = weighted
        self.scanner.takes_numbers = True
        self.first_clause_line = self.text.line

    def read_weight(self, token: bytes) -> None:
        if token not in self.weight_codes:
            try:
                weight = weight_in(token)
            except InputError as error:
                raise self.text.error(str(error)) from None
            if weight is None:
                raise self.refusal(token, "a weight")
            self.weight_codes[token] = self.clauses.new_weight_code(weight)
        self.text.take()
        self.scanner.add_weight(self.weight_codes[token])

    def take_literal(self) -> int:
        token = self.text.peek()
        number = whole_number(token)
        if number is None and not token.lstrip(b"+-").isdigit():
            raise self.refusal(token, "a literal")
        self.text.take()
        if number is None:
            raise self.refusal(token, "a literal")
        if abs(number) > MAX_VARIABLE:
            raise self.text.error(
                f"literal {quoted(token)} is past the limit of {MAX_VARIABLE} variables"
            )
        if number == 0 and token.startswith(b"-"):
            if has_word(self.text) or not self.scanner.has_open_clause():
                raise self.text.error("found '-0', but variables are counted from 1")
        return number

    def refusal(self, token: bytes, expected: str) -> InputError:
        from blockelim.formats.formulas.foreign import diagnosis

        if token.lower() in (b"a", b"e") and not self.header and not self.scanner.takes_numbers:
            other = "cubes need `p inccnf`" if token.lower() == CUBE else "KNF needs `p knf`"
            return self.text.error(
                f"the `{token.decode()}` line has no header before it: "
                f"{other}, and quantifiers need `p cnf`"
            )
        return self.text.error(diagnosis(token, self.text.ahead(200), expected))

    def close_last_clause(self) -> None:
        if not self.scanner.takes_numbers or not self.scanner.has_open_clause():
            return
        line_count = self.text.line - self.first_clause_line
        one_clause = (
            self.header.clauses if self.header and self.header.has_counts else line_count
        ) <= 1
        if self.clauses.count == 0 and not one_clause and not self.carried:
            raise InputError(
                f"line {self.first_clause_line}: clauses must end in 0, and none here does"
            )
        if self.clauses.weighted:
            self.require_whole_last_clause()
        self.scanner.add_number(0)
        self.warnings.append("the last clause has no 0 at its end")

    def require_whole_last_clause(self) -> None:
        """WCNF mostly has no header to show that it is cut short."""
        cause = "the last clause has no 0 at its end: the file may be cut short"
        if not self.scanner.has_open_literals():
            raise InputError(f"{cause}, as it ends in a weight")
        if not self.header and not self.relaxed:
            raise InputError(f"{cause}; --relaxed accepts it as it is")

    def formula(self) -> Problem:
        clauses, header = self.clauses, self.header
        if header:
            clauses.weighted, clauses.top = header.weighted, header.top
        elif not self.scanner.takes_numbers:
            clauses.weighted = self.is_marked_wcnf
            if not clauses.weighted:
                raise InputError("the input is empty: it has no header and no clause")
            if self.is_blank:
                self.warnings.append("the file is empty, so it is read as WCNF with no clause")
        if self.kind == "wcnf" and not clauses.weighted:
            clauses.soften()
        variables = max(
            clauses.largest_name, self.carried.largest_name, max(self.prefix.names, default=0)
        )
        if header:
            count = clauses.count
            if count != header.clauses:  # most encoders count the other constraints too
                count += constraint_count(self.carried)
            self.warnings += header.compare(variables, count, self.text, self.relaxed)
            header.note_in(self.counting)
        self.warnings += [*self.doubts_of_kind(), *self.doubts_of_bounds(), *self.comments.doubts()]
        formula = Problem(clauses, max(variables, header.variables if header else 0))
        formula.warnings = self.warnings
        formula.counting, formula.comments = self.counting, self.comments.kept
        formula.carried, formula.format_name = self.carried, self.format_name()
        formula.has_header = header.name != b"inccnf" if header else not clauses.weighted
        formula.has_true_header = header is not None and header.covers(variables, clauses.count)
        if self.prefix.blocks or self.kind == "qdimacs":
            formula.kind, formula.prefix = "qdimacs", self.prefix.blocks
        if formula.kind != "cnf" and not self.counting.is_all_comments:
            raise InputError(
                f"a {formula.kind} file cannot have `w` lines, `vp` lines or a header for counters"
            )
        return formula

    def format_name(self) -> bytes:
        if self.header:
            return self.header.name if self.header.name in (b"knf", b"inccnf") else b"cnf"
        return b"knf" if self.has_bounds() else b"cnf"

    def has_bounds(self) -> bool:
        return any(map(self.carried.count_of, BOUNDED))

    def doubts_of_bounds(self) -> Iterator[str]:
        if not self.has_bounds():
            return
        if self.header and not self.is_knf():
            yield (
                f"line {self.header.line}: `k` and `g` lines are read as bounds, but without "
                "the header `p knf` Cardinality-CDCL reads them as clauses"
            )
        if (unfit := self.carried.first_unfit_for_knf()) != NONE:
            line = self.carried.line_at(unfit)
            fault = "a bound below 1" if line.bound < 1 else "a repeated variable"
            yield f"KNF forbids {fault}, so a solver may misread or refuse {quoted(spelt(line))}"

    def doubts_of_kind(self) -> Iterator[str]:
        if self.kind or self.clauses.weighted:
            return
        if not self.header and self.carried:
            yield "there is no header, so nothing shows whether the file is whole"
        elif not self.header:
            yield (
                "there is no header, so this is read as CNF "
                "(a WCNF file with no `h` line needs --kind wcnf, or a name that ends in .wcnf)"
            )
        elif self.named_wcnf:
            yield (
                f"line {self.header.line}: the name ends in .wcnf, but the header is `p cnf`, so "
                f"this is read as {'QDIMACS' if self.prefix.blocks else 'CNF'}: every clause is "
                "hard, and none has a weight; --kind wcnf makes each soft, with weight 1"
            )


def read_problem(
    source: Source,
    kind: KindName | None,
    relaxed: bool,
    progress: Progress,
    keeps_comments: bool = False,
) -> Problem:
    endings = tuple(f".wcnf{suffix}" for suffix in ("", *SUFFIXES))
    named_wcnf = path_of(source).lower().endswith(endings)
    is_file = source != STANDARD_STREAM and os.path.isfile(path_of(source))
    size = os.path.getsize(path_of(source)) if is_file else None
    with reading(source, progress) as blocks:
        problem = DimacsReader(blocks, relaxed, named_wcnf, kind, keeps_comments, size).read()
    problem.warnings = [f"{input_name(source)}: {warning}" for warning in problem.warnings]
    return problem
