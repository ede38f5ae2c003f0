"""Derives units and binary clauses from a *window*: some clauses of the formula, in a solver.

The solver's lemmas reach the log only once they have proved something. When the window closes
they leave it again, last first, so that each still follows from those before it. Until then,
the window's clauses must stay in the formula.
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.log import ADD_IMPLIED, DROP_IMPLIED
from blockelim.simplification.search.solver import Solver
from blockelim.support.buffers import ints
from blockelim.support.literals import signed_like, variable_of
from blockelim.support.vector import Vector

MOST_BYTES_PER_LITERAL = 12  # a sign, ten digits and a space


class Prover:
    def __init__(self, editor: Editor, spare_variables: int = 0) -> None:
        self.editor = editor
        self.solver = Solver(editor.store.variable_count + spare_variables, editor.budget)
        self.inner_variables = ints(editor.store.variable_count + 1, sparse=True)
        self.variables = Vector()  # those of the formula, in the solver's order
        self.logged = Vector()  # where the solver has each lemma that is in the log
        self.unlogged = 0  # where it has the first that is not
        self.lemma = Vector()

    def inner(self, literal: int) -> int:
        """The solver's literal for one of the formula."""
        variable = variable_of(literal)
        if self.inner_variables[variable] == 0:
            self.inner_variables[variable] = self.solver.new_variable()
            self.variables.push(variable)
        return signed_like(literal, self.inner_variables[variable])

    def outer(self, literal: int) -> int:
        return signed_like(literal, self.variables.items[variable_of(literal) - 1])

    def falsify(self, one: int, other: int, most_conflicts: int) -> int:
        """Look for a model in which both literals are false. They may be the same one."""
        self.solver.assumptions.size = 0
        self.solver.assumptions.push(self.inner(one) ^ 1)
        self.solver.assumptions.push(self.inner(other) ^ 1)
        return self.solver.solve(most_conflicts)

    def has_room_for_lemmas(self) -> bool:
        """Whether the proof can take them, and their deletions. If not, the turn must stop."""
        words = 2 * self.solver.lemmas.size - self.unlogged
        if MOST_BYTES_PER_LITERAL * words > self.editor.proof_room:
            self.editor.proof_room = -1
        return self.editor.proof_room >= 0

    def log_lemmas(self) -> None:
        """Afterwards, whatever the solver has refuted is refuted by unit propagation."""
        while self.unlogged < self.solver.lemmas.size:
            self.logged.push(self.unlogged)
            self.record(ADD_IMPLIED, self.unlogged)
            self.unlogged += self.lemma.size + 1

    def record(self, step: int, start: int) -> None:
        self.lemma.size = 0
        while (literal := self.solver.lemmas.items[start + self.lemma.size]) != 0:
            self.lemma.push(self.outer(literal))
        self.editor.record(step, self.lemma, self.editor.no_witness)

    def close_window(self) -> None:
        while self.logged.size > 0:
            self.record(DROP_IMPLIED, self.logged.pop())
        while self.variables.size > 0:
            self.inner_variables[self.variables.pop()] = 0
        self.unlogged = 0
        self.solver.clear()
