"""Which variables a witness may flip, and which ones it may depend on.

A frozen variable is never flipped. Universal variables count as frozen. The
level of a variable is the place of its block in the prefix; a flip on one level
ignores all higher ones. Without a prefix, every level is 0.
"""

from bisect import bisect_right
from collections.abc import Iterable

from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags, ints


class Scope:
    def __init__(self, clauses: Clauses) -> None:
        self.clauses = clauses
        self.frozen = flags(clauses.variable_count + 1)
        self.levels = ints(clauses.variable_count + 1, sparse=True)
        self.quantified = False

    def freeze_all(self) -> None:
        self.frozen[:] = b"\1" * len(self.frozen)

    def freeze_names(self, names: Iterable[int]) -> None:
        for variable in self.variables_named(names):
            self.frozen[variable] = 1

    def variables_named(self, names: Iterable[int]) -> list[int]:
        return [literal >> 1 for literal in map(self.clauses.literal_of, names) if literal >= 0]

    def freeze_ranges(self, ranges: list[range]) -> None:
        slots = self.clauses.variable_count + 1
        if not self.clauses.renamed:
            for names in ranges:
                end = min(names.stop, slots)
                self.frozen[names.start : end] = b"\1" * (end - names.start)
        elif ranges:
            firsts = [names.start for names in ranges]
            for variable in range(1, slots):
                name = self.clauses.name_of(variable)
                self.frozen[variable] = name in ranges[bisect_right(firsts, name) - 1]


def merged(ranges: Iterable[range]) -> list[range]:
    """The same numbers as sorted ranges that do not touch."""
    result: list[range] = []
    for names in sorted(filter(None, ranges), key=lambda names: names.start):
        if result and names.start <= result[-1].stop:
            result[-1] = range(result[-1].start, max(names.stop, result[-1].stop))
        else:
            result.append(names)
    return result
