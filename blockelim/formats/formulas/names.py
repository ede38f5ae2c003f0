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
STANDS_FOR = rb"(?:<[-=]+>|[-=]>|:?==?|:)"
CLAUSE = rb"-?[0-9]+(?:\s+-?[0-9]+)+$"
CONNECTIVE = rb"(?:\b(?i:n?and|x?n?or|not|ite|iff)\b|[&|^])"
DEFINITION = rb"%s(?:.*%s|[^a-zA-Z\x80-\xff]*$)" % (STANDS_FOR, CONNECTIVE)  # `= 1 AND 2`
DIALECTS = [
    re.compile(rb"c\s+varname\s+(?P<values>%s)\s+(?P<name>.+)" % VARIABLE),  # CNFgen
    re.compile(rb"c\s+(?P<name>\S.*?)\s*<->\s*(?P<values>-?%s)" % VARIABLE),
    # Feature models, where `$` marks a helper variable.
    re.compile(
        rb"c\s+(?P<values>%s)\$?\s+(?!\s|%s|%s)(?:%s\s+)?(?P<name>.+)"
        % (VARIABLE, CLAUSE, DEFINITION, STANDS_FOR)
    ),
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


def variables_matching(patterns: tuple[str, ...], problem: Problem) -> Iterator[set[int]]:
    """For each pattern. It is a glob, or a name as it stands, as names like `x[1]` are common."""
    found = (name_in(comment, problem.variable_count) for comment in problem.comments)
    names = list(filter(None, found))
    for pattern in patterns:
        matches = re.compile(translate(pattern)).match
        chosen = [name for name in names if name.text == pattern or matches(name.text)]
        if not chosen:
            raise InputError(f"no name matches {quoted(pattern)}; {some_of(names)}")
        yield {variable for name in chosen for variable in name.variables}


def some_of(names: list[Name]) -> str:
    if not names:
        return "the formula has no comment like `c 12 name`, `c name <-> 12` or `c name 1 -2`"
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
