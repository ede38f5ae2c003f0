"""The view of XORs: `bench.view(find_xors)`."""

from blockelim.simplification.constraints.constraint import Parity
from blockelim.simplification.log.reasons import Unprovable
from blockelim.simplification.parities.finder import XorFinder
from blockelim.simplification.parities.xors import Xors
from blockelim.simplification.workbench import Workbench
from blockelim.store.carried import XOR
from blockelim.support.constants import OBJECT_STEPS
from blockelim.support.literals import is_negative, variable_of
from blockelim.support.vector import Vector


def find_xors(bench: Workbench) -> Xors:
    finder, editor = XorFinder(bench), bench.editor
    finder.run()
    has_lines = bench.plan.problem.carried.count_of(XOR) > 0
    if has_lines and editor.accepts(Unprovable(editor, "a proof cannot use `x` lines")):
        add_lines(bench, finder.xors)
    return finder.xors


def add_lines(bench: Workbench, xors: Xors) -> None:
    bench.constraints.read_lines()
    store, budget, named = bench.editor.store, bench.editor.budget, set[int]()
    for line in bench.constraints.lines:
        if budget.spend_freely(OBJECT_STEPS * len(line.inputs)):
            return
        if isinstance(line.meaning, Parity):
            for literal in line.inputs:
                xors.add_variable(variable_of(literal))
            xors.close_xor(line.meaning.is_odd)
            named.update(n for n in line.inputs if variable_of(n) <= store.variable_count)
    add_units(bench, xors, [literal ^ sign for literal in sorted(named) for sign in (0, 1)])


def add_units(bench: Workbench, xors: Xors, literals: list[int]) -> None:
    """Propagation takes a fixed variable out of the clauses, but not out of a line."""
    store, clauses = bench.editor.store, Vector()
    for literal in literals:
        if store.counts[literal] == 1:
            store.gather(literal, clauses)
            if store.sizes[clauses.pop()] == 1:
                xors.add_variable(variable_of(literal))
                xors.close_xor(is_negative(literal) ^ 1)
