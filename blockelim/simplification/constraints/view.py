"""`bench.view(find_constraints)` searches what no constraint of the store has taken."""

from collections import Counter
from collections.abc import Callable
from functools import partial

from blockelim.simplification.constraints.finding.blocks import Blocks
from blockelim.simplification.constraints.finding.cliques import Cliques
from blockelim.simplification.constraints.finding.exclusions import Exclusions
from blockelim.simplification.constraints.finding.found import Found
from blockelim.simplification.constraints.finding.islands import Islands
from blockelim.simplification.constraints.finding.stretches import Stretches
from blockelim.simplification.constraints.finding.subsets import Subsets
from blockelim.simplification.constraints.store import Constraints
from blockelim.simplification.limits import SAMPLE_SHARE, Effort
from blockelim.simplification.workbench import Workbench


def find_constraints(bench: Workbench) -> Constraints:
    constraints, search = bench.constraints, Search(bench)
    constraints.read_lines()
    search.in_order()
    search.in_any_order()
    constraints.has_choices |= search.found.offers_choices
    # Chance cliques alone give no argument. One along chains may have turned out to be a block.
    new = search.found.constraints if search.found.meant_size or constraints.lines else []
    blocked = {frozenset(constraint.inputs) for constraint in new if constraint.auxiliaries}
    for each in new:
        if (
            each.auxiliaries
            or each.is_equal
            or not blocked
            or frozenset(each.inputs) not in blocked
        ):
            constraints.add(each)
    return constraints


class Search:
    def __init__(self, bench: Workbench) -> None:
        self.found, self.limits = Found(bench), bench.limits
        self.blocks, self.found_by = Blocks(self.found), bench.constraints.found_by

    def in_order(self) -> None:
        """Small blocks come first, as their inputs then cannot pass for local variables.

        Weighted sums come before cliques, which their auxiliary variables would form by chance.
        """
        stretches = Stretches(self.blocks)
        strict, other = partial(stretches.search, True), partial(stretches.search, False)
        self.run("short stretches", strict)
        self.run("short stretches with both signs", other)
        stretches.turn_to_weights()
        self.run("long stretches", strict)
        self.run("long stretches with both signs", other)

    def in_any_order(self) -> None:
        self.among_islands()
        exclusions, known = Exclusions(self.found), self.found.meant_size
        self.run("chains", Cliques(exclusions).search, self.limits.cliques)
        if self.found.meant_size > known:
            self.among_islands()
        exclusions.take_all_for_sources()
        self.run("cliques", Cliques(exclusions).search, self.limits.cliques)
        self.run("subsets", Subsets(self.found).search)

    def among_islands(self) -> None:
        if 1 in bytes(self.found.is_input):
            self.run("islands", Islands(self.blocks).search)

    def run(self, name: str, finder: Callable[[], object], effort: Effort | None = None) -> None:
        """A large formula gets only a part of the steps, until it has shown some constraints."""
        found, count = self.found, len(self.found.constraints)
        has_shown_some = 100 * found.meant_size >= found.store.literal_count
        share = 1 if has_shown_some else SAMPLE_SHARE
        found.meter.start(effort or self.limits.constraint_search, share)
        finder()
        has_left_a_block = found.meter.is_cut_short
        found.meter.stop()
        found.meter.is_cut_short &= has_left_a_block or found.meant_size > 0  # not by chance alone
        self.found_by += Counter({name: len(found.constraints) - count})
