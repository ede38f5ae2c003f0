"""The view of XORs: `bench.view(find_xors)`."""

from blockelim.simplification.log.reasons import Unprovable
from blockelim.simplification.parities.finder import XorFinder
from blockelim.simplification.parities.xors import Xors
from blockelim.simplification.workbench import Workbench
from blockelim.store.problem import XOR, CarriedLine
from blockelim.support.constants import NONE
from blockelim.support.literals import is_negative, variable_of
from blockelim.support.vector import Vector


def find_xors(bench: Workbench) -> Xors:
    finder, editor = XorFinder(bench), bench.editor
    finder.run()
    if xor_lines(bench) and editor.accepts(Unprovable(editor, "a proof cannot use `x` lines")):
        add_lines(bench, finder.xors)
    return finder.xors


def xor_lines(bench: Workbench) -> list[CarriedLine]:
    return [line for line in bench.plan.problem.carried if line.letter == XOR]


def add_lines(bench: Workbench, xors: Xors) -> None:
    """A variable that no clause can hold gets a number past those of the store."""
    original, store = bench.plan.problem.clauses, bench.editor.store
    strangers: dict[int, int] = {}
    named: set[int] = set()
    for line in xor_lines(bench):
        odd: set[int] = set()
        for name in map(abs, line.numbers):
            if (literal := original.literal_of(name)) == NONE:
                odd ^= {strangers.setdefault(name, store.variable_count + 1 + len(strangers))}
            else:
                odd ^= {variable_of(literal)}
                named |= {literal, literal ^ 1}
        for variable in sorted(odd):
            xors.add_variable(variable)
        xors.close_row((1 + sum(number < 0 for number in line.numbers)) % 2)
        bench.editor.budget.spend(len(line.numbers))
    add_units(bench, xors, named)


def add_units(bench: Workbench, xors: Xors, literals: set[int]) -> None:
    """Propagation takes a fixed variable out of the clauses, but not out of a line."""
    store, clauses = bench.editor.store, Vector()
    for literal in sorted(literals):
        if store.counts[literal] == 1:
            store.gather(literal, clauses)
            if store.sizes[clauses.pop()] == 1:
                xors.add_variable(variable_of(literal))
                xors.close_row(is_negative(literal) ^ 1)
