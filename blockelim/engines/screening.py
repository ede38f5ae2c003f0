"""One quick pass that refutes BC, SET and SUP together for most clauses.

For each literal it copies out two sample clauses, the first and the last short one
that holds it. A clause is then held against the samples of its negated literals
alone. That takes one memory access a literal, where a real check takes a chain of
them. The *doubt* that remains tells which checks are still needed, and holds
until one of those samples is removed.
"""

from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags, ints, longs
from blockelim.support.constants import SPOILS_BC, SPOILS_SET, SPOILS_SUP
from blockelim.support.progress import slices

NO_SAMPLE, NO_LITERAL = 0, 1  # the two literals of variable 0
# Literals that share a slot can only raise the doubt, and the slots stay in the cache.
SLOT_MASK = 4095
WINDOW = 256


class Screening:
    def __init__(self, clauses: Clauses, frozen: memoryview, beyond_bc: bool) -> None:
        """Unless `beyond_bc`, a doubt tells only whether BC is refuted."""
        self.beyond_bc = beyond_bc
        self.clauses = clauses
        self.frozen = frozen
        self.samples = ints(8 * (clauses.variable_count + 1))  # two literals of each
        self.sampled = ints(4 * (clauses.variable_count + 1))  # which clauses they are
        self.spoils = longs(SLOT_MASK + 1)  # offset by the clause, so never cleared
        self.doubts = flags(clauses.count)
        self.prefetched = 0

    def run(self) -> None:
        for first, end in slices(self.clauses.count):
            self.take_samples(first, end)
        for first, end in slices(self.clauses.count):
            while first < end:
                self.screen(first, min(first + WINDOW, end))
                first += WINDOW
        self.samples = ints(0)

    def is_sample(self, clause: int, literal: int) -> bool:
        return self.sampled[2 * literal] == clause or self.sampled[2 * literal + 1] == clause

    def take_samples(self, first: int, end: int) -> None:
        literals, starts = self.clauses.literals, self.clauses.starts
        for clause in range(first, end):
            start, size = starts[clause], starts[clause + 1] - starts[clause]
            if 1 <= size <= 3 and not self.clauses.tautological[clause]:
                one = literals[start]
                two = literals[start + 1] if size > 1 else NO_LITERAL
                three = literals[start + 2] if size > 2 else NO_LITERAL
                self.take_sample(clause, one, two, three)
                self.take_sample(clause, two, one, three)
                self.take_sample(clause, three, one, two)

    def take_sample(self, clause: int, literal: int, one: int, other: int) -> None:
        slot = 2 * literal + (self.samples[4 * literal] != NO_SAMPLE)
        self.sampled[slot] = clause
        self.samples[2 * slot] = one
        self.samples[2 * slot + 1] = other

    def screen(self, first: int, end: int) -> None:
        literals, starts, samples = self.clauses.literals, self.clauses.starts, self.samples
        # With no branch between them, these loads miss the cache side by side.
        for position in range(starts[first], starts[end]):
            negation = literals[position] ^ 1
            self.prefetched ^= samples[4 * negation]
        for clause in range(first, end):
            offset = 4 * clause
            self.spoil(NO_SAMPLE, offset + SPOILS_BC)
            for position in range(starts[clause], starts[clause + 1]):
                if self.beyond_bc:
                    self.spoil(literals[position], offset + SPOILS_SET)
                self.spoil(literals[position] ^ 1, offset + SPOILS_BC)
            doubt = offset
            for position in range(starts[clause], starts[clause + 1]):
                if not self.frozen[literals[position] >> 1]:
                    negation = literals[position] ^ 1
                    row = 4 * negation
                    first_doubt, last_doubt = self.doubt_in(row), self.doubt_in(row + 2)
                    doubt = max(doubt, min(first_doubt, last_doubt))
                    if self.beyond_bc:
                        row += 2 * (last_doubt < first_doubt)
                        self.spoil(samples[row] ^ 1, offset + SPOILS_SUP)
                        self.spoil(samples[row + 1] ^ 1, offset + SPOILS_SUP)
            self.doubts[clause] = doubt - offset

    def spoil(self, literal: int, harm: int) -> None:
        self.spoils[literal & SLOT_MASK] = max(self.spoils[literal & SLOT_MASK], harm)

    def doubt_in(self, row: int) -> int:
        one, other = self.samples[row], self.samples[row + 1]
        return max(self.spoils[one & SLOT_MASK], self.spoils[other & SLOT_MASK])
