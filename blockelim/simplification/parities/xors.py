"""A list of XORs: each says that the sum of its variables is its parity, modulo 2.

An XOR is *equal* to its own clauses, and may stand in for them. One with no clauses of its own
is only *implied*, and serves to derive things. The list holds until a clause is moved.
"""

from blockelim.support.hashing import all_bits_if
from blockelim.support.literals import positive
from blockelim.support.vector import Vector


class Xors:
    def __init__(self) -> None:
        self.variables, self.starts, self.parities = Vector(), Vector(), Vector()
        self.clauses, self.clause_starts = Vector(), Vector()
        self.starts.push(0)
        self.clause_starts.push(0)
        self.count = self.last_variable = 0

    def clear(self) -> None:
        self.count = self.variables.size = self.parities.size = self.clauses.size = 0
        self.starts.size = self.clause_starts.size = 1

    def add_variable(self, variable: int) -> None:
        self.variables.push(variable)
        self.last_variable = max(self.last_variable, variable)

    def close_xor(self, parity: int) -> None:
        """It has the variables and clauses that were added since the last XOR."""
        self.starts.push(self.variables.size)
        self.clause_starts.push(self.clauses.size)
        self.parities.push(parity)
        self.count += 1

    def width(self, xor: int) -> int:
        return self.starts.items[xor + 1] - self.starts.items[xor]

    def clause_count(self, xor: int) -> int:
        """How many clauses say a short XOR. With no variables, its parity must be 1."""
        return 1 << max(self.width(xor) - 1, 0)

    def write_clause(self, xor: int, number: int, clause: Vector) -> None:
        """The bits of the number are the signs, and the last sign makes the parity wrong."""
        last_sign = self.parities.items[xor] ^ 1
        clause.size = 0
        for offset in range(self.width(xor)):
            sign = number >> offset & 1 if offset + 1 < self.width(xor) else last_sign
            last_sign ^= sign
            clause.push(positive(self.variables.items[self.starts.items[xor] + offset]) + sign)

    def clauses_of(self, xor: int) -> list[list[int]]:
        clauses, clause = [], Vector()
        for number in range(self.clause_count(xor)):
            self.write_clause(xor, number, clause)
            clauses.append(clause.to_list())
        return clauses

    def add_to(self, sums: memoryview, xor: int, cases: int) -> None:
        """Add an XOR to some of 64 sums, which have a word for each variable and the parity."""
        for position in range(self.starts.items[xor], self.starts.items[xor + 1]):
            sums[self.variables.items[position]] ^= cases
        sums[0] ^= cases & all_bits_if(self.parities.items[xor])
