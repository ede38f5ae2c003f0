"""Occurrence lists: for each literal, the clauses that hold it.

The list of a literal is `occurrences[begin[literal]:end[literal]]`, in no fixed
order. It has every such clause that is not removed, tautological or hidden as a
copy. A removed clause may linger until `occurrence` meets it.

Unlike `Lists` it never grows, so it needs no tags and no spare room: under half the memory.
"""

from blockelim.store.clauses import Clauses
from blockelim.store.copies import Copies
from blockelim.store.lookup import Lookup
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.progress import slices


class Index:
    def __init__(self, clauses: Clauses, hide_copies: bool) -> None:
        self.clauses = clauses
        self.removed = flags(clauses.count)
        self.lookup = Lookup(clauses)
        self.copies = Copies(clauses)
        self.begin = ints(2 * clauses.variable_count + 2)
        self.end = ints(2 * clauses.variable_count + 2)
        self.occurrences = ints(clauses.literal_count)
        self.count_occurrences()
        if hide_copies:
            self.copies.hide(self.end)
        self.lay_out_lists()
        self.fill_lists()

    def count_occurrences(self) -> None:
        literals, counts = self.clauses.literals, self.end
        for first, end in slices(self.clauses.literal_count):
            for position in range(first, end):
                counts[literals[position]] += 1

    def lay_out_lists(self) -> None:
        total = 0
        for literal in range(len(self.end)):
            count = self.end[literal]
            self.begin[literal] = self.end[literal] = total
            total += count

    def fill_lists(self) -> None:
        literals, starts, ends = self.clauses.literals, self.clauses.starts, self.end
        for first, end in slices(self.clauses.count):
            for clause in range(first, end):
                if self.clauses.tautological[clause] or self.copies.hidden[clause]:
                    continue
                for position in range(starts[clause], starts[clause + 1]):
                    literal = literals[position]
                    self.occurrences[ends[literal]] = clause
                    ends[literal] += 1

    def leave_out_with_tautologies(self, left_out: int) -> None:
        """For a look at one clause, which no elimination has prepared the formula for."""
        for clause in range(self.clauses.count):
            self.removed[clause] = clause == left_out or self.clauses.tautological[clause]

    def length_of(self, literal: int) -> int:
        """An upper bound on the clauses left with this literal."""
        return self.end[literal] - self.begin[literal]

    def occurrence(self, literal: int, rank: int) -> int:
        """The clause at this rank in the literal's list, or `NONE` past its end."""
        position = self.begin[literal] + rank
        while position < self.end[literal]:
            clause = self.occurrences[position]
            if not self.removed[clause]:
                return clause
            self.end[literal] -= 1
            self.occurrences[position] = self.occurrences[self.end[literal]]
        return NONE

    def last_occurrence(self, literal: int) -> int:
        """The clause at the end of the literal's list, or `NONE` if it is empty."""
        while self.end[literal] > self.begin[literal]:
            clause = self.occurrences[self.end[literal] - 1]
            if not self.removed[clause]:
                return clause
            self.end[literal] -= 1
        return NONE

    def move_to_front(self, literal: int, rank: int) -> None:
        """A partner that refuted one clause is likely to refute the next."""
        front = self.begin[literal]
        clause = self.occurrences[front + rank]
        # The old front moves back by halves, so that a few refuters can share the lead.
        while rank > 0:
            self.occurrences[front + rank] = self.occurrences[front + rank // 2]
            rank >>= 1
        self.occurrences[front] = clause
