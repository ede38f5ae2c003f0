"""Arguments with weighted sums: each diagram gives the inequality that the prices ask for.

That is stronger than a sum of the modeller's own inequalities, since a diagram knows that three
crates never fit. Floats only propose: each inequality comes from a heaviest path in integers.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from math import gcd, lcm

from blockelim.simplification.constraints.constraint import Constraint, between
from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.constraints.diagrams import Diagrams, TooLargeError
from blockelim.simplification.sums.descent import Descent
from blockelim.simplification.sums.inequalities import (
    Argument,
    at_least,
    inequalities_of,
    linear,
    paid,
    pay,
    sum_of,
    terms_of,
    without_opposites,
)
from blockelim.simplification.sums.pricing import Pricing
from blockelim.simplification.sums.system import System
from blockelim.support.budget import Budget
from blockelim.support.buffers import doubles
from blockelim.support.literals import positive

FINEST = 1 << 24  # the largest price, where they are rounded as little as floats allow
# Small prices are easier to read and to prove.
SMALL_SCALES, SCALES = range(1, 129), [1 << bits for bits in range(24)]
STEPS_PER_LOOK = 10  # of descent, and later a tenth of those so far
STEPS_PER_PROBE = 100  # a contradiction mostly shows within half as many
MOST_FAILED_PROBES = 3  # in a row; the likeliest come first
MOST_NODES = 40_000  # of a linear constraint's diagram; a wider one serves as it is
UNLIKELY = -0.9  # the lead of a literal's price over that of its negation; at -1 its share is 0


class Cutting:
    def __init__(self, system: System, constraints: list[Constraint]) -> None:
        """The system has the cardinality constraints and clauses. These have weights."""
        self.system, self.plain_count = system, system.degrees.size
        self.wide: list[Constraint] = []
        self.diagrams: list[tuple[Diagram, Constraint]] = []
        self.known: dict[tuple[tuple[int, ...], int], Diagram | None] = {}
        for constraint in constraints:
            self.add(constraint)
        for inequality in self.wide:
            system.add_row(inequality.inputs, 0)
        for _, constraint in self.diagrams:
            for literal in constraint.inputs:
                system.add_row([literal ^ 1], 1)
        scaled = [[n / max(w) for n in (*w, least)] for w, least, _ in map(linear, self.wide)]
        self.pricing = Pricing(system, scaled, [diagram for diagram, _ in self.diagrams])
        self.descent = Descent(self.pricing)
        self.fixed: set[int] = set()

    def add(self, constraint: Constraint) -> None:
        pay(self.system.budget, len(constraint.inputs))
        if isinstance(constraint.meaning, Diagram):
            self.diagrams.append((constraint.meaning, constraint))
            return
        for inequality in inequalities_of(constraint):
            weights, least, most = linear(inequality)
            terms = sorted(zip(weights, inequality.inputs, strict=True), key=lambda t: -t[0])
            key = tuple(weight for weight, _ in terms), most - least
            if key not in self.known:
                self.known[key] = knapsack(*key, self.system.budget)
            if diagram := self.known[key]:
                inputs = [literal ^ 1 for _, literal in terms]
                self.diagrams.append((diagram, inequality._replace(inputs=inputs)))
            else:
                self.wide.append(inequality)

    def find_contradiction(self) -> Argument:
        steps, is_moving = STEPS_PER_LOOK, True
        while is_moving:
            is_moving = self.descent.advance(steps)
            if self.is_contradiction_at(FINEST):
                return self.rounded((*SMALL_SCALES, *SCALES))
            steps = max(steps, self.descent.made // 10)
        return []

    def find_near_contradictions(self) -> Iterator[Argument]:
        """Each would be one if some literal were true. Those that the prices rule out are tried."""
        descent, pricing, failures = self.descent, self.pricing, 0
        balanced = doubles(pricing.count)
        balanced[:] = memoryview(descent.prices)
        for literal in self.unlikely_literals():
            if literal in self.fixed or literal ^ 1 in self.fixed:
                continue
            if failures == MOST_FAILED_PROBES or self.system.budget.spend(0):
                return
            pricing.is_fixed[self.system.own_literal(literal)] = 1
            descent.start_at(balanced)
            argument = self.probe()
            pricing.is_fixed[self.system.own_literal(literal)] = 0
            failures = 0 if argument else failures + 1
            if argument:
                yield argument

    def unlikely_literals(self) -> list[int]:
        """Those inputs of weighted sums that get no share, the dearest first."""
        self.pricing.add_up(self.descent.prices)
        totals, own = self.pricing.totals, self.system.own_literal
        constraints = (*self.wide, *(constraint for _, constraint in self.diagrams))
        literals = {n ^ sign for each in constraints for n in each.inputs for sign in (0, 1)}
        leads = sorted((totals[own(n)] - totals[own(n) ^ 1], n) for n in literals)
        return [literal for lead, literal in leads if lead < UNLIKELY]

    def probe(self) -> Argument:
        for _ in range(STEPS_PER_PROBE // STEPS_PER_LOOK):
            is_moving = self.descent.advance(STEPS_PER_LOOK)
            if self.is_contradiction_at(FINEST):
                return self.rounded(SCALES)
            if not is_moving:
                break
        return []

    def fix(self, literals: list[int]) -> None:
        """They are units of the formula now."""
        self.fixed.update(literals)
        for literal in literals:
            self.pricing.is_fixed[self.system.own_literal(literal)] = 1

    def rounded(self, scales: Iterable[int]) -> Argument:
        next(filter(self.is_contradiction_at, (*scales, FINEST)))
        argument = list(self.at_whole_prices())
        total = terms_of(sum_of(paid(argument, self.system.budget)))
        units = [(total[n ^ 1], between([n], 1, 1)) for n in sorted(self.fixed) if n ^ 1 in total]
        return without_opposites(argument) + units

    def is_contradiction_at(self, scale: int) -> bool:
        largest = self.descent.largest_price()
        return largest > 0 and self.descent.slack_if_rounded(scale / largest) < -0.5

    def at_whole_prices(self) -> Iterator[tuple[int, Constraint]]:
        prices = map(int, islice(self.descent.next_prices, self.pricing.count))
        # The price of a wide row is for its largest weight, and must be divided by that.
        largest = {max(linear(row).weights) for row in self.wide}
        unit = min(lcm(*largest), FINEST * max(largest, default=1))
        for place, price in enumerate(islice(prices, self.plain_count)):
            if price > 0:
                yield unit * price, self.system.row(place)
        for row, price in zip(self.wide, prices, strict=False):
            if price > 0:
                yield unit * price // max(linear(row).weights), row
        heaviest = cache(Diagram.heaviest)
        for diagram, constraint in self.diagrams:
            pay(self.system.budget, diagram.end)
            weights = tuple(islice(prices, len(constraint.inputs)))
            if (least := sum(max(w, 0) for w in weights) - heaviest(diagram, weights)) > 0:
                pairs = zip(constraint.inputs, weights, strict=True)
                factor = gcd(*weights)  # it divides the heaviest path too
                terms = {literal ^ (w > 0): abs(w) // factor for literal, w in pairs if w}
                yield unit * factor, at_least(terms, least // factor, constraint)


def knapsack(weights: tuple[int, ...], room: int, budget: Budget) -> Diagram | None:
    """The diagram of which inputs fit, unless it is too large."""
    inputs = [positive(variable) for variable in range(1, len(weights) + 1)]
    if (
        room < 0
        or min(len(weights) * min(room, sum(weights) - room), 1 << len(weights)) > MOST_NODES
    ):
        return None
    diagrams = Diagrams(budget, budget.limit)
    try:
        for literal in reversed(inputs):
            diagrams.edge_of(literal)
        too_heavy = diagrams.at_least(dict(zip(inputs, weights, strict=True)), room + 1)
        return Diagram(diagrams, too_heavy ^ 1, inputs, is_antitone=True)
    except TooLargeError:
        return None
