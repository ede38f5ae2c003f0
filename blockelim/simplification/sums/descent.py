"""Lowers the smooth slack by quasi-Newton steps (L-BFGS), with no price below its floor.

If fractions can meet all constraints, the slack has a minimum. If not, it falls without end, along
the prices of a contradiction. Equal constraints keep equal prices, so many bins take no more steps
than a few. It only adds, multiplies and divides, so that a run repeats on any machine.
"""

from blockelim.simplification.sums.pricing import Pricing
from blockelim.support.buffers import doubles

MEMORY = 12  # steps from which the curvature is estimated
MOST_TRIES = 40  # of a step's length, each twice or half as long
BALANCE = 1e-9  # the square of a gradient that counts as 0


class Descent:
    def __init__(self, pricing: Pricing) -> None:
        self.pricing, self.count = pricing, pricing.count
        self.prices, self.gradient = doubles(self.count), doubles(self.count)
        self.next_prices, self.next_gradient = doubles(self.count), doubles(self.count)
        self.direction, self.is_free = doubles(self.count), doubles(self.count)
        # The last moves, and what each has added to the gradient.
        self.moves, self.turns = doubles(MEMORY * self.count), doubles(MEMORY * self.count)
        self.curvatures, self.parts = doubles(MEMORY), doubles(MEMORY)
        self.made = 0
        self.start_at(doubles(self.count))

    def start_at(self, prices: "memoryview[float]") -> None:
        self.prices[:] = prices
        self.forgotten, self.scale = self.made, 1.0
        self.slack = self.pricing.slack(self.prices, 1)
        self.pricing.find_gradient(self.gradient)

    def advance(self, steps: int) -> bool:
        """Tells whether more steps may lower it further. It pauses where the slack is below 0."""
        for _ in range(steps):
            if self.pricing.budget.spend(2 * MEMORY * self.count) or not self.find_direction():
                return False
            if not self.move():
                if self.forgotten == self.made:
                    return False
                self.forgotten, self.scale = self.made, 1.0
            if self.slack < 0:
                break
        return True

    def find_direction(self) -> bool:
        """A price stays at its floor while the gradient would take it lower."""
        count, direction, steepness = self.count, self.direction, 0.0
        for row in range(count):
            is_above = self.prices[row] > self.pricing.floors[row]
            self.is_free[row] = 1.0 if is_above or self.gradient[row] < 0 else 0.0
            direction[row] = -self.gradient[row] * self.is_free[row]
            steepness += direction[row] * direction[row]
        oldest = max(self.forgotten, self.made - MEMORY)
        for step in range(self.made - 1, oldest - 1, -1):
            slot = step % MEMORY
            self.parts[slot] = self.times_direction(self.moves, slot) / self.curvatures[slot]
            self.add_to_direction(self.turns, slot, -self.parts[slot])
        for row in range(count):
            direction[row] *= self.scale
        for step in range(oldest, self.made):
            slot = step % MEMORY
            part = self.times_direction(self.turns, slot) / self.curvatures[slot]
            self.add_to_direction(self.moves, slot, self.parts[slot] - part)
        return steepness > BALANCE

    def times_direction(self, history: "memoryview[float]", slot: int) -> float:
        total, start = 0.0, slot * self.count
        for row in range(self.count):
            total += history[start + row] * self.direction[row]
        return total

    def add_to_direction(self, history: "memoryview[float]", slot: int, factor: float) -> None:
        start = slot * self.count
        for row in range(self.count):
            self.direction[row] += factor * history[start + row] * self.is_free[row]

    def move(self) -> bool:
        """So far that the slack falls, and its slope flattens (the weak Wolfe conditions)."""
        length, too_short, too_long = 1.0, 0.0, 0.0
        for _ in range(MOST_TRIES):
            for row in range(self.count):
                price = self.prices[row] + length * self.direction[row]
                self.next_prices[row] = max(self.pricing.floors[row], price)
            slack, slope = self.pricing.slack(self.next_prices, 1), self.slope(self.gradient)
            if slope >= 0 or slack > self.slack + 1e-4 * slope:
                too_long = length
            else:
                self.pricing.find_gradient(self.next_gradient)
                if slack < 0 or too_long > 0 or self.slope(self.next_gradient) >= 0.9 * slope:
                    self.remember_move()
                    self.slack = slack
                    return True
                too_short = length
            length = (too_short + too_long) / 2 if too_long > 0 else 2 * length
        return False

    def slope(self, gradient: "memoryview[float]") -> float:
        total = 0.0
        for row in range(self.count):
            total += gradient[row] * (self.next_prices[row] - self.prices[row])
        return total

    def remember_move(self) -> None:
        slot, square = self.made % MEMORY, 0.0
        curvature = self.slope(self.next_gradient) - self.slope(self.gradient)
        if curvature > 1e-12:
            start = slot * self.count
            for row in range(self.count):
                turn = (self.next_gradient[row] - self.gradient[row]) * self.is_free[row]
                self.moves[start + row] = self.next_prices[row] - self.prices[row]
                self.turns[start + row] = turn
                square += turn * turn
            self.curvatures[slot], self.scale = curvature, curvature / square
            self.made += 1
        self.prices, self.next_prices = self.next_prices, self.prices
        self.gradient, self.next_gradient = self.next_gradient, self.gradient

    def largest_price(self) -> float:
        largest = 0.0
        for row in range(self.count):
            largest = max(largest, self.prices[row], -self.prices[row])
        return largest

    def slack_if_rounded(self, factor: float) -> float:
        """With no smoothing, at the whole prices that `next_prices` then has."""
        for row in range(self.count):
            self.next_prices[row] = (factor * self.prices[row] + 0.5) // 1
        return self.pricing.slack(self.next_prices, 0)
