"""From a model of the reduced formula to one of the original.

Entries are replayed from the last to the first. Before an entry is replayed, the
model satisfies the formula as it stood just after that clause went; afterwards
it satisfies the clause too.
"""

from blockelim.reconstruction.model import Model
from blockelim.reconstruction.removals import Removals
from blockelim.support.constants import GUARD, IMPLIED, NONE, TAUTOLOGY, UNASSIGNED
from blockelim.support.errors import InputError
from blockelim.support.progress import slices


def replay(removals: Removals, model: Model) -> None:
    for first, end in slices(removals.count):
        for age in range(first, end):
            entry = removals.count - 1 - age
            if not model.satisfies(removals.clauses, removals.clause_of(entry)):
                repair(removals, entry, model)


def repair(removals: Removals, entry: int, model: Model) -> None:
    flip = first_safe_flip(removals, entry, model)
    if flip != NONE:
        for position in range(flip + 1, removals.end_of_part(entry, flip)):
            number = number_at(removals, position)
            # Of a QBF only the outermost block has values. Other flips are not ours to make.
            if model.value_of(abs(number)) != UNASSIGNED:
                model.make_true(number)
    elif model.default != UNASSIGNED:
        raise InputError(
            "the answer is not a model of the formula that this stack belongs to: "
            f"the clause of its entry {entry + 1} cannot be made true"
        )


def first_safe_flip(removals: Removals, entry: int, model: Model) -> int:
    """The position of the first set whose guards all hold."""
    position = removals.witness_starts.items[entry]
    end = removals.witness_starts.items[entry + 1]
    mark = removals.witnesses.items[position]
    if mark == IMPLIED or mark == TAUTOLOGY:
        return NONE
    while position < end:
        flip = position
        position = removals.end_of_part(entry, position)
        while position < end and removals.witnesses.items[position] == GUARD:
            guard_end = removals.end_of_part(entry, position)
            if not any_true(removals, position + 1, guard_end, model):
                flip = NONE
            position = guard_end
        if flip != NONE:
            return flip
    return NONE


def any_true(removals: Removals, first: int, end: int, model: Model) -> bool:
    for position in range(first, end):
        if model.is_true(number_at(removals, position)):
            return True
    return False


def number_at(removals: Removals, position: int) -> int:
    return removals.clauses.number_of(removals.witnesses.items[position])
