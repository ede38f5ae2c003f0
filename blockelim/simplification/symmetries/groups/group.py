"""A group of permutations, known by a few generators: its orbits, and its stabilisers.

Each orbit is a tree. `members` lists them one after another, each from its *root*, and
`generators[steps[point]]` takes a point one step closer to its root.
"""

from blockelim.simplification.symmetries.groups.dice import Dice
from blockelim.simplification.symmetries.groups.permutation import Permutation
from blockelim.support.budget import Budget
from blockelim.support.buffers import ints
from blockelim.support.constants import NONE
from blockelim.support.vector import Vector


class Group:
    def __init__(self, point_count: int, budget: Budget, dice: Dice) -> None:
        self.point_count = point_count
        self.budget, self.dice = budget, dice
        self.generators: list[Permutation] = []  # each with its inverse after it
        self.members, self.orbit_count = Vector(), point_count
        self.roots, self.steps = ints(point_count), ints(point_count)
        self.places, self.sizes = ints(point_count), ints(point_count)  # by root

    def add(self, generator: Permutation) -> None:
        self.generators += generator, generator.inverse()

    def find_orbits(self, first_root: int = 0) -> None:
        self.members.size = self.orbit_count = 0
        for point in range(self.point_count):
            self.roots[point] = NONE
        self.grow_tree(first_root)
        for point in range(self.point_count):
            if self.roots[point] == NONE:
                self.grow_tree(point)
        self.budget.spend(self.point_count * (1 + len(self.generators)))

    def grow_tree(self, root: int) -> None:
        members = self.members
        place = self.places[root] = members.size
        self.roots[root] = root
        members.push(root)
        while place < members.size:
            for number in range(len(self.generators)):
                generator = self.generators[number]
                image = generator.images[members.items[place]]
                if self.roots[image] == NONE:
                    self.roots[image], self.steps[image] = root, number ^ 1
                    members.push(image)
            place += 1
        self.sizes[root] = members.size - self.places[root]
        self.orbit_count += 1

    def count_moved(self) -> int:
        count = 0
        for point in range(self.point_count):
            count += self.sizes[self.roots[point]] > 1
        return count

    def lead_to_root(self, permutation: Permutation, point: int) -> bool:
        """Compose it so that it takes a point to its root. Tells whether the budget sufficed."""
        while permutation.images[point] != self.roots[point]:
            if self.multiply(permutation, self.generators[self.steps[permutation.images[point]]]):
                return False
        return True

    def sample_stabiliser(self, root: int, count: int) -> list[Permutation]:
        """Random elements that leave a root in its place."""
        samples = [Permutation(self.point_count) for _ in range(count)]
        for number in range(0, len(self.generators), 2):
            self.multiply(samples[number // 2 % count], self.generators[number])
        for number in range(3 * count):  # a few products mix them well enough
            other = number + 1 + self.dice.roll(count - 1)
            self.multiply(samples[number % count], samples[other % count])
        return [sample for sample in samples if self.lead_to_root(sample, root)]

    def multiply(self, permutation: Permutation, factor: Permutation) -> bool:
        """Tells whether the budget is spent."""
        permutation.follow_with(factor)
        return self.budget.spend(self.point_count // 2)
