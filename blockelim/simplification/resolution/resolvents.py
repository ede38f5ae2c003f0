"""The resolvents that would replace the clauses of a variable, counted before any is made.

Two clauses outside the gate need no resolvent, as the other resolvents imply it. A resolvent
that another one subsumes is left out too, which lets many more variables go.
"""

from blockelim.simplification.limits import Limits
from blockelim.simplification.resolution.cofactors import Cofactors
from blockelim.simplification.resolution.definition import Definition
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints, longs
from blockelim.support.constants import MOST_COFACTORS, NONE, OVERFLOW
from blockelim.support.literals import variable_of
from blockelim.support.vector import Vector


class Resolvents:
    def __init__(
        self, cofactors: Cofactors, definition: Definition, budget: Budget, limits: Limits
    ) -> None:
        self.cofactors = cofactors
        self.store = self.cofactors.store
        self.definition = definition
        self.budget = budget
        self.estimate_error = limits.estimate_error
        self.count = 0
        self.estimate = 0  # how many there would have been, had the listing not given up
        room = 4 * MOST_COFACTORS
        self.positives, self.negatives = ints(room), ints(room)  # the two parents of each
        self.plus, self.minus = longs(room), longs(room)
        self.marks = flags(2 * self.store.variable_count + 2)
        self.scratch = Vector()

    def are_at_most(self, most_clauses: int, most_literals: int) -> bool:
        """List them, and give up once they are clearly too many."""
        cofactors, definition = self.cofactors, self.definition
        self.count = 0
        # Later resolvents may subsume earlier ones, so the count may pass its bound for a while.
        hopeless = most_clauses + 1 + most_clauses * self.estimate_error // 100
        if self.are_far_more_than(hopeless):
            return False
        for positive in range(cofactors.positive_count):
            self.budget.steps += cofactors.count - cofactors.positive_count
            for negative in range(cofactors.positive_count, cofactors.count):
                if definition.holds[positive] or definition.holds[negative]:
                    self.consider(positive, negative)
            if self.count > hopeless:
                self.estimate = self.count * cofactors.positive_count // (positive + 1)
                return False
        self.estimate = self.count
        if self.count > most_clauses:
            return False
        for resolvent in range(self.count):
            most_literals -= self.size_of(resolvent)
            if most_literals < 0:
                return False
        return True

    def are_far_more_than(self, hopeless: int) -> bool:
        """A count with no branch in it, and no look at subsumption."""
        cofactors, definition, count = self.cofactors, self.definition, 0
        pairs = cofactors.positive_count * (cofactors.count - cofactors.positive_count)
        for positive in range(cofactors.positive_count if pairs > hopeless else 0):
            plus, minus = cofactors.plus[positive], cofactors.minus[positive]
            in_gate = definition.holds[positive]
            for negative in range(cofactors.positive_count, cofactors.count):
                clashes = plus & cofactors.minus[negative] | minus & cofactors.plus[negative]
                count += (in_gate | definition.holds[negative]) & (clashes & ~OVERFLOW == 0)
        self.budget.steps += pairs >> 2
        self.estimate = count
        return count > hopeless

    def consider(self, positive: int, negative: int) -> None:
        plus = self.cofactors.plus[positive] | self.cofactors.plus[negative]
        minus = self.cofactors.minus[positive] | self.cofactors.minus[negative]
        clashes = plus & minus
        if clashes == OVERFLOW:
            clashes = self.resolve(positive, negative, self.scratch) == NONE
        if not clashes and self.make_way_for(plus, minus):
            self.positives[self.count], self.negatives[self.count] = positive, negative
            self.plus[self.count], self.minus[self.count] = plus, minus
            self.count += 1

    def make_way_for(self, plus: int, minus: int) -> bool:
        """Remove the resolvents that a new one subsumes. It is of no use if one subsumes it."""
        self.budget.steps += 1 + (self.count >> 2)
        for old in range(self.count - 1, -1, -1):
            old_plus, old_minus = self.plus[old], self.minus[old]
            # The bit of overflow stands for unknown variables, so it is never contained.
            if not (old_plus & (~plus | OVERFLOW)) | (old_minus & (~minus | OVERFLOW)):
                return False
            if not (plus & (~old_plus | OVERFLOW)) | (minus & (~old_minus | OVERFLOW)):
                last = self.count = self.count - 1
                self.positives[old], self.negatives[old] = (
                    self.positives[last],
                    self.negatives[last],
                )
                self.plus[old], self.minus[old] = self.plus[last], self.minus[last]
        return True

    def size_of(self, resolvent: int) -> int:
        variables = self.plus[resolvent] | self.minus[resolvent]
        if variables & OVERFLOW:
            return self.write(resolvent, self.scratch)
        size = 0
        while variables:
            variables &= variables - 1
            size += 1
        return size

    def write(self, resolvent: int, literals: Vector) -> int:
        return self.resolve(self.positives[resolvent], self.negatives[resolvent], literals)

    def resolve(self, positive: int, negative: int, literals: Vector) -> int:
        """Write out a resolvent. Returns its size, or `NONE` for a tautology."""
        literals.size = 0
        self.add_literals(self.cofactors.clauses[positive], literals)
        clashes = self.add_literals(self.cofactors.clauses[negative], literals)
        for position in range(literals.size):
            self.marks[literals.items[position]] = 0
        self.budget.steps += literals.size
        return NONE if clashes else literals.size

    def add_literals(self, clause: int, literals: Vector) -> int:
        clashes = 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            if variable_of(literal) != self.cofactors.variable and not self.marks[literal]:
                clashes += self.marks[literal ^ 1]
                self.marks[literal] = 1
                literals.push(literal)
        return clashes
