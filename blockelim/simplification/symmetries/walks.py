"""Proposes symmetries, by walks that single out random points until each has a cell of its own.

If two walks leave the same trace, their orders of the points differ by what is probably a
symmetry, and a random one. Mostly all walks do. In a very regular formula, two must meet by luck.
"""

from blockelim.simplification.symmetries.graph import Graph
from blockelim.simplification.symmetries.partition import Partition
from blockelim.simplification.symmetries.permutation import Permutation
from blockelim.support.budget import Budget
from blockelim.support.hashing import scrambled


class Walks:
    def __init__(self, graph: Graph, budget: Budget) -> None:
        self.point_count = graph.point_count
        self.budget = budget
        self.partition = Partition(graph, budget)
        self.root_cuts = self.partition.start()
        self.places_by_trace: dict[int, Permutation] = {}

    def next_candidate(self) -> Permutation | None:
        """`None` if there is no choice to make, or no budget."""
        while self.walk():
            order = Permutation(self.point_count)
            for place in range(self.point_count):
                order.images[place] = self.partition.vertices[place]
            places = order.inverse()
            earlier = self.places_by_trace.setdefault(self.partition.trace, places)
            if earlier is not places:
                places.follow_with(earlier.inverse())
                return places
        return None

    def walk(self) -> bool:
        partition = self.partition
        partition.undo(self.root_cuts)
        partition.trace = 0
        cell = 0
        while cell < self.point_count and not self.budget.spend(1):
            if (size := partition.size_of(cell)) == 1:
                cell += 1
            else:
                partition.single_out(partition.vertices[cell + scrambled(self.budget.steps) % size])
        return not self.budget.spend(self.point_count) and partition.cuts.size > self.root_cuts
