"""Clauses, assignments and resolution. An assignment is the set of its true literals."""

from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import product

Clause = Collection[int]
Formula = Collection[Clause]
Assignment = frozenset[int]
Property = Callable[[Formula, Clause], bool]


def negated(literals: Iterable[int]) -> set[int]:
    """
    >>> sorted(negated([1, -2]))
    [-1, 2]
    """
    return {-literal for literal in literals}


def variables(formula: Formula) -> set[int]:
    """
    >>> sorted(variables([[1, -2], [2, 9]]))
    [1, 2, 9]
    """
    return {abs(literal) for clause in formula for literal in clause}


def is_tautology(clause: Clause) -> bool:
    """
    >>> is_tautology([1, 2, -1]), is_tautology([1, 2])
    (True, False)
    """
    return not negated(clause).isdisjoint(clause)


def assignments(domain: Iterable[int]) -> Iterator[Assignment]:
    """
    >>> [sorted(assignment) for assignment in assignments([9])]
    [[-9], [9]]
    """
    return map(frozenset, product(*((-variable, variable) for variable in sorted(domain))))


def satisfies(assignment: Assignment, formula: Formula) -> bool:
    """
    >>> satisfies(frozenset({1, -2}), [[1, 2], [-2]])
    True
    """
    return not any(assignment.isdisjoint(clause) for clause in formula)


def is_satisfiable(formula: Formula) -> bool:
    """
    >>> is_satisfiable([[1], [-1, 2]]), is_satisfiable([[1], [-1]])
    (True, False)
    """
    return any(satisfies(assignment, formula) for assignment in assignments(variables(formula)))


def is_redundant(formula: Formula, clause: Clause) -> bool:
    """Adding the clause does not change whether the formula is satisfiable.

    >>> is_redundant([[1, 2]], [-1, -2]), is_redundant([[1]], [-1])
    (True, False)
    """
    return is_satisfiable(formula) == is_satisfiable([*formula, clause])


def containing(formula: Formula, literals: Iterable[int]) -> list[Clause]:
    """F_L: the clauses that hold one of the literals.

    >>> containing([[1, 2], [-1], [3]], [2, 3])
    [[1, 2], [3]]
    """
    wanted = set(literals)
    return [clause for clause in formula if not wanted.isdisjoint(clause)]


def restricted(formula: Formula, assignment: Assignment) -> list[Clause]:
    """F|τ: the clauses that are not satisfied. They are not shortened.

    >>> restricted([[9, 2, -1], [-2, -9]], frozenset({9}))
    [[-2, -9]]
    """
    return [clause for clause in formula if assignment.isdisjoint(clause)]


def environment(formula: Formula, clause: Clause) -> list[Clause]:
    """The resolution environment: the clauses that can be resolved with this one.

    >>> environment([[-1, 3], [2, 3]], [1, 2])
    [[-1, 3]]
    """
    return containing(formula, negated(clause))


def external_variables(formula: Formula, clause: Clause) -> set[int]:
    """
    >>> external_variables([[9, 2, -1], [2, 3]], [1, 2])
    {9}
    """
    return variables(environment(formula, clause)) - variables([clause])


def fixpoint(formula: Formula, has_property: Property) -> list[Clause]:
    """Remove clauses that have the property, one at a time, until none has.

    >>> fixpoint([[1, -1], [2]], lambda _, clause: is_tautology(clause))
    [[2]]
    """
    kept = list(formula)
    while True:
        size = len(kept)
        for place in reversed(range(size)):
            if has_property(kept[:place] + kept[place + 1 :], kept[place]):
                del kept[place]
        if len(kept) == size:
            return kept
