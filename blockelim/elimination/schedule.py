"""What is left to look at after removals, cheapest first.

When a clause goes, the negations of its literals become *touched*: the clauses
that hold one have lost a partner. Touched literals and waiting clauses share one
row of buckets, by the logarithm of their cost. A long list or a long clause thus
waits until the cheap work is done, instead of being scanned after each removal.
"""

from blockelim.engines.screening import Screening
from blockelim.store.index import Index
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE, SPOILS_BC
from blockelim.support.vector import Vector

BUCKETS = 32
LOST_PARTNER, LOST_SAMPLE = 1, 2


class Schedule:
    def __init__(
        self, index: Index, screening: Screening, least_doubt: int, undecided: memoryview
    ) -> None:
        self.screening = screening
        self.least_doubt = least_doubt
        self.clauses = index.clauses
        self.index = index
        self.undecided = undecided
        self.touched = flags(2 * self.clauses.variable_count + 2)
        self.waiting = flags(self.clauses.count)
        self.buckets = [Vector() for _ in range(BUCKETS)]  # clauses, and `~literal`
        self.lowest = BUCKETS  # all buckets below are empty
        self.batch = Vector()  # a bucket is taken whole, so that a clause joins it once
        self.taken = 0
        self.size = 0

    def touch_partners_of(self, clause: int) -> None:
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position] ^ 1
            if not self.touched[literal]:
                self.touched[literal] = LOST_PARTNER
                self.add(~literal, bucket_for(self.index.length_of(literal)))
            if self.screening.is_sample(clause, literal ^ 1):
                self.touched[literal] = LOST_SAMPLE

    def add(self, item: int, number: int) -> None:
        bucket = self.buckets[number]
        bucket.push(item)
        self.lowest = min(self.lowest, number)
        self.size += 1

    def fill(self, window: Vector, items: int) -> None:
        """Work through some items of one bucket, and put its clauses in the window."""
        while self.taken == self.batch.size:
            self.take_lowest_bucket()
        end = min(self.batch.size, self.taken + items)
        for position in range(self.taken, end):
            item = self.batch.items[position]
            if item < 0:
                self.wake_clauses_with(~item)
            else:
                self.waiting[item] = 0
                if not self.index.removed[item]:
                    window.push(item)
        self.size -= end - self.taken
        self.taken = end

    def take_lowest_bucket(self) -> None:
        self.taken = self.batch.size = 0
        self.batch, self.buckets[self.lowest] = self.buckets[self.lowest], self.batch
        self.lowest += 1

    def wake_clauses_with(self, literal: int) -> None:
        loss = self.touched[literal]
        self.touched[literal] = 0
        rank = 0
        while (clause := self.index.occurrence(literal, rank)) != NONE:
            if loss == LOST_SAMPLE:
                self.screening.doubts[clause] = SPOILS_BC
            if self.screening.doubts[clause] >= self.least_doubt and not self.waiting[clause]:
                self.waiting[clause] = 1
                by_size = bucket_for(self.clauses.size_of(clause))
                self.add(clause, BUCKETS - 1 if self.undecided[clause] else by_size)
            rank += 1


def bucket_for(cost: int) -> int:
    number = 0
    while cost > 8:
        cost >>= 1
        number += 1
    return number
