"""Proposes symmetries, by walks that individualise random points until each has a cell of its own.

If two walks leave the same trace, their orders of the points differ by what is probably a
symmetry, and a random one. Mostly all walks do. In a very regular formula, two must meet by luck.
Two walks that part only at their last step differ by a symmetry that moves little.
"""

from blockelim.simplification.symmetries.groups.dice import Dice
from blockelim.simplification.symmetries.groups.graph import Graph
from blockelim.simplification.symmetries.groups.partition import Partition
from blockelim.simplification.symmetries.groups.permutation import Permutation
from blockelim.support.budget import Budget
from blockelim.support.constants import NONE


class Walks:
    def __init__(self, graph: Graph, budget: Budget, dice: Dice) -> None:
        self.point_count = graph.point_count
        self.budget, self.dice = budget, dice
        self.partition = Partition(graph, budget)
        self.root_cuts = self.partition.start()
        self.places_by_trace: dict[int, Permutation] = {}

    def next_candidate(self) -> Permutation | None:
        """`None` if there is no choice to make, or no budget."""
        while self.walk():
            places = self.order().inverse()
            earlier = self.places_by_trace.setdefault(self.partition.trace, places)
            if earlier is not places:
                places.follow_with(earlier.inverse())
                return places
        return None

    def order(self) -> Permutation:
        order = Permutation(self.point_count)
        for place in range(self.point_count):
            order.images[place] = self.partition.vertices[place]
        return order

    def walk(self) -> bool:
        partition = self.partition
        partition.undo(self.root_cuts)
        partition.trace = 0
        cell = 0
        while cell < self.point_count and not self.budget.spend(1):
            if (size := partition.size_of(cell)) == 1:
                cell += 1
            else:
                partition.individualise(partition.vertices[cell + self.dice.roll(size)])
        return not self.budget.spend(self.point_count) and partition.cuts.size > self.root_cuts

    def small_candidates(self, fixed_points: list[int], most: int) -> list[Permutation]:
        """None if those points leave no choice, or there is no budget."""
        partition, last_point, last_cuts = self.partition, NONE, 0
        partition.undo(self.root_cuts)
        for point in fixed_points:
            if partition.size_of(partition.cells[point]) > 1:
                partition.individualise(point)
        shuffled = Permutation(self.point_count)
        shuffled.shuffle(self.dice)
        for position in range(self.point_count):
            point = shuffled.images[position]
            if partition.size_of(partition.cells[point]) > 1 and not self.budget.spend(1):
                last_point, last_cuts = point, partition.cuts.size
                partition.individualise(point)
        if self.budget.spend(4 * self.point_count) or last_point == NONE:
            return []
        return self.other_endings(last_point, last_cuts, most)

    def other_endings(self, last_point: int, last_cuts: int, most: int) -> list[Permutation]:
        partition, order, found = self.partition, self.order(), []
        partition.undo(last_cuts)
        cell = partition.cells[last_point]
        points = list(partition.vertices[cell : min(partition.ends[cell], cell + most + 1)])
        for point in points:
            if point != last_point and not self.budget.spend(3 * self.point_count):
                partition.individualise(point)
                found.append(places := order.inverse())
                places.follow_with(self.order())
                partition.undo(last_cuts)
        return found
