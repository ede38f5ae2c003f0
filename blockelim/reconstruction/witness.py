"""Witnesses as Python lists, for the code that reads them one at a time."""

from blockelim.store.clauses import Clauses
from blockelim.support.constants import FLIP, GUARD, PIVOT

GuardedSet = tuple[list[int], list[list[int]]]
"""Literals to flip, and the clauses that must be true for that to be safe."""


def guarded_sets(witness: list[int], clauses: Clauses) -> list[GuardedSet]:
    """Unpack a witness whose literals are those of `clauses` into DIMACS numbers."""
    sets: list[GuardedSet] = []
    part: list[int] = []
    for item in witness:
        if item in (FLIP, PIVOT):
            part = []
            sets.append((part, []))
        elif item == GUARD:
            part = []
            sets[-1][1].append(part)
        elif item >= 0:
            part.append(clauses.number_of(item))
    return sets
