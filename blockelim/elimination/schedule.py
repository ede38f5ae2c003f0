"""What is left to look at after removals, cheapest first.

When a clause goes, the negations of its literals become *touched*: the clauses
that hold one have lost a partner. Touched literals and waiting clauses share one
row of buckets, by the logarithm of their cost. A long list or a long clause thus
waits until the cheap work is done, instead of being scanned after each removal.
"""

from blockelim.store.index import Index
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE
from blockelim.support.vector import Vector

BUCKETS = 32


class Schedule:
    def __init__(
        self, index: Index, prospects: memoryview, least_prospect: int, undecided: memoryview
    ) -> None:
        self.prospects = prospects
        self.least_prospect = least_prospect
        self.clauses = index.clauses
        self.index = index
        self.undecided = undecided
        self.touched = flags(2 * self.clauses.variable_count + 2)
        self.waiting = flags(self.clauses.count, sparse=True)
        self.buckets = [Vector() for _ in range(BUCKETS)]  # clauses, and `~literal`
        self.lowest = BUCKETS  # all buckets below are empty
        self.batch = Vector()  # a bucket is taken whole, so that a clause joins it once
        self.taken = 0
        self.size = 0

    def touch_partners_of(self, clause: int, left_out: int) -> None:
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position] ^ 1
            if not self.touched[literal] and literal ^ 1 != left_out:
                self.touched[literal] = 1
                self.add(~literal, bucket_for(self.index.length_of(literal)))

    def add(self, item: int, number: int) -> None:
        bucket = self.buckets[number]
        bucket.push(item)
        self.lowest = min(self.lowest, number)
        self.size += 1

    def fill(self, window: Vector, pivots: Vector, items: int) -> None:
        """Hand over some items of one bucket: clauses to the window, literals to the pivots."""
        while self.taken == self.batch.size:
            self.take_lowest_bucket()
        end = min(self.batch.size, self.taken + items)
        for position in range(self.taken, end):
            item = self.batch.items[position]
            if item < 0:
                pivots.push(~item)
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
        self.touched[literal] = 0
        rank = 0
        while (clause := self.index.occurrence(literal, rank)) != NONE:
            self.wake(clause)
            rank += 1

    def wake(self, clause: int) -> None:
        if self.prospects[clause] < self.least_prospect:
            self.prospects[clause] = self.least_prospect  # a later stage must not trust the old one
        if not self.waiting[clause]:
            self.waiting[clause] = 1
            by_size = bucket_for(self.clauses.size_of(clause))
            self.add(clause, BUCKETS - 1 if self.undecided[clause] else by_size)


def bucket_for(cost: int) -> int:
    number = 0
    while cost > 8:
        cost >>= 1
        number += 1
    return number
