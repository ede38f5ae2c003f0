"""Tries all values of the inputs, for the pairs or the constraints whose cones have few.

The cost is known beforehand, so a search starts only if it can finish.
"""

from collections.abc import Iterator

from blockelim.simplification.arithmetic import GATE_STEPS, MOST_INPUTS
from blockelim.simplification.arithmetic.cones import Cones, Pair
from blockelim.simplification.arithmetic.enumeration import Enumeration, steps_for
from blockelim.simplification.arithmetic.kernel import AND, XOR
from blockelim.simplification.arithmetic.program import (
    FALSE,
    TRUE,
    Program,
    Shortcuts,
    shortcuts_in,
)
from blockelim.simplification.meter import Meter
from blockelim.simplification.techniques.sweeping import Sweep
from blockelim.support.constants import NONE
from blockelim.support.literals import positive, variable_of

Support = frozenset[int]


def narrow_pairs(cones: Cones, pairs: list[Pair]) -> dict[Support, list[Pair]]:
    """Those that depend on few inputs, by these."""
    supports: dict[int, Support] = {0: frozenset()}

    def support_of(literals: list[int] | Pair) -> Support | None:
        if any(variable_of(literal) not in supports for literal in literals):
            return None
        union = frozenset().union(*(supports[variable_of(literal)] for literal in literals))
        return union if len(union) <= MOST_INPUTS else None

    for variable in cones.variables:
        if cones.budget.spend(2 * GATE_STEPS):
            break
        inputs = cones.inputs_of(variable)
        if (support := support_of(inputs) if inputs else frozenset([variable])) is not None:
            supports[variable] = support
    groups: dict[Support, list[Pair]] = {}
    for pair in pairs:
        if support := support_of(pair):
            groups.setdefault(support, []).append(pair)
    return groups


def trials_of(cones: Cones, groups: dict[Support, list[Pair]]) -> Iterator["Trial"]:
    """One for each set of inputs, the widest first, with all pairs that need no others."""
    shortcuts = shortcuts_in(cones) if groups else {}
    for support in sorted(groups, key=len, reverse=True):
        covered = [pair for other in groups if other <= support for pair in groups[other]]
        trial = Trial(cones, shortcuts, [literal for pair in covered for literal in pair])
        for pair in covered:
            trial.ask_whether_equal(pair)
        if cones.budget.spend(GATE_STEPS * (len(groups) + 10 * trial.cone_size)):
            return
        yield trial


def trial_of_constraints(sweep: Sweep, meter: Meter) -> "Trial":
    constraints = map(sweep.netlist.gates.store.literals_of, sweep.netlist.constraints().to_list())
    clauses = [list(map(sweep.merger.representative, clause)) for clause in constraints]
    roots = [literal for clause in clauses for literal in clause]
    cones = Cones(sweep, roots, meter)
    trial = Trial(cones, shortcuts_in(cones), roots)
    trial.ask_for_model(clauses)
    return trial


class Trial:
    """A program whose last result is set where a *question* is."""

    def __init__(self, cones: Cones, shortcuts: Shortcuts, roots: list[int]) -> None:
        self.sweep, self.budget = cones.sweep, cones.budget
        self.program, self.result = Program(cones, shortcuts, roots), FALSE
        self.inputs, self.cone_size = self.program.inputs, len(cones.netlist.cone(roots))
        self.questions: dict[Pair, int] = {}  # the operation that compares a pair

    def ask_whether_equal(self, pair: Pair) -> None:
        program = self.program
        difference = program.add(XOR, *map(program.value_of, pair))
        self.questions[pair] = len(program.operations)
        self.result = program.any_of([self.result, program.add(AND, difference, TRUE)])

    def ask_for_model(self, clauses: list[list[int]]) -> None:
        program, self.result = self.program, TRUE
        for clause in clauses:
            is_true = program.any_of(list(map(program.value_of, clause)))
            self.result = program.add(AND, self.result, is_true)

    def steps(self) -> int:
        return steps_for(len(self.inputs), len(self.program.operations) + 1)

    def run(self) -> bool:
        """Whether all values were tried. A pair that differs is dropped, and a model ends it."""
        self.program.add(AND, self.result, TRUE)
        words, row_count = self.program.assemble()
        enumeration = Enumeration(words, len(self.inputs), row_count, self.budget)
        while (values := enumeration.search()) != NONE:
            inputs = enumerate(self.inputs)
            self.sweep.try_input([positive(n) ^ (~values >> place & 1) for place, n in inputs])
            value_of = self.sweep.simulation.value_of
            refuted = [pair for pair in self.questions if value_of(pair[0]) != value_of(pair[1])]
            for pair in refuted:
                enumeration.silence(self.questions.pop(pair))
            if not refuted or not self.questions or self.sweep.is_over():
                return False
        return enumeration.is_complete()
