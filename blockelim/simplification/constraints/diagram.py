"""One decision diagram that no longer changes, with a layer for each input of a constraint.

Every path decides every input, the first at the top. Node `DEAD` has no solution. The others are
numbered from `ROOT` down, as a search meets them, so equal functions have equal arrays. The last
node is the end of all solutions.
"""

from array import array
from collections.abc import Sequence

from blockelim.simplification.constraints.diagrams import Diagrams
from blockelim.support.constants import ALWAYS, NEVER, OBJECT_STEPS
from blockelim.support.literals import is_negative

DEAD, ROOT = 0, 1


class Diagram:
    def __init__(
        self, diagrams: Diagrams, edge: int, inputs: list[int], is_antitone: bool = False
    ) -> None:
        """The inputs go from the highest level down. The edge has a solution, and no other."""
        assert edge != NEVER
        self.lows, self.highs = array("i", [DEAD]), array("i", [DEAD])  # if it is false, or true
        self.starts = array("i", [ROOT])  # of each layer
        layer = [edge]
        for literal in inputs:
            diagrams.spend(5 * OBJECT_STEPS * len(layer))
            level, first = diagrams.level_of(diagrams.edge_of(literal)), len(self.lows) + len(layer)
            numbers = {NEVER: DEAD}
            for parent in layer:
                for children, value in ((self.lows, 0), (self.highs, 1)):
                    child = diagrams.cofactor(parent, level, bool(value ^ is_negative(literal)))
                    children.append(numbers.setdefault(child, first + len(numbers) - 1))
            self.starts.append(first)
            layer = list(numbers)[1:]
        assert layer == [ALWAYS]
        self.end = len(self.lows)
        self.key = self.lows.tobytes() + self.highs.tobytes()
        self.known_colours: list[int] = []
        self.is_antitone = is_antitone  # it is known that no input can do harm by being false

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Diagram) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    def layer(self, position: int) -> range:
        return range(self.starts[position], self.starts[position + 1])

    def heaviest(self, weights: Sequence[int]) -> int:
        """The most that the true inputs of a solution weigh, in exact integers."""
        below = [0] * (self.end + 1)
        below[DEAD] = -2 * sum(map(abs, weights)) - 1  # no path through it can win
        for position in reversed(range(len(weights))):
            weight, first, end = weights[position], self.starts[position], self.starts[position + 1]
            children = zip(self.lows[first:end], self.highs[first:end], strict=True)
            below[first:end] = [max(below[low], below[high] + weight) for low, high in children]
        return below[ROOT]

    def colours(self) -> list[int]:
        """For each input, the first that it can be exchanged with.

        Those are true in equally many solutions, so only the last such one is compared.
        """
        if not self.known_colours:
            last_with: dict[int, int] = {}
            for position, count in enumerate(self.solutions_with_each()):
                other = last_with.get(count, position)
                is_alike = other < position and self.may_exchange(other, position)
                self.known_colours.append(self.known_colours[other] if is_alike else position)
                last_with[count] = position
        return self.known_colours

    def solutions_with_each(self) -> list[int]:
        below, above = [0] * self.end + [1], [0, 1] + [0] * self.end
        for node in range(self.end - 1, DEAD, -1):
            below[node] = below[self.lows[node]] + below[self.highs[node]]
        for node in range(ROOT, self.end):
            above[self.lows[node]] += above[node]
            above[self.highs[node]] += above[node]
        layers = map(self.layer, range(len(self.starts) - 1))
        return [sum(above[node] * below[self.highs[node]] for node in layer) for layer in layers]

    def may_exchange(self, upper: int, lower: int) -> bool:
        """Whichever of the two is true alone, any values of the others lead to the same node."""
        lows, highs = self.lows, self.highs
        pairs = {(lows[node], highs[node]) for node in self.layer(upper)}
        for _ in range(upper + 1, lower):
            pairs = {(side[one], side[other]) for one, other in pairs for side in (lows, highs)}
            if len(pairs) > self.end:  # to tell them apart is always safe
                return False
        return all(highs[one] == lows[other] for one, other in pairs)
