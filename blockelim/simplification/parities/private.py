"""The *private* variables: those that are free, and in no clauses but those of XORs.

One that is in a single XOR leaves with it. Of the others, some are free in the XORs whatever values
the shared variables have. Each can be flipped together with some pivots, as along a cycle in a
graph. That is a symmetry which leaves the rest of them alone, so all are made false.
"""

from functools import partial

from blockelim.simplification.editor import Editor
from blockelim.simplification.log.reasons import BySymmetry
from blockelim.simplification.parities.system import LinearSystem
from blockelim.simplification.parities.xors import Xors
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import FREE, IMAGES, NONE, SAT
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

ONE = 1


def private_flags(editor: Editor, xors: Xors) -> memoryview:
    store, slots = editor.store, xors.last_variable + 1
    owned, is_private = ints(slots, sparse=True), flags(slots, sparse=True)
    for position in range(0 if editor.quantified else xors.clauses.size):
        clause = xors.clauses.items[position]
        for place in range(clause, clause + store.sizes[clause]):
            variable = variable_of(store.literals[place])
            owned[variable] += 1
            if owned[variable] == store.occurrences_of(variable):
                is_private[variable] = editor.roles[variable] == FREE
        editor.budget.spend(store.sizes[clause])
    return is_private


def private_sides(editor: Editor, xors: Xors) -> Xors:
    """The XORs that have private variables, with only those, and with the parity 0."""
    sides, is_private = Xors(), private_flags(editor, xors)
    for xor in range(xors.count):
        for position in range(xors.starts.items[xor], xors.starts.items[xor + 1]):
            if is_private[xors.variables.items[position]]:
                sides.add_variable(xors.variables.items[position])
        if sides.variables.size > sides.starts.items[sides.count]:
            for position in range(xors.clause_starts.items[xor], xors.clause_starts.items[xor + 1]):
                sides.clauses.push(xors.clauses.items[position])
            sides.close_xor(0)
    return sides


class PrivateVariables:
    def __init__(self, editor: Editor, xors: Xors) -> None:
        self.editor, self.store = editor, editor.store
        self.sides = private_sides(editor, xors)
        self.system = LinearSystem(self.sides, editor.budget)
        self.triangle = self.system.triangle
        self.spares, self.unit, self.witness = Vector(), Vector(), Vector()
        self.gone = self.fixed = 0

    def run(self) -> None:
        while not self.must_stop() and self.triangle.next_part():
            verdict = self.system.solve()
            self.drop_loose_xors()
            if verdict == SAT:
                self.fix_spares()

    def must_stop(self) -> bool:
        return self.editor.budget.spend(1) or self.editor.proof_room < 0

    def drop_loose_xors(self) -> None:
        """Those that the triangle took before it left one over."""
        sides, step = self.sides, 0
        while step < self.triangle.order.size and self.triangle.pivots.items[step] != NONE:
            xor = self.triangle.order.items[step]
            for place in range(sides.clause_starts.items[xor], sides.clause_starts.items[xor + 1]):
                self.drop_clause(sides.clauses.items[place], self.triangle.pivots.items[step])
            step += 1
        self.gone += step

    def drop_clause(self, clause: int, variable: int) -> None:
        position = clause
        while variable_of(self.store.literals[position]) != variable:
            position += 1
        self.editor.drop_with_pivot(clause, self.store.literals[position])

    def fix_spares(self) -> None:
        self.spares.size = 0
        for position in range(self.system.free.size):
            if self.store.cost_of(self.system.free.items[position]) > 0:
                self.spares.push(self.system.free.items[position])
        for position in range(self.spares.size):
            write_witness = partial(self.write_witness, position)
            reason = BySymmetry(self.editor, write_witness, "fixing free variables")
            if self.must_stop() or not self.editor.accepts(reason):
                break
            self.unit.size = 0
            self.unit.push(positive(self.spares.items[position]) ^ 1)
            self.editor.add_by_witness(self.unit, self.witness)
            self.fixed += 1

    def write_witness(self, spare: int) -> bool:
        """What flips with a spare variable is a solution in which no other one is true."""
        system, variables = self.system, self.triangle.variables
        if spare % 64 == 0:
            for position in range(system.free.size):
                system.values[system.free.items[position]] = 0
            for position in range(spare, min(spare + 64, self.spares.size)):
                system.values[self.spares.items[position]] = ONE << position % 64
            system.evaluate()
        self.witness.size = 0
        self.witness.push(IMAGES)
        for position in range(variables.size):
            variable = variables.items[position]
            if system.values[variable] >> spare % 64 & 1 and self.store.cost_of(variable) > 0:
                if variable != self.spares.items[spare]:
                    self.witness.push(positive(variable))
                    self.witness.push(positive(variable) ^ 1)
        self.editor.budget.spend(variables.size // 4)
        return True
