"""The rows that may take part in a counting argument, in flat arrays.

Those of bounds come first. A clause is a *demand* if bounds limit most of its literals, and a
*limit* if the rows before it ask for the negation of each. Other clauses seldom count.
"""

from blockelim.simplification.constraints.constraint import Constraint, between
from blockelim.simplification.sums.inequalities import linear
from blockelim.store.changing import ChangingClauses
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints
from blockelim.support.literals import signed_like, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector


class System:
    def __init__(self, rows: list[Constraint], store: ChangingClauses, budget: Budget) -> None:
        self.rows, self.store, self.budget = rows, store, budget
        self.clauses = Vector()  # the rows after `rows`
        self.literals, self.starts, self.degrees = Vector(), Vector(), Vector()
        self.numbers = ints(store.variable_count + 1, sparse=True)  # its own, from 1
        self.variable_count = 0
        self.is_in_row = flags(2 * store.variable_count + 2)
        self.starts.push(0)
        for row in rows:
            self.add_row(row.inputs, linear(row).least)

    def add_row(self, literals: list[int], degree: int) -> None:
        for literal in literals:
            self.add_literal(literal)
        self.close_row(degree)

    def add_literal(self, literal: int) -> None:
        variable = variable_of(literal)
        if self.numbers[variable] == 0:
            self.variable_count += 1
            self.numbers[variable] = self.variable_count
        self.literals.push(self.own_literal(literal))
        self.is_in_row[literal] = 1

    def own_literal(self, literal: int) -> int:
        return signed_like(literal, self.numbers[variable_of(literal)] - 1)

    def close_row(self, degree: int) -> None:
        self.budget.steps += self.literals.size - self.starts.items[self.starts.size - 1]
        self.starts.push(self.literals.size)
        self.degrees.push(degree)

    def add_clauses(self, weighted: list[Constraint]) -> None:
        is_used = flags(self.store.used, sparse=True)
        for constraint in self.rows + weighted:
            for clause in constraint.clauses:
                is_used[clause] = 1
        for constraint in weighted:
            for literal in constraint.inputs:
                self.is_in_row[literal] = self.is_in_row[literal ^ 1] = 1
        # A second turn finds the demands that only clauses limit, as at the rim of a board.
        for share in (51, 100, 100):
            self.add_opposed(share, is_used)

    def add_opposed(self, share: int, is_used: memoryview) -> None:
        """Those clauses in which so many per cent of the literals have their negation in a row."""
        store, first_new = self.store, self.clauses.size
        for first, end in slices(store.clauses.size):
            for age in range(first, end):
                clause, opposed = store.clauses.items[age], 0
                for position in range(clause, clause + store.sizes[clause]):
                    opposed += self.is_in_row[store.literals[position] ^ 1]
                if 100 * opposed >= share * store.sizes[clause] > 0 and not is_used[clause]:
                    is_used[clause] = 1
                    self.clauses.push(clause)
        for place in range(first_new, self.clauses.size):
            clause = self.clauses.items[place]
            for position in range(clause, clause + store.sizes[clause]):
                self.add_literal(store.literals[position])
            self.close_row(1)

    def row(self, place: int) -> Constraint:
        if place < len(self.rows):
            return self.rows[place]
        clause = self.clauses.items[place - len(self.rows)]
        return between(self.store.literals_of(clause), 1, self.store.sizes[clause], [clause])
