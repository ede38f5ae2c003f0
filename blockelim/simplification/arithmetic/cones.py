"""The circuit below some literals, as sweeping has left it.

A merged variable is read as its representative, which lies no higher.
"""

from collections.abc import Callable, Iterable
from functools import cached_property

from blockelim.simplification.arithmetic.adders import Adder, adders_in_netlist
from blockelim.simplification.meter import Meter
from blockelim.simplification.techniques.sweeping import Sweep
from blockelim.support.literals import positive, variable_of

Pair = tuple[int, int]


class Cones:
    def __init__(self, sweep: Sweep, roots: list[int], meter: Meter) -> None:
        self.sweep, self.netlist, self.meter = sweep, sweep.netlist, meter
        self.budget = sweep.budget
        self.representative = sweep.merger.representative
        cone = self.netlist.cone(roots)
        # The lowest bit of a word is in the cone of no higher one, yet its adder matters.
        self.size, self.variables = len(cone), self.netlist.decided_by(cone)
        self.members = {0, *self.variables}

    def open_pairs(self) -> list[Pair]:
        pairs = self.sweep.candidates.pairs()
        return [pair for pair in pairs if self.members.issuperset(map(variable_of, pair))]

    def height_of(self, literal: int) -> tuple[int, bool]:
        """A leader is the lowest of its class."""
        is_follower = self.sweep.candidates.leader_of(literal) != literal
        return self.netlist.depths[variable_of(literal)], is_follower

    @cached_property
    def adders(self) -> list[Adder]:
        """With their own variables, since a merge may have torn one apart."""
        return adders_in_netlist(self.netlist, self.variables, self.budget)

    def inputs_of(self, variable: int) -> list[int]:
        """Those of its gate, as literals."""
        return [self.representative(positive(n)) for n in self.netlist.inputs_of(variable)]

    def cubes_of(self, literal: int) -> list[list[int]]:
        """The literal of a gate's output is true just if all of one cube are."""
        clauses = self.netlist.gates.clauses_of(self.netlist.gate_of(variable_of(literal)))
        return [
            [self.representative(other ^ 1) for other in clause if other != literal]
            for clause in clauses
            if literal in clause
        ]

    def simpler_cubes(self, variable: int) -> tuple[int, list[list[int]]]:
        """The sign of its literal that has fewer cubes, and those."""
        plus, minus = self.cubes_of(positive(variable)), self.cubes_of(positive(variable) ^ 1)
        return (0, plus) if len(plus) <= len(minus) else (1, minus)


def depth_first(
    roots: Iterable[int], inputs_of: Callable[[int], Iterable[int]], seen: set[int]
) -> list[int]:
    """The variables of some literals and of those below, inputs first, but for those seen."""
    order, path = [], [(0, iter(roots))]
    while path:
        for variable in map(variable_of, path[-1][1]):
            if variable not in seen and variable != 0:
                seen.add(variable)
                path.append((variable, iter(inputs_of(variable))))
                break
        else:
            order.append(path.pop()[0])
    return order[:-1]
