"""Which variables a witness may flip, and which ones it may depend on.

Each variable has a role: free, counted or frozen. Universal variables are frozen. The
level of a variable is the place of its block in the prefix; a flip on one level
ignores all higher ones. Without a prefix, every level is 0.

A frozen variable is also `pinned` if the user, a projection, a carried line or a quantifier
froze it: then no witness may touch it. One that is frozen and not pinned is frozen only because
it is in a soft clause, and a witness that cannot raise the cost may move it.
"""

from bisect import bisect_right
from collections.abc import Iterable

from blockelim.store.clauses import Clauses
from blockelim.store.preserved import Preserved
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import FROZEN
from blockelim.support.literals import variable_of


class Scope:
    def __init__(self, clauses: Clauses) -> None:
        self.clauses = clauses
        self.preserved = Preserved.SATISFIABILITY
        self.roles = flags(clauses.variable_count + 1)
        self.pinned = flags(clauses.variable_count + 1)
        self.levels = ints(clauses.variable_count + 1, sparse=True)
        self.quantified = False

    def set_role(self, variable: int, role: int) -> None:
        self.roles[variable], self.pinned[variable] = role, role == FROZEN

    def set_roles(self, first: int, end: int, role: int) -> None:
        self.roles[first:end] = bytes([role]) * (end - first)
        self.pinned[first:end] = bytes([role == FROZEN]) * (end - first)

    def make_room(self, new_variables: int) -> None:
        """They follow those of the clauses, and are free."""
        if new_variables > 0:
            room = bytes(new_variables)
            self.roles = memoryview(bytearray(self.roles) + room)
            self.pinned = memoryview(bytearray(self.pinned) + room)
            self.levels = ints(len(self.roles), sparse=True)

    def freeze_all(self) -> None:
        self.set_roles(0, len(self.roles), FROZEN)

    def freeze_names(self, names: Iterable[int]) -> None:
        roles, pinned = self.roles, self.pinned  # there may be millions
        for literal in map(self.clauses.literal_of, names):
            if literal >= 0:
                roles[literal >> 1], pinned[literal >> 1] = FROZEN, True

    def variables_named(self, names: Iterable[int]) -> list[int]:
        literals = map(self.clauses.literal_of, names)
        return [variable_of(literal) for literal in literals if literal >= 0]

    def freeze_ranges(self, ranges: list[range]) -> None:
        slots = self.clauses.variable_count + 1
        if not self.clauses.renamed:
            for names in ranges:
                self.set_roles(names.start, min(names.stop, slots), FROZEN)
        elif ranges:
            firsts = [names.start for names in ranges]
            for variable in range(1, slots):
                name = self.clauses.name_of(variable)
                if name in ranges[bisect_right(firsts, name) - 1]:
                    self.set_role(variable, FROZEN)


def merged(ranges: Iterable[range]) -> list[range]:
    """The same numbers as sorted ranges that do not touch."""
    result: list[range] = []
    for names in sorted(filter(None, ranges), key=lambda names: names.start):
        if result and names.start <= result[-1].stop:
            result[-1] = range(result[-1].start, max(names.stop, result[-1].stop))
        else:
            result.append(names)
    return result
