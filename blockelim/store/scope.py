"""Which variables a witness may flip, and which ones it may depend on.

Each variable has a role: free, counted or frozen. Universal variables are frozen. The
level of a variable is the place of its block in the prefix; a flip on one level
ignores all higher ones. Without a prefix, every level is 0.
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
        self.levels = ints(clauses.variable_count + 1, sparse=True)
        self.quantified = False

    def freeze_all(self) -> None:
        self.roles[:] = bytes([FROZEN]) * len(self.roles)

    def freeze_names(self, names: Iterable[int]) -> None:
        for variable in self.variables_named(names):
            self.roles[variable] = FROZEN

    def variables_named(self, names: Iterable[int]) -> list[int]:
        literals = map(self.clauses.literal_of, names)
        return [variable_of(literal) for literal in literals if literal >= 0]

    def freeze_ranges(self, ranges: list[range]) -> None:
        slots = self.clauses.variable_count + 1
        if not self.clauses.renamed:
            for names in ranges:
                end = min(names.stop, slots)
                self.roles[names.start : end] = bytes([FROZEN]) * (end - names.start)
        elif ranges:
            firsts = [names.start for names in ranges]
            for variable in range(1, slots):
                name = self.clauses.name_of(variable)
                if name in ranges[bisect_right(firsts, name) - 1]:
                    self.roles[variable] = FROZEN


def merged(ranges: Iterable[range]) -> list[range]:
    """The same numbers as sorted ranges that do not touch."""
    result: list[range] = []
    for names in sorted(filter(None, ranges), key=lambda names: names.start):
        if result and names.start <= result[-1].stop:
            result[-1] = range(result[-1].start, max(names.stop, result[-1].stop))
        else:
            result.append(names)
    return result
