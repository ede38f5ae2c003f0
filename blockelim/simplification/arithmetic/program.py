"""Turns cones into a program for the kernel. A full adder is two operations, whatever its gates.

Until `assemble` gives them rows, results are numbered as they come: 0 is the constant, then the
inputs, then the operations. A *value* is a literal of such a number.
"""

from functools import reduce

from blockelim.simplification.arithmetic.cones import Cones, depth_first
from blockelim.simplification.arithmetic.kernel import AND, MAJORITY, XOR
from blockelim.support.constants import NONE
from blockelim.support.literals import is_negative, positive, variable_of
from blockelim.support.vector import Vector, vector_of

FALSE, TRUE = 0, 1  # as values

Shortcuts = dict[int, tuple[int, list[int], int]]  # by output: a kind, its operands and a sign


def shortcuts_in(cones: Cones) -> Shortcuts:
    """Where adders overlap, the full ones count."""
    shortcuts = {}
    for inputs, total, carry in sorted(cones.adders, key=lambda n: (NONE not in n, len(n.inputs))):
        operands = list(map(cones.representative, inputs))
        if total != NONE:
            shortcuts[variable_of(total)] = XOR, operands, is_negative(total)
        if carry != NONE and len(inputs) == 3:
            shortcuts[variable_of(carry)] = MAJORITY, operands, is_negative(carry)
    return shortcuts


class Program:
    def __init__(self, cones: Cones, shortcuts: Shortcuts, roots: list[int]) -> None:
        self.cones, self.shortcuts = cones, shortcuts
        variables = depth_first(roots, self.operands_of, set())
        self.inputs = [n for n in variables if cones.netlist.gate_of(n) == NONE]
        self.operations: list[tuple[int, int, int, int]] = []
        self.values = {0: TRUE} | {n: positive(place) for place, n in enumerate(self.inputs, 1)}
        self.seen = set(self.values)

    def operands_of(self, variable: int) -> list[int]:
        if variable in self.shortcuts:
            return self.shortcuts[variable][1]
        return self.cones.inputs_of(variable)

    def value_of(self, literal: int) -> int:
        """Add what it takes to compute a representative."""
        if variable_of(literal) not in self.values:
            for variable in depth_first([literal], self.operands_of, self.seen):
                self.values[variable] = self.compute(variable)
        return self.values[variable_of(literal)] ^ is_negative(literal)

    def compute(self, variable: int) -> int:
        if variable in self.shortcuts:
            kind, operands, sign = self.shortcuts[variable]
            return self.add(kind, *map(self.value_of, operands)) ^ sign
        sign, cubes = self.cones.simpler_cubes(variable)
        return self.any_of([self.all_of(list(map(self.value_of, cube))) for cube in cubes]) ^ sign

    def all_of(self, values: list[int]) -> int:
        return reduce(lambda one, two: self.add(AND, one, two), values or [TRUE])

    def any_of(self, values: list[int]) -> int:
        return self.all_of([value ^ 1 for value in values]) ^ 1

    def add(self, kind: int, one: int, two: int, three: int = FALSE) -> int:
        sign = is_negative(one ^ two ^ three if kind == XOR else three)
        self.operations.append((kind, one ^ sign, two ^ sign, three))
        return positive(len(self.inputs) + len(self.operations)) ^ sign

    def assemble(self) -> tuple[Vector, int]:
        """The kernel's numbers, and how many rows they need. A row is reused once it is read."""
        first = len(self.inputs) + 1
        last_reads = {
            n >> 1: place for place, (_, *read) in enumerate(self.operations) for n in read
        }
        rows, row_count, words = list(range(first)), first, []
        free: list[int] = []
        for place, (kind, *read) in enumerate(self.operations):
            rows.append(free.pop() if free else row_count)
            row_count = max(row_count, rows[-1] + 1)
            words += [4 * rows[-1] + kind, *(2 * rows[n >> 1] + (n & 1) for n in read)]
            free += [
                rows[n] for n in {n >> 1 for n in read} if n >= first and last_reads[n] == place
            ]
        return vector_of(words), row_count
