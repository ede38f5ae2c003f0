"""Constant-time answers to "does this long clause hold that literal?".

Without them, a long clause that is the partner of many short ones is scanned
once for each. A clause gets its hash table when it is first asked about, in the
slots from twice its start to twice its end.
"""

from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import GOLDEN_RATIO, LOW_32_BITS


class Lookup:
    def __init__(self, clauses: Clauses) -> None:
        self.clauses = clauses
        self.has_table = flags(clauses.count, sparse=True)
        self.slots = ints(0)

    def holds(self, clause: int, literal: int) -> bool:
        if not self.has_table[clause]:
            self.build_table(clause)
        return self.slots[self.slot_of(clause, literal)] == literal

    def build_table(self, clause: int) -> None:
        needed = self.clauses.literal_count
        if len(self.slots) < 2 * needed:
            self.slots = ints(2 * needed, sparse=True)
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position]
            self.slots[self.slot_of(clause, literal)] = literal
        self.has_table[clause] = 1

    def slot_of(self, clause: int, literal: int) -> int:
        """The slot that has the literal, or the empty one where it would go."""
        start, size = self.clauses.starts[clause], self.clauses.size_of(clause)
        slot = 2 * start + (((literal * GOLDEN_RATIO & LOW_32_BITS) * size) >> 31)
        while self.slots[slot] != literal and self.slots[slot] != 0:
            slot += 1
            if slot == 2 * (start + size):
                slot = 2 * start
        return slot
