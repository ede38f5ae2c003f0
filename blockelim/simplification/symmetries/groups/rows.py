"""Finds *rows*: lists of literals that can be permuted at will, such as colours or pigeons.

A symmetry that moves little mostly swaps two rows. The symmetries that fix a literal of one of
them, the *last* row, turn that into a swap of the last row with any other. Nothing relies on
this but the gain: `Lex` holds each swap against the outline, and each column against the swaps.
"""

from collections import Counter

from blockelim.simplification.symmetries.groups.candidate import Candidate
from blockelim.simplification.symmetries.groups.chain import Chain
from blockelim.support.constants import OBJECT_STEPS

Swap = dict[int, int]
"""A symmetry that is its own inverse, by the literals that it moves."""


class Rows:
    def __init__(self, swaps: list[Swap]) -> None:
        self.swaps = swaps  # for each row but the last, with the last
        self.movers = Counter(literal for swap in swaps for literal in swap)

    def __len__(self) -> int:
        return len(self.swaps) + 1

    def column_ends(self) -> list[int]:
        """The literals that may be those of the last row."""
        count = len(self.swaps)
        return [n for n in self.swaps[0] if self.movers[n] == count] if count else []

    def column(self, end: int) -> list[int]:
        """A literal of each row, such that each swap moves only its own two. Or else none."""
        others = [swap[end] for swap in self.swaps]
        is_column = all(self.movers[other] == 1 and other != end ^ 1 for other in others)
        return [*others, end] if is_column else []

    def swap_of(self, first: int, second: int) -> Swap:
        outer = self.swaps[first]
        if second == len(self.swaps):
            return outer
        return {outer.get(n, n): outer.get(image, image) for n, image in self.swaps[second].items()}

    def hold_for(self, candidate: Candidate) -> bool:
        for swap in self.swaps:
            take_swap(candidate, swap)
            if not candidate.is_symmetry():
                return False
        return True

    def drop(self, row: int) -> None:
        self.movers.subtract(self.swaps.pop(row).keys())


def take_swap(candidate: Candidate, swap: Swap) -> None:
    candidate.clear()
    for literal, image in swap.items():
        candidate.move(literal, image)


def find_rows(chain: Chain) -> list[Rows]:
    """The largest sets first. The chain must be fresh from its search."""
    found: list[Rows] = []
    fixed_points: list[int] = []
    literals, limits = chain.graph.literals, chain.limits
    for _ in range(limits.row_searches):
        if not (candidates := chain.walks.small_candidates(fixed_points, limits.most_endings)):
            break
        small = min(candidates, key=lambda candidate: len(candidate.moves()))
        if not (swap := small.moves()):
            continue
        chain.budget.spend(OBJECT_STEPS * len(swap) * len(candidates))
        end = min(swap)
        swaps = {swap[end]: swap}
        is_swap = all(swap[image] == point for point, image in swap.items())
        if is_swap and chain.accepts(small):
            swaps = without_clashes(swaps_with(chain, end, swap))
            named = [{literals[p]: literals[q] for p, q in one.items()} for one in swaps.values()]
            if len(named) + 1 >= limits.fewest_rows:
                chain.budget.spend(OBJECT_STEPS * len(swap) * len(named))
                found.append(Rows(named))
        fixed_points += end, *swaps
    return sorted(found, key=len, reverse=True)


def swaps_with(chain: Chain, end: int, first: Swap) -> dict[int, Swap]:
    """The conjugates of a swap by what fixes one of its points, each by its image of that."""
    chain.group.find_orbits(end)
    samples = [sample.images for sample in chain.sample_stabiliser(end)]
    swaps, reached = {first[end]: first}, [first[end]]
    for partner in reached:
        for images in samples:
            if images[partner] not in swaps:
                if chain.budget.spend(OBJECT_STEPS * len(first)):
                    return swaps
                swaps[images[partner]] = {images[p]: images[q] for p, q in swaps[partner].items()}
                reached.append(images[partner])
    return swaps


def without_clashes(swaps: dict[int, Swap]) -> dict[int, Swap]:
    """Keep many that do not move each other's partners.

    An edge of a graph has two ends, so the swaps of both come up, and one that closes a triangle.
    That one clashes with all but the first, and cannot come second in both orders.
    """
    first, *others = swaps
    orders = [first, *others], [first, *reversed(others)]
    return max((kept_in_order(order, swaps) for order in orders), key=len)


def kept_in_order(partners: list[int], swaps: dict[int, Swap]) -> dict[int, Swap]:
    kept: dict[int, Swap] = {}
    moved: set[int] = set()
    for partner in partners:
        if partner not in moved and kept.keys().isdisjoint(swaps[partner].keys()):
            kept[partner] = swaps[partner]
            moved.update(swaps[partner])
    return kept
