"""Looks for the weights of a counting argument, by letting each variable be a fraction.

It seeks the point between 0 and 1 that misses the rows least, in the sense of squares, by
accelerated gradient steps. If even that misses some, then how far it misses each is a set of
weights under which the rows add up to a contradiction (Farkas' lemma). Floats only propose: the
weights are rounded, and their sum is taken in integers.
"""

from blockelim.simplification.sums.system import System
from blockelim.support.buffers import doubles, longs
from blockelim.support.literals import variable_of

# The largest weight of each rounding. Small ones are easier to read and to prove.
SCALES = (1, 2, 3, 4, 6, 12, 60, 1 << 20)
FIRST_LOOK = 8  # steps of descent before the first rounding; each later one waits a fifth longer


class Relaxation:
    def __init__(self, system: System) -> None:
        self.budget, self.row_count = system.budget, system.degrees.size
        self.literals, self.starts, self.degrees = system.literals, system.starts, system.degrees
        self.variable_count = count = system.variable_count
        self.point, self.rates = doubles(count), doubles(count)
        # By literal: its value a little beyond the point, and the pull of the rows that it is in.
        self.ahead, self.pulls = doubles(2 * count), doubles(2 * count)
        self.misses, self.weights = doubles(self.row_count), longs(self.row_count)
        self.has_settled = False  # the loss hardly falls, so there seems to be an argument
        self.totals = longs(2 * count)
        self.start_in_the_middle()

    def start_in_the_middle(self) -> None:
        """A variable in many rows takes small steps."""
        for position in range(self.literals.size):
            self.rates[variable_of(self.literals.items[position])] += 1
        for variable in range(self.variable_count):
            self.rates[variable] = 1.0 / self.rates[variable]
            self.point[variable] = self.ahead[2 * variable] = self.ahead[2 * variable + 1] = 0.5

    def find_weights(self) -> list[tuple[int, int]]:
        """Each with the place of its row. There are none if it finds no argument."""
        count = since_restart = 0
        next_look, last_loss, loss_at_look = FIRST_LOOK, 0.0, 0.0
        while not self.budget.spend(self.literals.size + self.variable_count):
            loss = self.measure()
            # Rows that add up to a contradiction are missed by 1 in all, which is a larger loss.
            if 4 * loss * self.literals.size < 1:
                self.has_settled = False
                break
            count += 1
            if count == next_look:
                self.has_settled = loss > 0.8 * loss_at_look
                if self.has_settled and self.round_misses():
                    weights = [(self.weights[row], row) for row in range(self.row_count)]
                    return [pair for pair in weights if pair[0] > 0]
                next_look, loss_at_look = count + count // 5, loss
            since_restart = 0 if loss > last_loss else since_restart + 1
            self.move(since_restart / (since_restart + 3.0))
            last_loss = loss
        return []

    def measure(self) -> float:
        loss = 0.0
        for row in range(self.row_count):
            start, end = self.starts.items[row], self.starts.items[row + 1]
            lack = float(self.degrees.items[row])
            for position in range(start, end):
                lack -= self.ahead[self.literals.items[position]]
            self.misses[row] = miss = lack / (end - start) if lack > 0 else 0.0
            if miss > 0:
                loss += miss * lack
                for position in range(start, end):
                    self.pulls[self.literals.items[position]] += miss
        return loss

    def move(self, momentum: float) -> None:
        for variable in range(self.variable_count):
            literal = 2 * variable
            pull = self.pulls[literal] - self.pulls[literal + 1]
            value = min(1.0, max(0.0, self.ahead[literal] + self.rates[variable] * pull))
            self.ahead[literal] = value + momentum * (value - self.point[variable])
            self.ahead[literal + 1] = 1 - self.ahead[literal]
            self.point[variable] = value
            self.pulls[literal] = self.pulls[literal + 1] = 0

    def round_misses(self) -> bool:
        largest = 0.0
        for row in range(self.row_count):
            largest = max(largest, self.misses[row])
        for scale in SCALES:
            if self.is_contradiction(scale / largest, 0.5):
                return True
        return self.is_contradiction(1 / largest, 0.9) or self.is_contradiction(1 / largest, 0.2)

    def is_contradiction(self, factor: float, lift: float) -> bool:
        excess = 0
        for row in range(self.row_count):
            self.weights[row] = weight = int(factor * self.misses[row] + lift)
            excess += weight * self.degrees.items[row]
            if weight > 0:
                for position in range(self.starts.items[row], self.starts.items[row + 1]):
                    self.totals[self.literals.items[position]] += weight
        for literal in range(0, 2 * self.variable_count, 2):
            excess -= max(self.totals[literal], self.totals[literal + 1])
            self.totals[literal] = self.totals[literal + 1] = 0
        self.budget.steps += self.row_count + self.variable_count
        return excess > 0
