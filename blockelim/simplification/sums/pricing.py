"""How much room a sum of inequalities and diagrams leaves, as a function of their prices.

Each row of the system has a price, and so has each input of a diagram. At those prices the
diagram's heaviest path gives an inequality. The *slack* of the whole sum is what its variables can
give at most, less what it needs, so a slack below 0 is a contradiction. With each maximum rounded
off it is smooth and still convex, and its gradient says how far each price is from a balance.
(Bergman, Cire, van Hoeve: "Lagrangian bounds from decision diagrams".
Mensch, Blondel: "Differentiable Dynamic Programming for Structured Prediction and Attention".)
"""

from collections.abc import Sequence

from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.sums.system import System
from blockelim.support.buffers import doubles, flags
from blockelim.support.vector import Vector

NO_PATH = -1e300


class Pricing:
    def __init__(
        self, system: System, scaled: Sequence[Sequence[float]], diagrams: list[Diagram]
    ) -> None:
        """The system ends with the rows that are `scaled`, and then one for each diagram's input.

        Those that are scaled have weights, and then their degree. The last say that it is false.
        """
        self.budget, self.count = system.budget, system.degrees.size
        self.literals, self.starts = system.literals, system.starts
        self.variable_count = system.variable_count
        self.totals = doubles(2 * self.variable_count)  # by literal: its price, and then its share
        self.is_fixed = flags(2 * self.variable_count)  # the literal is taken to be true
        self.weights, self.degrees = doubles(self.literals.size), doubles(self.count)
        self.floors = doubles(self.count)  # of the prices
        self.lows, self.highs, self.rows, self.roots = Vector(), Vector(), Vector(), Vector()
        first_input = self.count - sum([len(diagram.starts) - 1 for diagram in diagrams])
        self.copy_rows(system, scaled, first_input - len(scaled))
        self.add_node(0, 0, 0)  # with no path
        self.add_node(0, 0, 0)  # the end of all others
        for diagram in diagrams:
            first_input = self.add_diagram(diagram, first_input)
        self.values, self.flows = doubles(self.rows.size), doubles(self.rows.size)
        self.shares = doubles(self.rows.size)  # of a node's flow, that takes its input
        self.values[0] = NO_PATH
        self.steps = self.literals.size + self.variable_count + 2 * self.rows.size

    def copy_rows(self, system: System, scaled: Sequence[Sequence[float]], first: int) -> None:
        for position in range(self.literals.size):
            self.weights[position] = 1
        for row in range(self.count):
            self.degrees[row] = system.degrees.items[row]
        for row, numbers in enumerate(scaled, first):
            self.degrees[row] = numbers[len(numbers) - 1]
            for offset in range(len(numbers) - 1):
                self.weights[self.starts.items[row] + offset] = numbers[offset]

    def add_diagram(self, diagram: Diagram, first_row: int) -> int:
        """Its nodes are numbered from the end up. Returns the first row of the next."""
        last, inputs = self.rows.size + diagram.end - 1, len(diagram.starts) - 1
        numbers = [0, *range(last - 1, self.rows.size - 1, -1), 1]
        for position in range(inputs - 1, -1, -1):
            self.floors[first_row + position] = 0 if diagram.is_antitone else NO_PATH
            for node in reversed(diagram.layer(position)):
                low, high = numbers[diagram.lows[node]], numbers[diagram.highs[node]]
                self.add_node(first_row + position, low, high)
        self.roots.push(last - 1)
        return first_row + inputs

    def add_node(self, row: int, low: int, high: int) -> None:
        self.rows.push(row)
        self.lows.push(low)
        self.highs.push(high)

    def add_up(self, prices: "memoryview[float]") -> float:
        """Fill in `totals`. Returns what the rows need."""
        need = 0.0
        for literal in range(2 * self.variable_count):
            self.totals[literal] = 0
        for row in range(self.count):
            need += prices[row] * self.degrees[row]
            for position in range(self.starts.items[row], self.starts.items[row + 1]):
                self.totals[self.literals.items[position]] += prices[row] * self.weights[position]
        return need

    def slack(self, prices: "memoryview[float]", smoothing: float) -> float:
        """The maximum of two numbers is rounded off where they are closer than `smoothing`."""
        slack = -self.add_up(prices)
        for literal in range(0, 2 * self.variable_count, 2):
            one, other = self.totals[literal], self.totals[literal + 1]
            share = share_of(one - other, smoothing)
            if self.is_fixed[literal] or self.is_fixed[literal + 1]:
                share = self.is_fixed[literal]
            slack += blend(one, other, share, smoothing)
            self.totals[literal], self.totals[literal + 1] = share, 1 - share
        for node in range(2, self.rows.size):
            one = self.values[self.highs.items[node]] + prices[self.rows.items[node]]
            other = self.values[self.lows.items[node]]
            self.shares[node] = share = share_of(one - other, smoothing)
            self.values[node] = blend(one, other, share, smoothing)
        for place in range(self.roots.size):
            slack += self.values[self.roots.items[place]]
        self.budget.steps += self.steps
        return slack

    def find_gradient(self, gradient: "memoryview[float]") -> None:
        """Of the last `slack`."""
        for row in range(self.count):
            total = -self.degrees[row]
            for position in range(self.starts.items[row], self.starts.items[row + 1]):
                total += self.totals[self.literals.items[position]] * self.weights[position]
            gradient[row] = total
        for place in range(self.roots.size):
            self.flows[self.roots.items[place]] = 1
        for node in range(self.rows.size - 1, 1, -1):
            if self.flows[node] > 0:
                taken = self.flows[node] * self.shares[node]
                gradient[self.rows.items[node]] += taken
                self.flows[self.highs.items[node]] += taken
                self.flows[self.lows.items[node]] += self.flows[node] - taken
                self.flows[node] = 0


def share_of(lead: float, smoothing: float) -> float:
    if lead >= smoothing:
        return 1.0
    return 0.0 if lead <= -smoothing else 0.5 + 0.5 * lead / smoothing


def blend(one: float, other: float, share: float, smoothing: float) -> float:
    return share * one + (1 - share) * other + smoothing * share * (1 - share)
