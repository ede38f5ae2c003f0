"""The comments in which encoders name their variables."""

import re
from collections.abc import Callable, Iterator
from fnmatch import translate
from typing import NamedTuple

from blockelim.store.problem import Problem
from blockelim.support.errors import InputError, counted, quoted

MOST_SHOWN_NAMES = 8
VARIABLE = rb"[1-9][0-9]{0,9}"
UNKNOWN_BIT = b"?"  # as CBMC writes a bit that has no literal
BIT = rb"(?:-?%s|TRUE|FALSE|\?)" % VARIABLE
DIALECTS = [
    re.compile(rb"c\s+varname\s+(?P<values>%s)\s+(?P<name>.+)" % VARIABLE),  # CNFgen
    # Feature models, where `$` marks a helper variable. Mere numbers are a clause, not a name.
    re.compile(rb"c\s+(?P<values>%s)\$?\s+(?![-0-9\s]*$)(?P<name>.+)" % VARIABLE),
    re.compile(rb"c\s+(?P<name>[^-0-9\s]\S*(?<![:=]))(?P<values>(?:\s+%s)+)" % BIT),  # CBMC
]


class Name(NamedTuple):
    text: str
    variables: list[int]
    span: tuple[int, int]  # where its line has them


def name_in(comment: bytes, variable_count: int) -> Name | None:
    for dialect in DIALECTS:
        if match := dialect.fullmatch(comment):
            variables = list(map(int, re.findall(VARIABLE, match["values"])))
            if max(variables, default=0) > variable_count:
                return None
            text = match["name"].decode(errors="surrogateescape")
            return Name(text, variables, match.span("values"))
    return None


def variables_matching(patterns: tuple[str, ...], problem: Problem) -> Iterator[int]:
    """A pattern is a glob, or a name as it stands, since names like `x[1]` are common."""
    found = (name_in(comment, problem.variable_count) for comment in problem.comments)
    names = list(filter(None, found))
    for pattern in patterns:
        matches = re.compile(translate(pattern)).match
        chosen = [name for name in names if name.text == pattern or matches(name.text)]
        if not chosen:
            raise InputError(f"no name matches {quoted(pattern)}; {some_of(names)}")
        for name in chosen:
            yield from name.variables


def some_of(names: list[Name]) -> str:
    if not names:
        return "the formula has no comment like `c 12 name`, `c varname 12 name` or `c name 1 -2`"
    step = -(-len(names) // MOST_SHOWN_NAMES)  # neighbours tend to be alike
    shown = ", ".join(quoted(name.text) for name in names[::step])
    return (
        f"the formula has {counted(len(names), 'name')}{', such as' if step > 1 else ':'} {shown}"
    )


def renumbered_comments(problem: Problem, number_of: Callable[[int], int]) -> Iterator[bytes]:
    """A name goes with its last variable, and any other comment if a digit in it could be one."""

    def renumbered(literal: re.Match[bytes]) -> bytes:
        number = number_of(int(literal[2]))
        return b"%s%d" % (literal[1], number) if number else UNKNOWN_BIT

    for comment in problem.comments:
        name = name_in(comment, problem.variable_count)
        if name is None:
            if not re.search(rb"[0-9]", comment):
                yield comment
        elif not name.variables or any(map(number_of, name.variables)):
            first, end = name.span
            values = re.sub(rb"(-?)([0-9]+)", renumbered, comment[first:end])
            yield comment[:first] + values + comment[end:]
