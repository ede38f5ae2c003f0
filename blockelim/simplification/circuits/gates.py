"""The gate view: sets of clauses that give one variable a value for all values of its inputs.

Gate `g` has `outputs[g]`, the clauses from `clause_starts[g]` and the variables from
`input_starts[g]`, up to those of the next gate. A variable may be the output of several gates,
and gates may form cycles. The view holds until a clause is removed or moved.
"""

from blockelim.store.changing import ChangingClauses
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.literals import variable_of
from blockelim.support.vector import Vector


class Gates:
    def __init__(self, store: ChangingClauses) -> None:
        self.store = store
        self.count, self.end = 0, store.used
        self.outputs, self.clauses, self.inputs = Vector(), Vector(), Vector()
        self.clause_starts, self.input_starts = Vector(), Vector()
        self.clause_starts.push(0)
        self.input_starts.push(0)
        self.first_gates = ints(store.variable_count + 1)  # by output, counted from 1
        self.is_taken = flags(store.used)  # by clause
        self.taken_counts = ints(store.variable_count + 1)

    def gate_of(self, variable: int) -> int:
        return self.first_gates[variable] - 1

    def clauses_of(self, gate: int) -> list[list[int]]:
        first, end = self.clause_starts.items[gate], self.clause_starts.items[gate + 1]
        return [self.store.literals_of(self.clauses.items[place]) for place in range(first, end)]

    def take_clause(self, clause: int) -> None:
        """Add to the gate that is being made."""
        self.clauses.push(clause)
        if not self.is_taken[clause]:
            self.is_taken[clause] = 1
            for position in range(clause, clause + self.store.sizes[clause]):
                self.taken_counts[variable_of(self.store.literals[position])] += 1

    def close_gate(self, output: int) -> None:
        self.outputs.push(output)
        self.clause_starts.push(self.clauses.size)
        self.input_starts.push(self.inputs.size)
        self.count += 1
        if self.gate_of(output) == NONE:
            self.first_gates[output] = self.count

    def untaken_count(self, variable: int) -> int:
        """How many of its clauses are in no gate."""
        return self.store.occurrences_of(variable) - self.taken_counts[variable]
