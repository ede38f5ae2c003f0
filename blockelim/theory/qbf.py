"""Semantic blocking as a quantified formula with one alternation."""

from collections.abc import Sequence
from typing import NamedTuple

from blockelim.theory.logic import (
    Clause,
    Formula,
    assignments,
    environment,
    external_variables,
    satisfies,
    variables,
)


class ForallExists(NamedTuple):
    universal: set[int]
    existential: set[int]
    matrix: Formula


def is_true(qbf: ForallExists) -> bool:
    """
    >>> is_true(ForallExists({1}, {2}, [[1, 2], [-1, -2]]))
    True
    """
    return all(
        any(satisfies(outer | inner, qbf.matrix) for inner in assignments(qbf.existential))
        for outer in assignments(qbf.universal)
    )


def blocking_qbf(formula: Formula, clause: Clause) -> ForallExists:
    """For a clause that is no tautology, this is true if it is semantically blocked.

    >>> blocking_qbf([[-1, 9], [3]], [1, 2])
    ForallExists(universal={9}, existential={1, 2}, matrix=[[-1, 9], [1, 2]])
    """
    matrix = [*environment(formula, clause), clause]
    return ForallExists(external_variables(formula, clause), variables([clause]), matrix)


def qdimacs(qbf: ForallExists) -> str:
    """
    >>> print(qdimacs(blocking_qbf([[-1, 9]], [1])), end="")
    p cnf 9 2
    a 9 0
    e 1 0
    -1 9 0
    1 0
    """
    blocks = [("a", qbf.universal), ("e", qbf.existential)]
    lines: list[Sequence[object]] = [
        ["p cnf", max(qbf.universal | qbf.existential, default=0), len(qbf.matrix)],
        *([quantifier, *sorted(block), 0] for quantifier, block in blocks if block),
        *([*clause, 0] for clause in qbf.matrix),
    ]
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)
