"""A group of permutations, known by a few generators: its orbits, and its stabilisers.

Each orbit is a tree. `members` lists them one after another, each from its *root*, and
`generators[steps[point]]` takes a point one step closer to its root.
"""

from blockelim.simplification.symmetries.permutation import Permutation
from blockelim.support.budget import Budget
from blockelim.support.buffers import ints
from blockelim.support.constants import NONE
from blockelim.support.hashing import scrambled
from blockelim.support.vector import Vector

SAMPLES = 6  # so many random elements mostly generate a group, or at least its orbits
SHUFFLES = 5  # how often each is multiplied by another


class Group:
    def __init__(self, point_count: int, budget: Budget) -> None:
        self.point_count = point_count
        self.budget = budget
        self.generators: list[Permutation] = []  # each with its inverse after it
        self.members, self.orbit_count = Vector(), point_count
        self.roots, self.steps = ints(point_count), ints(point_count)
        self.places, self.sizes = ints(point_count), ints(point_count)  # by root

    def add(self, generator: Permutation) -> None:
        self.generators += generator, generator.inverse()

    def find_orbits(self) -> None:
        self.members.size = self.orbit_count = 0
        for point in range(self.point_count):
            self.roots[point] = NONE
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

    def lead_to_root(self, permutation: Permutation, point: int) -> int:
        """Compose it so that it takes a point to its root. Returns how many steps that took."""
        count = 0
        while permutation.images[point] != self.roots[point]:
            permutation.follow_with(self.generators[self.steps[permutation.images[point]]])
            count += 1
        return count

    def sample_stabiliser(self, root: int) -> list[Permutation]:
        """Random elements that leave a root in its place."""
        samples = [Permutation(self.point_count) for _ in range(SAMPLES)]
        for number in range(0, len(self.generators), 2):
            self.multiply(samples[number // 2 % SAMPLES], self.generators[number])
        for number in range(SHUFFLES * SAMPLES):
            other = number + 1 + scrambled(self.budget.steps) % (SAMPLES - 1)
            self.multiply(samples[number % SAMPLES], samples[other % SAMPLES])
        for sample in samples:
            self.budget.steps += self.lead_to_root(sample, root) * self.point_count // 2
        return samples

    def multiply(self, permutation: Permutation, factor: Permutation) -> None:
        permutation.follow_with(factor)
        self.budget.spend(self.point_count // 2)
