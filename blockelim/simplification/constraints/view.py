"""The view of bounds: `bench.view(find_bounds)`. Finding proposes, and an exact check decides."""

from itertools import pairwise

from blockelim.simplification.constraints.blocks import Blocks
from blockelim.simplification.constraints.bound import Bound
from blockelim.simplification.constraints.cliques import Cliques
from blockelim.simplification.constraints.exclusions import Exclusions
from blockelim.simplification.constraints.found import Found
from blockelim.simplification.constraints.islands import Islands
from blockelim.simplification.constraints.stretches import Stretches
from blockelim.simplification.constraints.subsets import Subsets
from blockelim.simplification.workbench import Workbench


class Bounds(list[Bound]):
    is_cut_short = False  # more steps might have found more


def find_bounds(bench: Workbench) -> Bounds:
    found = Found(bench)
    blocks = Blocks(found)
    search_in_order(found, blocks)
    search_in_any_order(found, blocks)
    found.allow(bench.limits.subsets)
    Subsets(found).search()
    # A clique through auxiliary variables may have turned out to be a block.
    blocked = {frozenset(bound.literals) for bound in found.bounds if bound.auxiliaries}
    bounds = Bounds(
        bound
        for bound in found.bounds
        if bound.auxiliaries or bound.is_equal or frozenset(bound.literals) not in blocked
    )
    bounds.is_cut_short = found.has_given_up
    return bounds


def search_in_order(found: Found, blocks: Blocks) -> None:
    """Small blocks come first, as their inputs then cannot pass for local variables."""
    stretches, limits = Stretches(blocks), found.limits
    for tried_slack, slack in pairwise((-1, *limits.stretch_slacks)):
        for is_strict, effort in ((True, limits.strict_stretches), (False, limits.other_stretches)):
            first_step, count = found.budget.steps, len(found.bounds)
            found.allow(effort)
            stretches.search(tried_slack, slack, is_strict)
            if len(found.bounds) > count:
                found.has_given_up |= found.is_cut_short(first_step)


def search_in_any_order(found: Found, blocks: Blocks) -> None:
    exclusions, limits = Exclusions(found), found.limits
    found.allow(limits.cliques)
    Cliques(exclusions).search()
    found.allow(limits.islands)
    Islands(blocks).search()
    exclusions.take_all_for_sources()
    found.allow(limits.cliques)
    Cliques(exclusions).search()
