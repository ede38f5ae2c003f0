"""Binary decision diagrams: equal functions have equal edges.

An *edge* is twice the number of a node, plus 1 for its negation, as a literal is. Node 0 is the
constant, with the edges `ALWAYS` and `NEVER`. A variable that is first named later has a higher
*level*, and is decided sooner.
"""

from blockelim.support.budget import Budget
from blockelim.support.constants import ALWAYS, NEVER
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import scrambled
from blockelim.support.literals import is_negative, variable_of
from blockelim.support.vector import Vector

EDGE_BITS = 21  # so that three edges fit in a word
MOST_LEVELS = 20_000  # each is a call on the stack
NODE_STEPS = 10  # a look into a large table


class TooLargeError(Exception):
    """The diagrams have run out of steps or of nodes."""


class Diagrams:
    def __init__(self, budget: Budget, last_step: int) -> None:
        self.budget, self.last_step = budget, last_step
        self.levels, self.lows, self.highs = Vector(), Vector(), Vector()
        for field in (self.levels, self.lows, self.highs):
            field.push(0)
        self.nodes, self.conjunctions = HashTable(100), HashTable(100)
        self.variables = [0]  # by level
        self.edges: dict[int, int] = {}  # by variable

    def spend(self, steps: int) -> None:
        if self.budget.spend_freely(steps) or self.budget.steps > self.last_step:
            raise TooLargeError

    def own_budget(self) -> Budget:
        """For a helper that is to stop where the diagrams would. They then `spend` its steps."""
        budget = Budget(None, self.is_time_up, self.budget.steps_per_pulse)
        budget.allow(self.last_step - self.budget.steps)
        return budget

    def is_time_up(self) -> bool:
        self.budget.pulse()
        return self.budget.expired

    def from_the_top(self, literals: list[int]) -> list[int]:
        levels = [(self.level_of(self.edge_of(literal)), literal) for literal in literals]
        return [literal for _, literal in sorted(levels, reverse=True)]

    def edge_of(self, literal: int) -> int:
        variable = variable_of(literal)
        if variable not in self.edges:
            self.edges[variable] = self.node(len(self.variables), NEVER, ALWAYS)
            self.variables.append(variable)
        return self.edges[variable] ^ is_negative(literal)

    def node(self, level: int, low: int, high: int) -> int:
        """`high` if the variable is true, and else `low`. Both must be of lower levels."""
        if low == high:
            return low
        if is_negative(high):
            return self.node(level, low ^ 1, high ^ 1) ^ 1
        if 2 * self.levels.size == 1 << EDGE_BITS or level > MOST_LEVELS:
            raise TooLargeError
        number = self.nodes.first_with(self.key_of(level, low, high), self.levels.size)
        if number == self.levels.size:
            self.levels.push(level)
            self.lows.push(low)
            self.highs.push(high)
        return 2 * number

    def key_of(self, first: int, second: int, third: int) -> int:
        """No two triples share a key, since scrambling loses nothing."""
        return scrambled((first << EDGE_BITS | second) << EDGE_BITS | third)

    def level_of(self, edge: int) -> int:
        return self.levels.items[edge >> 1]

    def cofactor(self, edge: int, level: int, value: int) -> int:
        if self.level_of(edge) != level:
            return edge
        child = self.highs.items[edge >> 1] if value else self.lows.items[edge >> 1]
        return child ^ is_negative(edge)

    def conjoin(self, one: int, other: int) -> int:
        if one > other:
            one, other = other, one
        if one == ALWAYS or one == other:
            return other
        if one == NEVER or one == other ^ 1:
            return NEVER
        key = self.key_of(0, one, other)
        if (known := self.conjunctions.value_of(key)) > 0:
            return known - 1
        self.spend(2 * NODE_STEPS)
        level = max(self.level_of(one), self.level_of(other))
        low = self.conjoin(self.cofactor(one, level, False), self.cofactor(other, level, False))
        high = self.conjoin(self.cofactor(one, level, True), self.cofactor(other, level, True))
        return self.conjunctions.first_with(key, self.node(level, low, high) + 1) - 1

    def disjoin(self, one: int, other: int) -> int:
        return self.conjoin(one ^ 1, other ^ 1) ^ 1

    def implies(self, one: int, other: int) -> bool:
        return self.conjoin(one, other ^ 1) == NEVER

    def at_most(self, literals: list[int], most: int) -> int:
        return self.at_least(dict.fromkeys(literals, 1), most + 1) ^ 1

    def at_least(self, weights: dict[int, int], degree: int) -> int:
        """The weights of the true literals, each of another variable, reach the degree."""
        terms = sorted([(self.level_of(self.edge_of(literal)), literal) for literal in weights])
        rest, needs = sum(weights.values()), [{degree}]  # what the lower levels may have to give
        for _, literal in reversed(terms):
            open_needs = {need for need in needs[len(needs) - 1] if 0 < need <= rest}
            needs.append(open_needs | {need - weights[literal] for need in open_needs})
            rest -= weights[literal]
            self.spend(6 * NODE_STEPS * len(open_needs))
        below = {need: ALWAYS if need <= 0 else NEVER for need in needs.pop()}
        for level, literal in terms:
            rest += weights[literal]
            edges = {}
            for need in needs.pop():
                if 0 < need <= rest:
                    low, high = below[need], below[need - weights[literal]]
                    if is_negative(literal):
                        low, high = high, low
                    edges[need] = self.node(level, low, high)
                else:
                    edges[need] = ALWAYS if need <= 0 else NEVER
            below = edges
        return below[degree]
