"""Equal clauses, hidden behind the first of them.

A local notion gives all copies of a clause the same verdict, so only the first
is indexed and checked. `next_copy` leads from it through the others, and is 0
at the last. Only clauses whose literals are all frequent are compared: a
clause with a rare literal has too few copies to matter.
"""

from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import GOLDEN_RATIO, LOW_32_BITS
from blockelim.support.progress import slices
from blockelim.support.vector import Vector

FREQUENT = 64


class Copies:
    def __init__(self, clauses: Clauses) -> None:
        self.clauses = clauses
        self.hidden = flags(clauses.count, sparse=True)
        self.next_copy = ints(clauses.count, sparse=True)
        self.marks = flags(2 * clauses.variable_count + 2, sparse=True)

    def hide(self, occurrence_counts: memoryview) -> None:
        candidates = self.clauses_of_frequent_literals(occurrence_counts)
        capacity = 2 * candidates.size + 1
        slots = ints(capacity)  # clauses counted from 1, so that 0 is empty
        for first, end in slices(candidates.size):
            for position in range(first, end):
                clause = candidates.items[position]
                slot = (self.hash_of(clause) * capacity) >> 32
                while slots[slot] != 0 and not self.are_equal(slots[slot] - 1, clause):
                    slot = (slot + 1) % capacity
                if slots[slot] == 0:
                    slots[slot] = clause + 1
                else:
                    self.hide_behind(slots[slot] - 1, clause)

    def clauses_of_frequent_literals(self, occurrence_counts: memoryview) -> Vector:
        literals, starts = self.clauses.literals, self.clauses.starts
        found = Vector()
        for first, end in slices(self.clauses.count):
            for clause in range(first, end):
                for position in range(starts[clause], starts[clause + 1]):
                    if occurrence_counts[literals[position]] < FREQUENT:
                        break
                else:
                    if not self.clauses.tautological[clause]:
                        found.push(clause)
        return found

    def hide_behind(self, original: int, copy: int) -> None:
        self.hidden[copy] = 1
        self.next_copy[copy] = self.next_copy[original]
        self.next_copy[original] = copy

    def hash_of(self, clause: int) -> int:
        """32 bits that do not depend on the order of the literals."""
        total = 0
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            mixed = self.clauses.literals[position] * GOLDEN_RATIO & LOW_32_BITS
            total += (mixed >> 1 ^ mixed >> 16) * GOLDEN_RATIO >> 16 & LOW_32_BITS
        return total & LOW_32_BITS

    def are_equal(self, one: int, other: int) -> bool:
        if self.clauses.size_of(one) != self.clauses.size_of(other):
            return False
        self.mark(one, 1)
        equal = True
        for position in range(self.clauses.starts[other], self.clauses.starts[other + 1]):
            if not self.marks[self.clauses.literals[position]]:
                equal = False
        self.mark(one, 0)
        return equal

    def mark(self, clause: int, value: int) -> None:
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            self.marks[self.clauses.literals[position]] = value
