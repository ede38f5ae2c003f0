"""Takes one connected part of the XORs after another, and orders most of it as a triangle.

A variable that is in one XOR only is its *pivot*, and the XOR is taken out. Where there is none,
an XOR of the rarest variable is *left over*, and taken out too. Read backwards, each XOR of the
triangle then gives its pivot a value from the *inputs* and the pivots before it. No XOR is ever
added to another, so this is linear, and a chain or a grid has just one XOR left over.
(After LaMacchia, Odlyzko: "Solving Large Sparse Linear Systems over Finite Fields".)

An array of words by variable holds 64 cases at once. Variable 0 stands for the constant 1.
"""

from blockelim.simplification.parities.xors import Xors
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.hashing import all_bits_if
from blockelim.support.vector import Vector

REACHED, TAKEN = 1, 2  # the states of an XOR, and of a variable: it is taken as a pivot


class Triangle:
    def __init__(self, xors: Xors, budget: Budget) -> None:
        self.xors, self.budget = xors, budget
        slots = xors.last_variable + 1
        self.xor_states, self.variable_states = flags(xors.count), flags(slots, sparse=True)
        self.next_xor = 0
        # The places of each variable in the XORs, as linked lists that count from 1.
        self.firsts, self.degrees = ints(slots, sparse=True), ints(slots, sparse=True)
        self.nexts, self.xors_at = ints(xors.variables.size + 1), ints(xors.variables.size + 1)
        # The variables by their degree, as linked stacks. One may linger under a former degree.
        self.tops, self.waiting, self.lowest = ints(xors.count + 1), Vector(), 0
        self.part, self.variables, self.size = Vector(), Vector(), 0  # the last counts places
        self.order, self.pivots = Vector(), Vector()  # as they were taken; `NONE` if left over
        self.leftovers, self.inputs = Vector(), Vector()
        for xor in range(xors.count):
            self.link(xor)

    def link(self, xor: int) -> None:
        for position in range(self.xors.starts.items[xor], self.xors.starts.items[xor + 1]):
            variable = self.xors.variables.items[position]
            self.nexts[position + 1], self.xors_at[position + 1] = self.firsts[variable], xor
            self.firsts[variable] = position + 1
            self.degrees[variable] += 1
        self.budget.spend(self.xors.width(xor))

    def next_part(self) -> bool:
        """Tells whether there is one."""
        while self.next_xor < self.xors.count and self.xor_states[self.next_xor]:
            self.next_xor += 1
        self.part.size = self.variables.size = self.size = done = 0
        if self.next_xor < self.xors.count:
            self.reach_xor(self.next_xor)
        while done < self.variables.size:
            place = self.firsts[self.variables.items[done]]
            while place != 0:
                if not self.xor_states[self.xors_at[place]]:
                    self.reach_xor(self.xors_at[place])
                place = self.nexts[place]
            done += 1
        return self.part.size > 0

    def reach_xor(self, xor: int) -> None:
        self.xor_states[xor] = REACHED
        self.part.push(xor)
        for position in range(self.xors.starts.items[xor], self.xors.starts.items[xor + 1]):
            variable = self.xors.variables.items[position]
            if not self.variable_states[variable]:
                self.variable_states[variable] = REACHED
                self.variables.push(variable)
        self.size += self.xors.width(xor)
        self.budget.spend(self.xors.width(xor))

    def build(self) -> None:
        self.order.size = self.pivots.size = self.leftovers.size = self.inputs.size = 0
        self.waiting.size, self.lowest = 0, 1
        for position in range(self.variables.size):
            self.queue(self.variables.items[position])
        while (variable := self.rarest()) != NONE:
            while self.xor_states[self.xors_at[self.firsts[variable]]] == TAKEN:
                self.firsts[variable] = self.nexts[self.firsts[variable]]
            pivot = variable if self.degrees[variable] == 1 else NONE
            self.take(self.xors_at[self.firsts[variable]], pivot)
        if self.variables.size == 0:
            self.take(self.part.items[0], NONE)
        for position in range(self.variables.size):
            if self.variable_states[self.variables.items[position]] != TAKEN:
                self.inputs.push(self.variables.items[position])

    def queue(self, variable: int) -> None:
        if (degree := self.degrees[variable]) > 0:
            self.waiting.push(variable)
            self.waiting.push(self.tops[degree])
            self.tops[degree] = self.waiting.size
            self.lowest = min(self.lowest, degree)

    def rarest(self) -> int:
        while self.lowest <= self.part.size:
            if (top := self.tops[self.lowest]) == 0:
                self.lowest += 1
                continue
            variable = self.waiting.items[top - 2]
            self.tops[self.lowest] = self.waiting.items[top - 1]
            if self.degrees[variable] == self.lowest:
                return variable
        return NONE

    def take(self, xor: int, pivot: int) -> None:
        self.xor_states[xor] = TAKEN
        self.order.push(xor)
        self.pivots.push(pivot)
        if pivot == NONE:
            self.leftovers.push(xor)
        else:
            self.variable_states[pivot] = TAKEN
        for position in range(self.xors.starts.items[xor], self.xors.starts.items[xor + 1]):
            self.degrees[self.xors.variables.items[position]] -= 1
            self.queue(self.xors.variables.items[position])
        self.budget.spend(self.xors.width(xor))

    def evaluate(self, values: memoryview) -> None:
        """Give the pivots their values, from those of the inputs."""
        xors = self.xors
        for step in range(self.order.size - 1, -1, -1):
            xor, pivot = self.order.items[step], self.pivots.items[step]
            if pivot != NONE:
                values[pivot] = 0
                value = values[0] & all_bits_if(xors.parities.items[xor])
                for position in range(xors.starts.items[xor], xors.starts.items[xor + 1]):
                    value ^= values[xors.variables.items[position]]
                values[pivot] = value
        self.budget.spend(self.size)

    def substitute(self, sums: memoryview, is_used: memoryview) -> None:
        """Add XORs to sums of variables until only inputs are in them, and flag those XORs."""
        for step in range(self.order.size):
            xor, pivot = self.order.items[step], self.pivots.items[step]
            if pivot != NONE:
                is_used[xor] = sums[pivot] != 0
                if is_used[xor]:
                    self.xors.add_to(sums, xor, sums[pivot])
        self.budget.spend(self.size)
