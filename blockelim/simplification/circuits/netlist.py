"""One gate for each variable, with no cycle, in an order that puts inputs first.

A variable with no gate here is an input of the circuit. A gate that would close a cycle is
left out. The order is by depth, so that the first of some equal variables has the lowest cone.
"""

from blockelim.simplification.circuits.gates import Gates
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.hashing import scrambled
from blockelim.support.literals import variable_of
from blockelim.support.vector import Vector

UNSEEN, ON_PATH, INPUT = 0, -1, 1  # any other depth is that of a gate


class Netlist:
    def __init__(self, gates: Gates, budget: Budget) -> None:
        self.gates = gates
        self.depths = ints(gates.store.variable_count + 1)
        self.path = Vector()  # for each variable on the way: it, and the place of its next input
        self.finished, self.gate_count = Vector(), 0
        self.find_depths(budget)
        self.variables = self.sorted_by_depth()

    def find_depths(self, budget: Budget) -> None:
        for gate in range(self.gates.count):
            self.enter(self.gates.outputs.items[gate])
            while self.path.size > 0:
                if budget.spend(1):
                    return
                self.advance()

    def gate_of(self, variable: int) -> int:
        return self.gates.gate_of(variable) if self.depths[variable] > INPUT else NONE

    def inputs_of(self, variable: int) -> list[int]:
        if (gate := self.gate_of(variable)) == NONE:
            return []
        first, end = self.gates.input_starts.items[gate], self.gates.input_starts.items[gate + 1]
        return [self.gates.inputs.items[place] for place in range(first, end)]

    def sample(self, count: int) -> list[int]:
        """Outputs of gates, drawn at random."""
        first = self.variables.size - self.gate_count
        return [self.variables.items[first + scrambled(n) % self.gate_count] for n in range(count)]

    def constraints(self) -> Vector:
        """The clauses that the formula had beside these gates."""
        gates, store, found = self.gates, self.gates.store, Vector()
        is_in_gate = flags(store.used)
        for position in range(self.variables.size):
            if (gate := self.gate_of(self.variables.items[position])) != NONE:
                first, end = gates.clause_starts.items[gate], gates.clause_starts.items[gate + 1]
                for place in range(first, end):
                    is_in_gate[gates.clauses.items[place]] = 1
        for age in range(store.clauses.size):
            clause = store.clauses.items[age]
            if clause < gates.end and store.sizes[clause] > 0 and not is_in_gate[clause]:
                found.push(clause)
        return found

    def cone(self, roots: list[int]) -> list[int]:
        """The variables of some literals and all below, in the netlist's order."""
        is_in, gates = flags(len(self.depths)), self.gates
        for root in roots:
            is_in[variable_of(root)] = 1
        for position in range(self.variables.size - 1, -1, -1):
            variable = self.variables.items[position]
            if is_in[variable] and (gate := self.gate_of(variable)) != NONE:
                first, end = gates.input_starts.items[gate], gates.input_starts.items[gate + 1]
                for place in range(first, end):
                    is_in[gates.inputs.items[place]] = 1
        return self.flagged(is_in)

    def decided_by(self, cone: list[int]) -> list[int]:
        """A cone, and the gates that read nothing else, in the netlist's order."""
        is_in, gates = flags(len(self.depths)), self.gates
        for variable in cone:
            is_in[variable] = 1
        for position in range(self.variables.size):
            variable = self.variables.items[position]
            if (gate := self.gate_of(variable)) != NONE:
                first, end = gates.input_starts.items[gate], gates.input_starts.items[gate + 1]
                is_in[variable] = 1
                for place in range(first, end):
                    is_in[variable] &= is_in[gates.inputs.items[place]]
        return self.flagged(is_in)

    def flagged(self, is_in: memoryview) -> list[int]:
        found = []
        for position in range(self.variables.size):
            if is_in[self.variables.items[position]]:
                found.append(self.variables.items[position])
        return found

    def enter(self, variable: int) -> None:
        if self.depths[variable] != UNSEEN:
            return
        gate = self.gates.gate_of(variable)
        if gate == NONE:
            self.finish(variable, INPUT)
        else:
            self.depths[variable] = ON_PATH
            self.path.push(variable)
            self.path.push(self.gates.input_starts.items[gate])

    def advance(self) -> None:
        gates, path = self.gates, self.path
        variable, place = path.items[path.size - 2], path.items[path.size - 1]
        gate = gates.gate_of(variable)
        if place < gates.input_starts.items[gate + 1]:
            path.items[path.size - 1] += 1
            self.enter(gates.inputs.items[place])
        else:
            path.size -= 2
            self.finish(variable, self.depth_of(gate))

    def depth_of(self, gate: int) -> int:
        gates, deepest = self.gates, INPUT
        for place in range(gates.input_starts.items[gate], gates.input_starts.items[gate + 1]):
            depth = self.depths[gates.inputs.items[place]]
            if depth == ON_PATH:
                return INPUT
            deepest = max(deepest, depth)
        return deepest + 1

    def finish(self, variable: int, depth: int) -> None:
        self.depths[variable] = depth
        self.gate_count += depth > INPUT
        self.finished.push(variable)

    def sorted_by_depth(self) -> Vector:
        finished, starts, result = self.finished, ints(self.finished.size + 2), Vector()
        for position in range(finished.size):
            starts[self.depths[finished.items[position]] + 1] += 1
            result.push(0)
        for depth in range(1, finished.size + 2):
            starts[depth] += starts[depth - 1]
        for position in range(finished.size):
            depth = self.depths[finished.items[position]]
            result.items[starts[depth]] = finished.items[position]
            starts[depth] += 1
        return result
