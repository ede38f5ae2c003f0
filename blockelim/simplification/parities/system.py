"""Gaussian elimination on the XORs that a triangle leaves over, 64 columns to a word.

The columns are the triangle's inputs, and then the constant. The first `rank` rows of the matrix
are independent: none has the pivot of an earlier one. After its columns, a row has a bit for
each row that was added to it, so that a result can be traced back to the XORs.
"""

from blockelim.simplification.parities.triangle import Triangle
from blockelim.simplification.parities.xors import Xors
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, words
from blockelim.support.constants import NONE, SAT, UNDECIDED, UNSAT
from blockelim.support.hashing import all_bits_if
from blockelim.support.vector import Vector

ONE = 1
BATCH = 64  # rows that are loaded at once


class LinearSystem:
    def __init__(self, xors: Xors, budget: Budget) -> None:
        self.xors, self.budget = xors, budget
        self.triangle = Triangle(xors, budget)
        self.matrix = words(0)
        self.rank = self.width = self.stride = 0  # the words of a row's columns, and all of them
        self.columns, self.free = Vector(), Vector()  # variables
        self.pivots, self.origins = Vector(), Vector()  # by row: a column, and an XOR
        self.clash = NONE  # the XOR that contradicts the others
        self.sums, self.values = words(xors.last_variable + 1), words(xors.last_variable + 1)
        self.is_used, self.summands = flags(xors.count), Vector()
        self.batch = Vector()

    def solve(self) -> int:
        """The triangle's part. It is `UNDECIDED` if the budget does not reach."""
        self.triangle.build()
        leftovers = self.triangle.leftovers
        if not self.lay_out():
            return UNDECIDED
        for first in range(0, leftovers.size, 64):
            self.batch.size = 0
            for position in range(first, min(first + BATCH, leftovers.size)):
                self.batch.push(leftovers.items[position])
            verdict = self.take_batch()
            if verdict != SAT:
                return verdict
        self.list_free()
        return SAT

    def lay_out(self) -> bool:
        inputs, leftovers = self.triangle.inputs, self.triangle.leftovers
        self.rank = self.columns.size = self.pivots.size = self.origins.size = 0
        for position in range(inputs.size):
            self.columns.push(inputs.items[position])
        self.columns.push(0)
        rows = min(leftovers.size, inputs.size)
        self.width = inputs.size // 64 + 1
        self.stride = self.width + rows // 64 + 1
        per_row = self.steps_to_reduce(rows // 2) + inputs.size // 4 + self.triangle.size // BATCH
        if rows * per_row > self.budget.steps_left():
            return False
        if len(self.matrix) < (rows + BATCH) * self.stride:
            self.matrix = words((rows + BATCH) * self.stride)
        return True

    def steps_to_reduce(self, rank: int) -> int:
        return 1 + rank * (16 + self.width) // 64

    def take_batch(self) -> int:
        self.load(self.xors)
        first_row = self.rank
        for offset in range(self.batch.size):
            column = self.reduce(first_row + offset)
            if column == self.columns.size - 1:
                self.clash = self.batch.items[offset]
                return UNSAT
            if column != NONE:
                source, target = (first_row + offset) * self.stride, self.rank * self.stride
                for word in range(self.stride):
                    self.matrix[target + word] = self.matrix[source + word]
                self.pivots.push(column)
                self.origins.push(self.batch.items[offset])
                self.rank += 1
            if self.budget.spend(1):
                return UNDECIDED
        return SAT

    def load(self, xors: Xors) -> None:
        """Write the XORs of `batch` over the inputs, in the rows after the independent ones."""
        start = self.rank * self.stride
        for word in range(start, start + self.batch.size * self.stride):
            self.matrix[word] = 0
        for offset in range(self.batch.size):
            xors.add_to(self.sums, self.batch.items[offset], ONE << offset)
        self.triangle.substitute(self.sums, self.is_used)
        for column in range(self.columns.size):
            cases, word = self.sums[self.columns.items[column]], start + (column >> 6)
            self.sums[self.columns.items[column]] = 0
            while cases != 0:
                self.matrix[word] |= (cases & 1) << (column & 63)
                cases, word = cases >> 1, word + self.stride
        self.budget.spend(self.columns.size * self.batch.size // 4)

    def reduce(self, row: int) -> int:
        """Clear it of all pivots. Returns the first column that is left, or `NONE`."""
        matrix, start, width = self.matrix, row * self.stride, self.width
        for other in range(self.rank):
            column, other_start = self.pivots.items[other], other * self.stride
            if self.has_bit(start, column):
                for word in range(column >> 6, width):
                    matrix[start + word] ^= matrix[other_start + word]
                matrix[start + width + (other >> 6)] |= ONE << (other & 63)
        self.budget.spend(self.steps_to_reduce(self.rank))
        for word in range(width):
            if matrix[start + word] != 0:
                for column in range(64 * word, 64 * word + 64):
                    if self.has_bit(start, column):
                        return column
        return NONE

    def has_bit(self, start: int, bit: int) -> int:
        return self.matrix[start + (bit >> 6)] >> (bit & 63) & 1

    def list_free(self) -> None:
        for column in range(self.columns.size):
            self.values[self.columns.items[column]] = 0
        for row in range(self.rank):
            self.values[self.columns.items[self.pivots.items[row]]] = 1
        self.free.size = 0
        for column in range(self.columns.size - 1):
            if self.values[self.columns.items[column]] == 0:
                self.free.push(self.columns.items[column])

    def evaluate(self) -> None:
        """Complete `values` to 64 solutions, from the free variables and the constant."""
        for row in range(self.rank - 1, -1, -1):
            pivot, value = self.pivots.items[row], 0
            for column in range(pivot + 1, self.columns.size):
                is_in_row = all_bits_if(self.has_bit(row * self.stride, column))
                value ^= self.values[self.columns.items[column]] & is_in_row
            self.values[self.columns.items[pivot]] = value
            self.budget.spend(1 + (self.columns.size - pivot) // 8)
        self.triangle.evaluate(self.values)

    def implies_all(self, goals: Xors, first: int, end: int) -> bool:
        """Of at most `BATCH` XORs."""
        self.batch.size = 0
        for xor in range(first, end):
            self.batch.push(xor)
        self.load(goals)
        for row in range(self.rank, self.rank + end - first):
            if self.reduce(row) != NONE:
                return False
        return True

    def explain(self, goals: Xors, goal: int) -> None:
        """List in `summands` the XORs that add up to the variables of an implied goal."""
        self.implies_all(goals, goal, goal + 1)
        triangle, added = self.triangle, self.rank * self.stride + self.width
        goals.add_to(self.sums, goal, 1)
        for position in range(triangle.leftovers.size):
            self.is_used[triangle.leftovers.items[position]] = 0
        for row in range(self.rank - 1, -1, -1):
            if self.has_bit(added, row):
                self.is_used[self.origins.items[row]] = 1
                self.xors.add_to(self.sums, self.origins.items[row], 1)
                for word in range(self.stride - self.width):
                    self.matrix[added + word] ^= self.matrix[row * self.stride + self.width + word]
        triangle.substitute(self.sums, self.is_used)
        self.sums[0] = self.summands.size = 0
        for step in range(triangle.order.size):
            if self.is_used[triangle.order.items[step]]:
                self.summands.push(triangle.order.items[step])

    def explain_clash(self) -> None:
        """List in `summands` XORs that add up to 0 = 1."""
        self.explain(self.xors, self.clash)
        self.summands.push(self.clash)
