"""Blocking, characterised by the elimination of variables."""

from collections.abc import Iterator

from blockelim.theory.logic import Clause, Formula, containing, environment, is_tautology

ClauseSet = set[frozenset[int]]


def eliminate_variable(formula: Formula, variable: int) -> ClauseSet:
    """Replace the variable's clauses by their resolvents that are not tautologies.

    >>> formula = [[1, 2], [9, 2, -1], [-2, -9], [-2, 1]]
    >>> sorted(map(sorted, eliminate_variable(formula, 1)))
    [[-9, -2], [2, 9]]
    """
    clauses = set(map(frozenset, formula))
    positive = {clause for clause in clauses if variable in clause}
    negative = {clause for clause in clauses if -variable in clause}
    resolvents = (one - {variable} | other - {-variable} for one in positive for other in negative)
    return clauses - positive - negative | {r for r in resolvents if not is_tautology(r)}


def elimination_steps(formula: Formula, clause: Clause) -> Iterator[ClauseSet]:
    """The clause with its environment, and what is left after each of its variables.

    >>> [len(step) for step in elimination_steps([[9, 2, -1], [-2, -9], [-2, 1]], [1, 2])]
    [4, 2, 0]
    """
    left = {frozenset(c) for c in [*environment(formula, clause), clause] if not is_tautology(c)}
    yield left
    for literal in clause:
        left = eliminate_variable(left, abs(literal))
        yield left


def vanishes_by_elimination(formula: Formula, clause: Clause) -> bool:
    """For a clause that is no tautology, this is semantic blocking.

    >>> vanishes_by_elimination([[9, 2, -1], [-2, -9], [-2, 1]], [1, 2])
    True
    """
    *_, last = elimination_steps(formula, clause)
    return not last


def vanishes_on(formula: Formula, clause: Clause, literal: int) -> bool:
    """Where there are no tautologies, this is blocking by the literal.

    Only the partners on that literal take part. With the whole environment, as the
    paper prints it, the other partners would be left over.

    >>> vanishes_on([[-1, 3], [-2, -1]], [1, 2], 2)
    True
    """
    return not eliminate_variable([*containing(formula, [-literal]), clause], abs(literal))
