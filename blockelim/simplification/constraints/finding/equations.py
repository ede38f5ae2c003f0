"""Reads a block of adders as a weighted sum, at any width.

Each adder is an equation. Added up so that the wires between them cancel, they say that a sum of
inputs equals a sum of a few *outputs*. The other clauses compare those with a constant, and their
diagram tells how large and how small that sum can be.
"""

from collections import Counter, defaultdict
from fractions import Fraction
from itertools import combinations, count
from math import gcd, lcm

from blockelim.simplification.arithmetic.adders import adders_in_clauses
from blockelim.simplification.constraints.constraint import Linear
from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.constraints.diagrams import Diagrams
from blockelim.simplification.constraints.finding.judge import Shape, Verdict
from blockelim.simplification.constraints.projection import Projection
from blockelim.support.constants import ALWAYS, NEVER, NONE
from blockelim.support.literals import is_negative, positive, variable_of

Terms = dict[int, int]
"""Coefficients of positive literals. That of `ALWAYS` is a constant."""


def as_sum(shape: Shape, diagrams: Diagrams) -> Verdict | None:
    """A literal in every clause is a guard. It gets the weight that makes any sum fit."""
    guards = set(shape.clauses[0]).intersection(*shape.clauses)
    clauses = tuple(tuple(n for n in clause if n not in guards) for clause in shape.clauses)
    limits = limits_in(shape._replace(clauses=clauses), diagrams)
    if any(variable_of(guard) > shape.inputs for guard in guards) or not limits:
        return None
    for limit in limits:
        excess = excess_of(limit)
        for guard in guards:
            limit[guard & ~1] += excess if is_negative(guard) else -excess
            limit[ALWAYS] -= excess * is_negative(guard)
    return verdict_for(limits)


def excess_of(limit: Counter[int]) -> int:
    return limit[ALWAYS] + sum(max(weight, 0) for literal, weight in limit.items() if literal)


def limits_in(shape: Shape, diagrams: Diagrams) -> list[Counter[int]]:
    """Each is a sum that is at most 0."""
    last_input = positive(shape.inputs)
    equations = equations_in(shape, diagrams)
    total = added_up(equations, last_input)
    own = {literal: weight for literal, weight in total.items() if literal <= last_input}
    outputs = {literal: -weight for literal, weight in total.items() if literal > last_input}
    if len(own) < 3 or (comparison := comparison_in(shape, equations, outputs, diagrams)) is None:
        return []
    limits = []
    for sign in (1, -1):
        limit = Counter({literal: sign * weight for literal, weight in own.items()})
        signed = {literal: sign * weight for literal, weight in outputs.items()}
        limit.update(room_left(*comparison, signed, last_input))
        if excess_of(limit) > 0:
            limits.append(limit)
    return limits


def equations_in(shape: Shape, diagrams: Diagrams) -> list[Terms]:
    """Each adds up to 0. A sum bit that has no variable gets a new one."""
    with_room = diagrams.own_budget()
    adders = adders_in_clauses(shape.clauses, with_room)
    diagrams.spend(with_room.steps)
    unused, equations = map(positive, count(shape.variables + 1)), []
    seen: set[tuple[int, ...]] = set()
    for adder in sorted(adders, key=lambda adder: (adder.sum == NONE, -len(adder.inputs))):
        wires = (*adder.inputs, adder.sum, adder.carry)
        variables = tuple(sorted({variable_of(wire) for wire in wires if wire > NEVER}))
        if variables not in seen:
            seen.update(*(combinations(variables, size) for size in range(2, 6)))
            whole = adder._replace(sum=next(unused)) if adder.sum == NONE else adder
            terms, constant = whole.equation()
            equations.append({**terms, ALWAYS: -constant})
    return equations


def added_up(equations: list[Terms], last_input: int) -> Terms:
    """The largest set that wires connect. Any factors are sound; these make the wires cancel."""
    places: dict[int, list[int]] = defaultdict(list)
    for place, terms in enumerate(equations):
        for literal in terms:
            places[literal] += [place] if literal > last_input else []
    factors: dict[int, Fraction] = {}
    largest: list[int] = []
    for origin in range(len(equations)):
        reached = [] if origin in factors else [origin]
        factors.setdefault(origin, Fraction(1))
        for place in reached:
            for wire, weight in equations[place].items():
                for other in places.pop(wire, ()):
                    if other not in factors:
                        factors[other] = -factors[place] * weight / equations[other][wire]
                        reached.append(other)
        largest = max(largest, reached, key=len)
    scale, total = lcm(*(factors[place].denominator for place in largest)), Counter[int]()
    for place in largest:
        factor = int(scale * factors[place])
        total.update({literal: factor * weight for literal, weight in equations[place].items()})
    return {literal: weight for literal, weight in total.items() if weight}


def comparison_in(
    shape: Shape, equations: list[Terms], outputs: Terms, diagrams: Diagrams
) -> tuple[Diagram, list[int]] | None:
    """What the clauses of no adder allow the outputs to be, with any inputs that they name."""
    adders = defaultdict(list)
    for terms in equations:
        for literal in terms:
            adders[literal].append(terms.keys())
    rest, named = [], set(outputs)
    for clause in shape.clauses:
        literals = {literal & ~1 for literal in clause}
        is_in_adder = any(literals <= wires for wires in adders[max(literals, default=NONE)])
        if not is_in_adder or literals <= outputs.keys():
            rest.append(clause)
            named |= literals
    if len(rest) > len(shape.clauses) // 4:  # it is some other circuit
        return None
    kept = {n for n in named if n in outputs or variable_of(n) <= shape.inputs}
    projection = Projection(diagrams, rest, set(map(variable_of, named - kept)))
    *_, (allowed, _) = projection.attempts()
    if allowed == NEVER:
        return None
    order = diagrams.from_the_top(sorted(kept))
    return Diagram(diagrams, allowed, order), order


def room_left(comparison: Diagram, order: list[int], outputs: Terms, last_input: int) -> Terms:
    """Terms with which the outputs add up to at most 0.

    An input of the comparison, such as a guard, gets as large a weight as it can (lifting).
    """
    weights = [outputs.get(literal, 0) for literal in order]
    for place in (place for place, literal in enumerate(order) if literal <= last_input):
        huge, most = 2 * sum(map(abs, weights)) + 1, []
        for weights[place] in (-huge, huge):
            most.append(comparison.heaviest(weights))
        weights[place] = max(-huge, min(most[0] - (most[1] - huge), huge))
    lifted = {n: weight for n, weight in zip(order, weights, strict=True) if n <= last_input}
    return {**lifted, ALWAYS: -comparison.heaviest(weights)}


def verdict_for(limits: list[Counter[int]]) -> Verdict | None:
    """The second limit serves too if it is on the same sum, as in an equation."""
    first, last = limits[0], limits[-1]
    weights = {literal ^ (w < 0): abs(w) for literal, w in sorted(first.items()) if literal and w}
    shift = sum(weight for literal, weight in weights.items() if literal & 1)
    is_opposite = all(first[literal] == -last[literal] for literal in {*first, *last} if literal)
    least, most = max(0, shift + last[ALWAYS]) if is_opposite else 0, shift - first[ALWAYS]
    if len(weights) < 3 or least > most:
        return None
    unit = gcd(*weights.values())
    meaning = Linear(
        [weight // unit for weight in weights.values()], -(-least // unit), most // unit
    )
    return Verdict(list(weights), meaning, is_implied=True)
