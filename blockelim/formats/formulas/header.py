"""The `p` line, and whether the formula that was read lives up to it."""

import re

from blockelim.formats.streams.numbers import weight_in, whole_number
from blockelim.formats.streams.text import Text
from blockelim.store.counting import Counting
from blockelim.store.weights import Weight
from blockelim.support.constants import MAX_CLAUSES, MAX_VARIABLE
from blockelim.support.errors import InputError, counted, quoted


class Header:
    def __init__(self, text: Text) -> None:
        """Read the rest of a line that starts with `p`."""
        self.line = text.line
        name = text.take().lower()
        if name not in (b"cnf", b"pcnf", b"wcnf", b"knf", b"inccnf"):
            if not name.replace(b"+", b"").isalpha():
                raise text.error(f"the header should read `p cnf`, but has {quoted(name)}")
            raise text.error(
                f"the {name.decode()} format is not supported, "
                "only cnf, pcnf, wcnf, knf, inccnf and QDIMACS"
            )
        self.name = name
        self.weighted = name == b"wcnf"
        self.variables = self.clauses = 0
        self.top: Weight = 0
        self.shown: int | None = None  # how many variables a counter is to project on
        # Without its top weight, a WCNF file could be misread.
        self.has_counts = self.weighted or (name != b"inccnf" and has_word(text))
        if self.has_counts:
            self.read_counts(text)
        elif has_word(text):
            raise text.error(
                f"the header goes on with {quoted(text.peek())}, which is one too many"
            )

    def read_counts(self, text: Text) -> None:
        self.variables = take_count(text, "the number of variables", MAX_VARIABLE)
        self.clauses = take_count(text, "the number of clauses", MAX_CLAUSES)
        self.top = take_top(text) if self.weighted and has_word(text) else 0
        words = re.split(rb"[cC]", text.ahead(10_000))[0].split() if has_word(text) else []
        third = (
            whole_number(words[0]) if len(words) == 1 and self.name in (b"cnf", b"pcnf") else None
        )
        if third is not None and 0 <= third <= self.variables:
            self.shown, words = third, []
            text.take()
        # Whole clauses may share the header's line, but stray numbers must not start one.
        if words and b"0" not in words[1:]:
            raise text.error(f"the header goes on with {quoted(words[0])}, which is one too many")

    def says_the_same_as(self, other: "Header") -> bool:
        return {**vars(self), "line": 0} == {**vars(other), "line": 0}

    def compare(self, variables: int, clauses: int, text: Text, relaxed: bool) -> list[str]:
        """Warnings about what was found instead. Missing clauses may be lost data."""
        if not self.has_counts:
            doubt = "the header has no counts, so nothing shows whether the file is whole"
            return [] if self.name == b"inccnf" else [f"line {self.line}: {doubt}"]
        if clauses > self.clauses and text.mixes_line_endings and not relaxed:
            raise InputError(
                f"line {self.line}: more clauses than declared, among mixed line endings: "
                "part of a comment may have been read as a clause; --relaxed accepts it"
            )
        warnings = []
        if variables > self.variables:
            warnings.append(f"{counted(self.variables, 'variable')} declared, {variables} found")
        if clauses != self.clauses:
            warnings.append(f"{counted(self.clauses, 'clause')} declared, {clauses} found")
        if clauses < self.clauses and not relaxed:
            raise InputError(
                f"line {self.line}: {warnings[-1]}: the file may be cut short; "
                "--relaxed accepts it as it is"
            )
        return [f"line {self.line}: {warning}" for warning in warnings]

    def covers(self, variables: int, clauses: int) -> bool:
        return self.has_counts and variables <= self.variables and clauses == self.clauses

    def note_in(self, counting: Counting) -> None:
        if self.name in (b"cnf", b"pcnf"):
            counting.format_name, counting.declared_shown = self.name, self.shown
        # With no empty projection to count, that 0 may as well be an empty clause.
        if self.name == b"cnf" and self.shown == 0 and not counting.has_projection:
            raise InputError(
                f"line {self.line}: the header goes on with '0', which is one too many"
            )


def has_word(text: Text) -> bool:
    return text.peek()[:1] not in (b"", b"c", b"C")


def take_top(text: Text) -> Weight:
    token = text.take()
    try:
        top = weight_in(token)
    except InputError as error:
        raise text.error(str(error)) from None
    if top is None:
        raise text.error(f"the header has {quoted(token)} where the top weight should be")
    if top == 0:
        raise text.error("the weight of hard clauses in the header must not be 0")
    return top


def take_count(text: Text, what: str, limit: int) -> int:
    token = text.take()
    count = whole_number(token)
    if count is None or count < 0:
        found = quoted(token) if token else "nothing"
        raise text.error(f"the header has {found} where {what} should be")
    if count > limit:
        raise text.error(f"{what}, {quoted(token)}, is past the limit of {limit}")
    return count
