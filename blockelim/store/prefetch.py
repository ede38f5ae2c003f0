"""Pulls what the next few checks will read into the cache. It changes no result.

A check follows a chain of loads: clause, literal, list, partner, its literals. In
a large formula each link misses the cache, and waits for the one before. Taking
one link for many clauses at a time lets the processor overlap those waits.
"""

from blockelim.store.index import Index
from blockelim.support.buffers import ints
from blockelim.support.cache import prefetch
from blockelim.support.vector import Vector

WINDOW = 64  # clauses
LITERALS_PER_CLAUSE = 4
PARTNERS_PER_LITERAL = 3
CLAUSES_PER_PIVOT = 4
MOST_IN_RANGE = 2048
CACHED_LITERALS = 200_000  # a formula this small is in the cache anyway


class Prefetcher:
    def __init__(self, index: Index) -> None:
        self.clauses = index.clauses
        self.index = index
        self.pays = self.clauses.literal_count > CACHED_LITERALS
        self.links = ints(WINDOW * LITERALS_PER_CLAUSE)
        self.partners = ints(WINDOW * LITERALS_PER_CLAUSE * PARTNERS_PER_LITERAL)

    def fetch_for(self, window: Vector) -> None:
        if self.pays and window.size > 1:
            self.fetch_partners(self.list_partners(self.list_negations(window)))

    def fetch_lists(self, pivots: Vector) -> None:
        """The first clauses with each of these literals, and with its negation."""
        if not self.pays:
            return
        begin, end, occurrences = self.index.begin, self.index.end, self.index.occurrences
        for item in range(pivots.size):
            prefetch(begin[pivots.items[item]])
            prefetch(end[pivots.items[item]])
        count = 0
        for item in range(pivots.size):
            literal = pivots.items[item]
            for rank in range(CLAUSES_PER_PIVOT):
                self.partners[count] = begin[literal] + rank
                count += begin[literal] + rank < end[literal]
            for rank in range(PARTNERS_PER_LITERAL):
                self.partners[count] = begin[literal ^ 1] + rank
                count += begin[literal ^ 1] + rank < end[literal ^ 1]
        for item in range(count):
            self.partners[item] = occurrences[self.partners[item]]
        self.fetch_partners(count)

    def fetch_lists_between(self, first: int, last: int) -> None:
        """The same for a range of literals, whose lists lie side by side."""
        if self.pays:
            begin = self.index.begin[first]
            end = min(self.index.end[last], begin + MOST_IN_RANGE)
            for position in range(begin, end):
                prefetch(self.index.removed[self.index.occurrences[position]])
                prefetch(self.clauses.starts[self.index.occurrences[position]])
            for position in range(begin, end):
                start = self.clauses.starts[self.index.occurrences[position]]
                prefetch(self.clauses.literals[start])

    def list_negations(self, window: Vector) -> int:
        count = 0
        for item in range(window.size):
            prefetch(self.clauses.starts[window.items[item]])
        for item in range(window.size):
            start = self.clauses.starts[window.items[item]]
            prefetch(self.clauses.literals[min(start, self.clauses.literal_count - 1)])
        for item in range(window.size):
            start = self.clauses.starts[window.items[item]]
            end = min(self.clauses.starts[window.items[item] + 1], start + LITERALS_PER_CLAUSE)
            for position in range(start, end):
                self.links[count] = self.clauses.literals[position] ^ 1
                count += 1
        return count

    def list_partners(self, literal_count: int) -> int:
        count = 0
        for item in range(literal_count):
            prefetch(self.index.begin[self.links[item]])
            prefetch(self.index.end[self.links[item]])
        for item in range(literal_count):
            begin, end = self.index.begin[self.links[item]], self.index.end[self.links[item]]
            for rank in range(PARTNERS_PER_LITERAL):
                self.partners[count] = begin + rank
                count += begin + rank < end
        for item in range(count):
            self.partners[item] = self.index.occurrences[self.partners[item]]
        return count

    def fetch_partners(self, count: int) -> None:
        for item in range(count):
            prefetch(self.index.removed[self.partners[item]])
            self.partners[item] = self.clauses.starts[self.partners[item]]
        for item in range(count):
            prefetch(self.clauses.literals[self.partners[item]])
