"""Compares literals by their decision diagrams over the inputs, and proves them equal so.

The inputs are ordered as a depth-first walk from the lowest pair meets them, which keeps the bits
of one column together. It takes the deepest gate first, so that the steps of a chain share nodes.
"""

from functools import reduce

from blockelim.simplification.arithmetic import GATE_STEPS
from blockelim.simplification.arithmetic.cones import Cones, Pair, depth_first
from blockelim.simplification.constraints.diagrams import Diagrams, TooLargeError
from blockelim.simplification.constraints.justifier import Justifier
from blockelim.simplification.editor import Editor
from blockelim.simplification.log.reasons import Reason
from blockelim.support.constants import ALWAYS, NEVER, NONE
from blockelim.support.literals import is_negative, positive, variable_of


class ConeDiagrams:
    def __init__(self, cones: Cones, most_steps: int) -> None:
        self.cones, self.diagrams = cones, Diagrams(cones.budget, cones.budget.steps + most_steps)
        self.edges, self.seen = {0: ALWAYS}, {0}

    def edge_of(self, literal: int) -> int:
        if variable_of(literal) not in self.edges:
            for variable in depth_first([literal], self.deepest_first, self.seen):
                if self.cones.budget.spend(5 * GATE_STEPS):
                    raise TooLargeError
                if self.cones.netlist.gate_of(variable) == NONE:
                    self.edges[variable] = self.diagrams.edge_of(positive(variable))
                else:
                    self.edges[variable] = self.edge_of_gate(variable)
        return self.edges[variable_of(literal)] ^ is_negative(literal)

    def deepest_first(self, variable: int) -> list[int]:
        return sorted(self.cones.inputs_of(variable), key=self.cones.height_of, reverse=True)

    def edge_of_gate(self, variable: int) -> int:
        sign, cubes = self.cones.simpler_cubes(variable)
        edges = (reduce(self.diagrams.conjoin, map(self.edge_of, cube), ALWAYS) for cube in cubes)
        return reduce(self.diagrams.disjoin, edges, NEVER) ^ sign

    def difference(self, one: int, other: int) -> list[int]:
        """Values of inputs under which two unequal edges differ."""
        diagrams, literals = self.diagrams, []
        while level := max(diagrams.level_of(one), diagrams.level_of(other)):
            value = diagrams.cofactor(one, level, 1) != diagrams.cofactor(other, level, 1)
            literals.append(positive(diagrams.variables[level]) ^ (not value))
            one, other = (diagrams.cofactor(edge, level, value) for edge in (one, other))
        return literals


def equal_diagrams(cones: Cones, pairs: list[Pair], most_steps: int) -> list[Pair]:
    """It ends at the first diagram that is too large. A difference goes to the simulation."""
    built, sweep, found = ConeDiagrams(cones, most_steps), cones.sweep, []
    try:
        for literal, _ in pairs:
            while (leader := cones.representative(sweep.candidates.leader_of(literal))) != literal:
                edges = built.edge_of(literal), built.edge_of(leader)
                if edges[0] == edges[1]:
                    found.append((literal, leader))
                    cones.meter.reward(1)
                    break
                sweep.try_input(built.difference(*edges))
                if sweep.is_over():
                    return found
    except (TooLargeError, RecursionError):
        pass
    return found


class ProvedDiagrams(ConeDiagrams):
    """With lemmas that say of each variable that it equals its diagram."""

    def __init__(self, cones: Cones, editor: Editor) -> None:
        super().__init__(cones, cones.budget.steps_left())
        self.justifier = Justifier(self.diagrams, editor)

    def edge_of_gate(self, variable: int) -> int:
        edge = super().edge_of_gate(variable)
        for sign in (0, 1):
            if self.implying(positive(variable) ^ sign) != edge ^ sign:
                raise TooLargeError  # a gate with a hole, where both signs are forced
        return edge

    def implying(self, literal: int) -> int:
        """The union of the cubes that make it true, with the lemma that says so."""
        diagrams, justifier, union = self.diagrams, self.justifier, NEVER
        for cube in self.cones.cubes_of(literal):
            edge = ALWAYS
            for factor in map(self.edge_of, cube):
                before, edge = edge, diagrams.conjoin(edge, factor)
                justifier.tautology(NEVER, edge ^ 1, before)
                justifier.tautology(NEVER, edge ^ 1, factor)
            justifier.derive([edge ^ 1], [literal])
            before, union = union, diagrams.disjoin(union, edge)
            justifier.tautology(union ^ 1, before, edge)
            justifier.derive([union ^ 1], [literal])
        return union


class EqualCones(Reason):
    """However the pairs were found equal, it is their diagrams that prove it."""

    excuse = "arithmetic left out some steps, which are too dear to prove"

    def __init__(self, editor: Editor, cones: Cones, pairs: list[Pair]) -> None:
        super().__init__(editor)
        self.cones, self.pairs = cones, pairs

    def prove(self) -> bool:
        built = ProvedDiagrams(self.cones, self.editor)
        try:
            if any(built.edge_of(one) != built.edge_of(other) for one, other in self.pairs):
                return False
            built.justifier.write(self.lemmas)
        except (TooLargeError, RecursionError):
            return False
        return True
