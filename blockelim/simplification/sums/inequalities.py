"""Linear constraints as inequalities, and their sums, in exact integers.

An *inequality* is a linear constraint that only has a `least`. It keeps the encoding of the
constraint that it follows from.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import cast

from blockelim.simplification.constraints.constraint import Constraint, Linear
from blockelim.simplification.constraints.diagrams import TooLargeError
from blockelim.support.budget import Budget

TERM_STEPS = 50  # for one that is handled in interpreted code

Argument = list[tuple[int, Constraint]]
"""Inequalities, each with a positive factor."""


def pay(budget: Budget, terms: int) -> None:
    """For work that takes linear time, and so is ended only by the clock."""
    if budget.spend_freely(TERM_STEPS * terms):
        raise TooLargeError


def paid(argument: Argument, budget: Budget) -> Iterator[tuple[int, Constraint]]:
    for factor, inequality in argument:
        pay(budget, len(inequality.inputs))
        yield factor, inequality


def linear(inequality: Constraint) -> Linear:
    return cast(Linear, inequality.meaning)


def terms_of(inequality: Constraint) -> dict[int, int]:
    return dict(zip(inequality.inputs, linear(inequality).weights, strict=True))


def at_least(terms: Mapping[int, int], least: int, source: Constraint | None = None) -> Constraint:
    weights = list(terms.values())
    encoding = (source.clauses, source.auxiliaries) if source else ()
    return Constraint(list(terms), Linear(weights, least, sum(weights)), *encoding)


def inequalities_of(constraint: Constraint) -> list[Constraint]:
    """Those of its two sides that say anything."""
    weights, least, most = linear(constraint)
    total, sides = sum(weights), []
    if most < total:
        sides.append(([literal ^ 1 for literal in constraint.inputs], total - most))
    if least > 0:
        sides.append((constraint.inputs, least))
    encoding = constraint.clauses, constraint.auxiliaries
    return [Constraint(inputs, Linear(weights, low, total), *encoding) for inputs, low in sides]


def sum_of(argument: Iterable[tuple[int, Constraint]]) -> Constraint:
    """A literal and its negation add up to 1."""
    totals: dict[int, int] = {}
    least = 0
    for factor, inequality in argument:
        assert isinstance(factor, int) and factor > 0
        least += factor * linear(inequality).least
        for literal, weight in zip(inequality.inputs, linear(inequality).weights, strict=True):
            weight *= factor
            opposite = totals.pop(literal ^ 1, 0)
            least -= min(weight, opposite)
            if weight > opposite:
                totals[literal] = totals.get(literal, 0) + weight - opposite
            elif weight < opposite:
                totals[literal ^ 1] = opposite - weight
    return at_least(totals, least)


def slack_of(inequality: Constraint) -> int:
    """What its false literals may weigh. It is a contradiction if that is below 0."""
    return linear(inequality).most - linear(inequality).least


def without_opposites(argument: Argument) -> Argument:
    """The two sides of one constraint add up to nothing new, so only the larger factor is left."""
    factors = {frozenset(row.inputs): factor for factor, row in argument if row.cardinality()}
    shorter = []
    for factor, row in argument:
        if row.cardinality():
            factor -= factors.get(frozenset(literal ^ 1 for literal in row.inputs), 0)
        shorter += [(factor, row)] if factor > 0 else []
    return shorter if slack_of(sum_of(shorter)) <= slack_of(sum_of(argument)) else argument


def sides(argument: Argument, budget: Budget) -> list[bool]:
    """Whether each is a demand, or else a limit. Those in which a variable cancels differ.

    That works out in the usual arguments. One that asks for little of its literals is a demand.
    """
    owners: dict[int, int] = {}
    for place, (_, inequality) in enumerate(paid(argument, budget)):
        owners.update(dict.fromkeys(inequality.inputs, place))
    opposed: list[set[int]] = [set() for _ in argument]
    for place, (_, inequality) in enumerate(paid(argument, budget)):
        for other in {owners.get(literal ^ 1) for literal in inequality.inputs}:
            if other is not None:
                opposed[place].add(other)
                opposed[other].add(place)
    shares = [linear(row).least / linear(row).most for _, row in argument]
    is_demand: dict[int, bool] = {}
    for origin in sorted(range(len(argument)), key=shares.__getitem__):
        reached = [] if origin in is_demand else [origin]
        is_demand.setdefault(origin, True)
        for place in reached:
            others = sorted(opposed[place].difference(is_demand))
            is_demand.update(dict.fromkeys(others, not is_demand[place]))
            reached += others
    return [is_demand[place] for place in range(len(argument))]
