"""The DRAT proof that the user's clauses rule out a core, from the refutation of a copy.

That refutation deletes clauses, and adds some that lose models, which would spoil all steps after
it. So it is replayed on *twins*, new variables that first equal the user's. Each of its clauses
gets the negation of a *guard*, a new variable that stands for the core. Its empty clause then
says that the guard is false.
"""

from collections.abc import Iterator
from typing import NamedTuple

from blockelim.store.clauses import Clauses

Step = tuple[bool, list[int]]
"""Whether it is a deletion, and its clause."""


class Lemma(NamedTuple):
    clause_count: int  # so many of the user's clauses were in the copy
    core: list[int]
    refutation: list[str]


def steps_in(lines: list[str]) -> Iterator[Step]:
    for words in filter(None, map(str.split, lines)):
        is_deletion = words[0] == "d"
        yield is_deletion, [int(word) for word in words[is_deletion:-1]]


def line_of(is_deletion: bool, clause: list[int]) -> str:
    return "d " * is_deletion + " ".join(map(str, [*clause, 0]))


def steps_for(lemma: Lemma, clauses: Clauses, guard: int) -> Iterator[Step]:
    """No variable from `guard` upwards may be in use."""

    def twins(clause: list[int]) -> list[int]:
        return [*(n + guard if n > 0 else n - guard for n in clause), -guard]

    negated = [-literal for literal in lemma.core]
    copied = [*map(clauses.numbers_of, range(lemma.clause_count)), *([n] for n in lemma.core)]
    variables = sorted({abs(literal) for clause in copied for literal in clause})
    meaning = [*([-guard, literal] for literal in lemma.core), [guard, *negated]]
    links = [[*twins([n]), -n] for variable in variables for n in (variable, -variable)]
    yield from ((False, clause) for clause in (*meaning, *links, *map(twins, copied)))
    yield from ((True, clause) for clause in links)
    yield from ((is_deletion, twins(clause)) for is_deletion, clause in steps_in(lemma.refutation))
    yield from ((False, [-guard]), (False, negated))
    yield from ((True, clause) for clause in meaning if negated)


def proof_of(lemmas: list[Lemma], clauses: Clauses, largest_variable: int) -> Iterator[Step]:
    """It goes before the solver's own proof, which takes the lemmas for given."""
    for lemma in lemmas:
        for step in steps_for(lemma, clauses, largest_variable + 1):
            largest_variable = max([largest_variable, *map(abs, step[1])])
            yield step
