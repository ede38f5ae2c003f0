"""`bench.view(find_constraints)` searches what no constraint of the store has taken."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from blockelim.simplification.constraints.finding.blocks import Blocks
from blockelim.simplification.constraints.finding.cliques import Cliques
from blockelim.simplification.constraints.finding.exclusions import Exclusions
from blockelim.simplification.constraints.finding.found import Found
from blockelim.simplification.constraints.finding.islands import Islands
from blockelim.simplification.constraints.finding.stretches import Stretches
from blockelim.simplification.constraints.finding.subsets import Subsets
from blockelim.simplification.constraints.limits import WEIGHTED_SLACK
from blockelim.simplification.constraints.store import Constraints
from blockelim.simplification.limits import Effort
from blockelim.simplification.workbench import Workbench


def find_constraints(bench: Workbench) -> Constraints:
    constraints, search = bench.constraints, Search(bench)
    constraints.read_lines()
    search.in_order()
    search.for_weighted_sums()
    search.in_any_order()
    # A clique through auxiliary variables may have turned out to be a block.
    new = search.found.constraints
    blocked = {frozenset(constraint.inputs) for constraint in new if constraint.auxiliaries}
    for each in new:
        if each.auxiliaries or each.is_equal or frozenset(each.inputs) not in blocked:
            constraints.add(each)
    return constraints


class Search:
    def __init__(self, bench: Workbench) -> None:
        self.found, self.limits = Found(bench), bench.limits
        self.blocks, self.found_by = Blocks(self.found), bench.constraints.found_by
        self.stretches = Stretches(self.blocks)

    def run(self, name: str, finder: Callable[[], object], effort: Effort) -> bool:
        """Tells whether it has found any."""
        count = len(self.found.constraints)
        self.found.allow(effort)
        finder()
        if len(self.found.constraints) > count:
            self.found_by[name] += len(self.found.constraints) - count
        return len(self.found.constraints) > count

    def in_order(self) -> None:
        """Small blocks come first, as their inputs then cannot pass for local variables."""
        limits = self.limits
        for slacks in pairwise((-1, *limits.stretch_slacks)):
            search = partial(self.stretches.search, *slacks)
            self.run(f"stretches{slacks[1]}", partial(search, True), limits.strict_stretches)
            self.run(f"ostretches{slacks[1]}", partial(search, False), limits.other_stretches)

    def for_weighted_sums(self) -> None:
        """Part of a counter would pass for one, and its auxiliary variables for a clique."""
        self.stretches.takes_weights = True
        self.among_islands("islands1")
        search = partial(self.stretches.search, -1, WEIGHTED_SLACK)
        has_found = self.run("wstretches", partial(search, True), self.limits.strict_stretches)
        has_found |= self.run("wostretches", partial(search, False), self.limits.other_stretches)
        if has_found:
            self.among_islands("islands2")

    def among_islands(self, name: str) -> None:
        self.run(name, Islands(self.blocks).search, self.limits.islands)

    def in_any_order(self) -> None:
        exclusions, limits = Exclusions(self.found), self.limits
        if self.run("chains", Cliques(exclusions).search, limits.cliques):
            self.among_islands("islands3")
        exclusions.take_all_for_sources()
        self.run("cliques", Cliques(exclusions).search, limits.cliques)
        self.run("subsets", Subsets(self.found).search, limits.subsets)
