"""In which order to add the rows of an argument, so that its proof is small.

The proof of one addition grows with the product of the *widths* of the two diagrams. On a grid,
those stay small if neighbours are added first, whose variables cancel. Where all rows are close
to each other, it is better to add the demands and the limits apart. Both plans are costed.
"""

from collections import Counter, defaultdict
from collections.abc import Callable
from typing import NamedTuple

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.constraints.diagrams import Diagrams
from blockelim.simplification.sums.inequalities import (
    TERM_STEPS,
    Argument,
    linear,
    sides,
    slack_of,
    sum_of,
)


class Sum(NamedTuple):
    total: Constraint
    parts: "tuple[Sum, Sum] | int"  # or the place of a row in the argument
    cost: int = 0


def cheapest_sum(argument: Argument, diagrams: Diagrams) -> Sum:
    rows = [Sum(sum_of([term]), place) for place, term in enumerate(argument)]
    by_neighbours = rows
    while len(by_neighbours) > 1:
        by_neighbours = add_neighbours(by_neighbours, diagrams.spend)
    is_demand = sides(argument, diagrams.budget)
    demands = [row for row, side in zip(rows, is_demand, strict=True) if side]
    limits = [row for row, side in zip(rows, is_demand, strict=True) if not side]
    halves = [add_in_order(half) for half in (demands, limits) if half]
    return min(by_neighbours[0], add_in_order(halves), key=lambda plan: plan.cost)


def add(one: Sum, other: Sum) -> Sum:
    length = len(one.total.inputs) + len(other.total.inputs)
    cost = one.cost + other.cost + length * width(one.total) * width(other.total)
    return Sum(sum_of([(1, one.total), (1, other.total)]), (one, other), cost)


def width(inequality: Constraint) -> int:
    return max(1, min(linear(inequality).least, slack_of(inequality) + 1))


def add_in_order(sums: list[Sum]) -> Sum:
    half = len(sums) // 2
    return add(add_in_order(sums[:half]), add_in_order(sums[half:])) if half else sums[0]


def add_neighbours(sums: list[Sum], spend: Callable[[int], object]) -> list[Sum]:
    """Short ones choose first, and take the free one with which most literals cancel."""
    owners = defaultdict(list)
    for place, part in enumerate(sums):
        for literal in part.total.inputs:
            owners[literal].append(place)
    is_free, results = [True] * len(sums), []
    for place in sorted(range(len(sums)), key=lambda at: len(sums[at].total.inputs)):
        if is_free[place]:
            is_free[place], part = False, sums[place]
            near = [other for literal in part.total.inputs for other in owners[literal ^ 1]]
            spend(2 * TERM_STEPS * (len(near) + len(part.total.inputs)))
            for other, _ in Counter(other for other in near if is_free[other]).most_common(1):
                is_free[other], part = False, add(part, sums[other])
            results.append(part)
    # A star would lose one of its rays in each round.
    return results if 8 * len(results) < 7 * len(sums) else [add_in_order(results)]
