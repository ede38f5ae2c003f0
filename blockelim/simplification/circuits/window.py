"""Compares two literals on the top of their cones, which grows breadth first in the solver.

What holds in a window holds in the formula. A model of it is a counterexample only once the
window is *whole*, with the cones down to the inputs. A merged variable is read as its
representative. If their gates lie far apart, the variable is *distant*, and both come in.
"""

from blockelim.simplification.circuits.merger import Merger
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.simplification.circuits.simulation import Simulation
from blockelim.simplification.limits import Limits
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE, SAT, UNDECIDED, UNSAT
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

MOST_CONFLICTS = 1 << 40  # no budget reaches this, and C can still multiply it


class Window:
    def __init__(
        self, netlist: Netlist, simulation: Simulation, merger: Merger, limits: Limits
    ) -> None:
        self.netlist, self.simulation, self.merger = netlist, simulation, merger
        self.prover = merger.prover
        self.first = self.growth = limits.window_growth
        self.small = self.first * self.growth  # for a lookalike
        self.near = self.small * self.growth  # in a larger one, a conflict costs more
        self.limits = limits
        self.is_distant = flags(netlist.gates.store.variable_count + 1, sparse=True)
        self.is_border = flags(len(self.is_distant), sparse=True)
        self.size = 0  # how many of the prover's variables have their gates in it
        self.inputs = Vector()  # those of them that have none

    def within(self, borders: set[int]) -> "Window":
        """One that reads each gate as it stands, and these variables as inputs."""
        window = Window(self.netlist, self.simulation, Merger(self.merger.editor), self.limits)
        for variable in borders:
            window.is_border[variable] = 1
        return window

    def reset_conflicts(self) -> None:
        self.near_conflicts = self.limits.near_conflicts
        self.far_conflicts = self.limits.far_conflicts

    def raise_conflicts(self) -> None:
        self.near_conflicts = min(4 * self.near_conflicts, MOST_CONFLICTS)
        self.far_conflicts = min(4 * self.far_conflicts, MOST_CONFLICTS)

    def compare(self, variable: int, other: int, largest: int) -> int:
        """`UNSAT` merges the two, and `SAT` leaves a counterexample in the solver."""
        size, kept = self.first, self.merger.representative(other)
        self.clear()
        self.admit(variable)
        self.admit(variable_of(kept))
        self.admit(variable_of(other))
        while True:
            self.widen(size)
            conflicts = self.near_conflicts if size <= self.near else self.far_conflicts
            verdict = self.merger.tell_apart(positive(variable), kept, conflicts)
            if verdict != SAT or self.size == self.prover.variables.size:
                return verdict
            if size >= largest:
                return UNDECIDED
            size *= self.growth

    def implies(self, clauses: list[list[int]], largest: int, conflicts: int) -> bool:
        """Whether the gates near some clauses imply them. It leaves no trace in the proof."""
        size, solver = self.first, self.prover.solver
        self.clear()
        for clause in clauses:
            for literal in clause:
                self.admit(variable_of(literal))
        for clause in clauses:
            verdict = SAT
            while verdict != UNSAT:
                self.widen(size)
                solver.assumptions.size = 0
                for literal in clause:
                    solver.assumptions.push(self.prover.inner(literal) ^ 1)
                verdict = solver.solve(conflicts)
                if verdict != UNSAT:
                    if verdict != SAT or size >= min(largest, self.prover.variables.size):
                        return False
                    size *= self.growth
        return True

    def try_constraints(self, size: int) -> int:
        """The clauses outside the gates, such as a miter's outputs, may be false by now."""
        verdict = self.solve_constraints(size, self.far_conflicts)
        if verdict == UNSAT and self.prover.has_room_for_lemmas():
            self.prover.log_lemmas()
            self.merger.editor.refute()
        return verdict

    def is_refuted_by(self, pairs: list[tuple[int, int]]) -> bool:
        """Whether those clauses would be false, if each literal were merged into its partner."""
        window = self.within(set())
        window.merger.parents[:] = self.merger.parents
        for literal, kept in pairs:
            window.merger.suppose_equal(literal, kept)
        return window.solve_constraints(len(self.is_border), self.limits.far_conflicts) == UNSAT

    def solve_constraints(self, size: int, conflicts: int) -> int:
        constraints, solver = self.netlist.constraints(), self.prover.solver
        self.clear()
        for position in range(constraints.size):
            if solver.budget.spend(1):
                return UNDECIDED
            self.merger.load_clause(constraints.items[position])
        self.widen(size)
        solver.assumptions.size = 0
        return solver.solve(conflicts)

    def clear(self) -> None:
        self.prover.close_window()
        self.size = self.inputs.size = 0

    def has_grown(self) -> bool:
        return self.size > self.first

    def admit(self, variable: int) -> None:
        if variable != 0:
            self.prover.inner(positive(variable))

    def widen(self, size: int) -> None:
        """Simulated values are phases that no gate contradicts."""
        variables, solver, first = self.prover.variables, self.prover.solver, self.size
        while self.size < min(size, variables.size) and not solver.budget.spend(1):
            variable = variables.items[self.size]
            self.size += 1
            if self.netlist.gate_of(variable) == NONE or self.is_border[variable]:
                self.inputs.push(variable)
            else:
                self.load_gate(self.netlist.gate_of(variable))
        solver.backtrack(0)
        for place in range(first, variables.size):
            solver.phases[place + 1] = ~self.simulation.values[variables.items[place]] & 1

    def load_gate(self, gate: int) -> None:
        gates = self.netlist.gates
        for place in range(gates.clause_starts.items[gate], gates.clause_starts.items[gate + 1]):
            self.merger.load_clause(gates.clauses.items[place])
        for place in range(gates.input_starts.items[gate], gates.input_starts.items[gate + 1]):
            if self.is_distant[gates.inputs.items[place]]:
                self.admit(gates.inputs.items[place])
