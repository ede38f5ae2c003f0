"""One quick pass that refutes SET and SUP together for most clauses.

For each literal it copies out two sample clauses, the first and the last short one
that holds it. A clause is then held against the samples of its negated literals
alone. That takes one memory access a literal, where a real check takes a chain of
them. The *prospect* that remains tells which checks are still needed, and holds
until the clause loses a partner.
"""

from blockelim.engines.workspace import Workspace
from blockelim.support.buffers import flags, ints, longs
from blockelim.support.cache import prefetch
from blockelim.support.constants import FREE, SPOILS_SET, SPOILS_SUP
from blockelim.support.literals import variable_of
from blockelim.support.progress import slices

NO_SAMPLE, NO_LITERAL = 0, 1  # the two literals of variable 0
# Literals that share a slot can only raise the prospect, and the slots stay in the cache.
SLOT_MASK = 4095
WINDOW = 256


class Screening:
    def __init__(self, workspace: Workspace) -> None:
        self.clauses = workspace.clauses
        self.removed = workspace.index.removed
        self.roles = workspace.scope.roles
        self.samples = ints(8 * (self.clauses.variable_count + 1))  # two literals of each
        self.spoils = longs(SLOT_MASK + 1)  # offset by the clause, so never cleared
        self.prospects = flags(self.clauses.count)
        self.run()

    def run(self) -> None:
        for first, end in slices(self.clauses.count):
            self.take_samples(first, end)
        for first, end in slices(self.clauses.count):
            while first < end:
                self.screen(first, min(first + WINDOW, end))
                first += WINDOW
        self.samples = ints(0)

    def take_samples(self, first: int, end: int) -> None:
        literals, starts = self.clauses.literals, self.clauses.starts
        for clause in range(first, end):
            start, size = starts[clause], starts[clause + 1] - starts[clause]
            if 1 <= size <= 3 and not self.removed[clause]:
                one = literals[start]
                two = literals[start + 1] if size > 1 else NO_LITERAL
                three = literals[start + 2] if size > 2 else NO_LITERAL
                self.take_sample(one, two, three)
                self.take_sample(two, one, three)
                self.take_sample(three, one, two)

    def take_sample(self, literal: int, one: int, other: int) -> None:
        slot = 2 * literal + (self.samples[4 * literal] != NO_SAMPLE)
        self.samples[2 * slot] = one
        self.samples[2 * slot + 1] = other

    def screen(self, first: int, end: int) -> None:
        """The hottest loop of a usual run: what it reads is in locals, which stay in registers."""
        literals, starts, samples = self.clauses.literals, self.clauses.starts, self.samples
        spoils, roles = self.spoils, self.roles
        for position in range(starts[first], starts[end]):
            prefetch(samples[4 * (literals[position] ^ 1)])
        for clause in range(first, end):
            if self.removed[clause]:
                continue
            prospect = offset = 4 * clause
            spoils[NO_SAMPLE] = for_set = offset + SPOILS_SET
            for position in range(starts[clause], starts[clause + 1]):
                slot = literals[position] & SLOT_MASK
                spoils[slot] = spoils[slot ^ 1] = for_set
            for position in range(starts[clause], starts[clause + 1]):
                negation = literals[position] ^ 1
                if roles[variable_of(negation)] == FREE:
                    row = 4 * negation
                    one, two = samples[row] & SLOT_MASK, samples[row + 1] & SLOT_MASK
                    three, four = samples[row + 2] & SLOT_MASK, samples[row + 3] & SLOT_MASK
                    by_first = max(spoils[one], spoils[two])
                    by_last = max(spoils[three], spoils[four])
                    prospect = max(prospect, min(by_first, by_last))
                    one = (three if by_last < by_first else one) ^ 1
                    two = (four if by_last < by_first else two) ^ 1
                    spoils[one] = max(spoils[one], offset + SPOILS_SUP)
                    spoils[two] = max(spoils[two], offset + SPOILS_SUP)
            self.prospects[clause] = prospect - offset
