"""Chooses among orbits that give as much now, by how long a run of such steps may follow.

Once a vertex has its colour, only its neighbours are sure to need one of the others. So the run
is a clique among the orbits whose literals exclude each other.
"""

from collections.abc import Iterator

from blockelim.support.budget import Budget
from blockelim.support.constants import OBJECT_STEPS


def start_of_large_clique(
    lists: list[list[int]], weights: list[int], budget: Budget, steps: int
) -> int:
    """Greedily from each of the first vertices. A set of them is a number, with a bit for each."""
    neighbours, best = [sum(1 << other for other in others) for others in lists], (0, 0, 0)
    last_step = budget.steps + steps
    for start in range(len(neighbours)):
        if budget.steps > last_step:
            break
        size, weight, left = 1, weights[start], neighbours[start]
        while left and size + left.bit_count() >= best[0]:
            if budget.spend(OBJECT_STEPS * left.bit_count()):
                break
            _, vertex = max(((left & neighbours[n]).bit_count(), -n) for n in members(left))
            size, weight, left = size + 1, weight + weights[-vertex], left & neighbours[-vertex]
        best = max(best, (size, weight, -start))
    return -best[2]


def members(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
