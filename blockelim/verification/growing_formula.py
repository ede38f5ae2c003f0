"""The formula to which the verifier adds clauses, with the plainest unit propagation.

`occurrences[begin[literal]:end[literal]]` has the added clauses with that literal.
`is_true` flags the literals on `trail`. Between checks, those are what follows from
the added clauses alone.
"""

from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.progress import slices
from blockelim.support.vector import Vector


class GrowingFormula:
    def __init__(self, clauses: Clauses, propagates: bool) -> None:
        self.clauses = clauses
        self.propagates = propagates
        slots = 2 * clauses.variable_count + 2
        self.begin, self.end = ints(slots), ints(slots)
        self.occurrences = ints(clauses.literal_count)
        self.is_true = flags(slots)
        self.trail = Vector()
        self.propagated = 0
        self.is_refuted = False
        self.lay_out_lists(slots)

    def lay_out_lists(self, slots: int) -> None:
        for first, end in slices(self.clauses.literal_count):
            for position in range(first, end):
                self.end[self.clauses.literals[position]] += 1
        total = 0
        for literal in range(slots):
            self.begin[literal] = total
            total += self.end[literal]
            self.end[literal] = self.begin[literal]

    def add(self, clause: int) -> None:
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position]
            self.occurrences[self.end[literal]] = clause
            self.end[literal] += 1
        if self.propagates and not self.is_refuted:
            self.is_refuted = self.is_conflict(clause) or self.propagate()

    def conflicts_when_false(self, clause: int, left_out: int) -> bool:
        """Make the clause false, but for one literal, and propagate. `undo` takes it back."""
        if self.is_refuted:
            return True
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position]
            if literal != left_out and self.is_true[literal]:
                return True
            if literal != left_out and not self.is_true[literal ^ 1]:
                self.make_true(literal ^ 1)
        return self.propagate()

    def propagate(self) -> bool:
        """Whether it ends in a conflict."""
        while self.propagated < self.trail.size:
            falsified = self.trail.items[self.propagated] ^ 1
            self.propagated += 1
            for position in range(self.begin[falsified], self.end[falsified]):
                if self.is_conflict(self.occurrences[position]):
                    return True
        return False

    def is_conflict(self, clause: int) -> bool:
        """Whether the clause is false. If it is a unit, its literal is made true."""
        unit = NONE
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position]
            if not self.is_true[literal ^ 1]:
                if self.is_true[literal] or unit != NONE:
                    return False
                unit = literal
        if unit != NONE:
            self.make_true(unit)
        return unit == NONE

    def make_true(self, literal: int) -> None:
        self.is_true[literal] = 1
        self.trail.push(literal)

    def undo(self, trail_size: int) -> None:
        while self.trail.size > trail_size:
            self.is_true[self.trail.pop()] = 0
        self.propagated = trail_size
