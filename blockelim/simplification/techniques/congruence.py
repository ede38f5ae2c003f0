"""Congruence closure: gates with the same clauses over equal inputs have equal outputs.

A *reading* is a gate with one variable taken for its output; an XOR has one for each variable.
Readings are hashed by the representatives of their inputs, and hashed again when one of those
is merged. The variable with fewer readers gives way, so that the whole is nearly linear.
An XOR of two equal variables is a constant, which is what refutes a miter.
"""

from blockelim.simplification.circuits.gates import Gates
from blockelim.simplification.circuits.merger import Merger
from blockelim.simplification.circuits.view import gates_for
from blockelim.simplification.technique import Technique
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import ALWAYS, FAILS
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

STEPS_PER_LITERAL = 6
STEPS_PER_SUCCESS = 2000
MOST_CONFLICTS = 200
END = 0


class Congruence(Technique):
    def run(self) -> None:
        gates = gates_for(self)
        if gates.count > 1:
            self.allow(STEPS_PER_LITERAL, STEPS_PER_SUCCESS)
            Closure(self, gates).run()


class Closure:
    def __init__(self, technique: Technique, gates: Gates) -> None:
        self.technique = technique
        self.store = technique.store
        self.gates = gates
        self.merger = Merger(technique.editor, gates)
        self.table = HashTable(gates.count)
        self.hashed = Vector()  # for each value of the table: a gate, and its output literal
        self.waiting = Vector()
        self.is_waiting = flags(gates.count)
        self.reader_counts = ints(self.store.variable_count + 1)
        self.reader_counts[0] = gates.inputs.size + gates.count + 1  # the constant never gives way
        self.first_readers = ints(self.store.variable_count + 1)
        self.readers = Vector()  # linked lists, of pairs: the next place, and a gate
        self.readers.push(END)

    def run(self) -> None:
        gates = self.gates
        for gate in range(gates.count):
            for place in range(gates.input_starts.items[gate], gates.input_starts.items[gate + 1]):
                self.add_reader(gates.inputs.items[place], gate)
            if gates.is_parity(gate):
                self.add_reader(gates.outputs.items[gate], gate)
            self.wake(gate)
        done = 0
        while done < self.waiting.size and not self.technique.must_stop():
            self.examine(self.waiting.items[done])
            done += 1

    def add_reader(self, variable: int, gate: int) -> None:
        self.readers.push(self.first_readers[variable])
        self.readers.push(gate)
        self.first_readers[variable] = self.readers.size - 2
        self.reader_counts[variable] += 1

    def wake(self, gate: int) -> None:
        if not self.is_waiting[gate]:
            self.is_waiting[gate] = 1
            self.waiting.push(gate)

    def examine(self, gate: int) -> None:
        gates = self.gates
        self.is_waiting[gate] = 0
        self.look_up(gate, gates.outputs.items[gate])
        if gates.is_parity(gate):
            for place in range(gates.input_starts.items[gate], gates.input_starts.items[gate + 1]):
                self.look_up(gate, gates.inputs.items[place])
            if gates.input_starts.items[gate + 1] - gates.input_starts.items[gate] == 2:
                self.fix_if_constant(gate, gates.input_starts.items[gate])

    def fix_if_constant(self, gate: int, first_input: int) -> None:
        merger = self.merger
        one = variable_of(merger.representative(positive(self.gates.inputs.items[first_input])))
        other = merger.representative(positive(self.gates.inputs.items[first_input + 1]))
        output = merger.representative(positive(self.gates.outputs.items[gate]))
        if one == variable_of(other) and variable_of(output) != 0:
            merger.load(gate)
            if not self.try_merging(output, ALWAYS ^ 1):
                self.try_merging(output, ALWAYS)
            merger.prover.close_window()

    def look_up(self, gate: int, output: int) -> None:
        literal = positive(output)
        plus, minus = self.hash_of_side(gate, literal), self.hash_of_side(gate, literal ^ 1)
        literal += plus < minus
        key = wrapped(scrambled(max(plus, minus)) + min(plus, minus))
        place = self.table.first_with(key, self.hashed.size + 1) - 1
        if place == self.hashed.size:
            self.hashed.push(gate)
            self.hashed.push(literal)
        else:
            self.merge(gate, literal, self.hashed.items[place], self.hashed.items[place + 1])

    def hash_of_side(self, gate: int, output: int) -> int:
        """Of the other literals in the clauses that have this one."""
        total, starts = 0, self.gates.clause_starts
        for position in range(starts.items[gate], starts.items[gate + 1]):
            clause, others, has_output = self.gates.clauses.items[position], 0, False
            for place in range(clause, clause + self.store.sizes[clause]):
                literal = self.store.literals[place]
                if literal == output ^ 1:
                    break
                if literal == output:
                    has_output = True
                else:
                    others = wrapped(others + scrambled(self.merger.representative(literal)))
            if has_output:
                total = wrapped(total + scrambled(others))
                self.technique.budget.steps += self.store.sizes[clause]
        return total

    def merge(self, gate: int, output: int, other_gate: int, other_output: int) -> None:
        merger = self.merger
        literal, kept = merger.representative(output), merger.representative(other_output)
        if literal == kept or variable_of(literal) == variable_of(kept) == 0:
            return
        if self.reader_counts[variable_of(literal)] > self.reader_counts[variable_of(kept)]:
            literal, kept = kept, literal
        merger.load(gate)
        merger.load(other_gate)
        self.try_merging(literal, kept)
        merger.prover.close_window()

    def try_merging(self, literal: int, kept: int) -> bool:
        is_equal = self.merger.tell_apart(literal, kept, MOST_CONFLICTS) == FAILS
        if is_equal:
            self.technique.count_success()
            self.hand_over_readers(variable_of(literal), variable_of(kept))
        return is_equal

    def hand_over_readers(self, variable: int, kept: int) -> None:
        place = self.first_readers[variable] if variable != kept else END
        while place != END:
            following = self.readers.items[place]
            self.wake(self.readers.items[place + 1])
            self.readers.items[place] = self.first_readers[kept]
            self.first_readers[kept] = place
            self.reader_counts[kept] += 1
            place = following
