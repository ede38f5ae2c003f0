"""The symmetries of one part, and those that are left after each step that breaks some."""

from blockelim.simplification.symmetries.groups.candidate import Candidate
from blockelim.simplification.symmetries.groups.dice import Dice
from blockelim.simplification.symmetries.groups.graph import Graph
from blockelim.simplification.symmetries.groups.group import Group
from blockelim.simplification.symmetries.groups.permutation import Permutation
from blockelim.simplification.symmetries.groups.walks import Walks


class Chain:
    def __init__(self, graph: Graph, candidate: Candidate) -> None:
        self.graph, self.candidate, self.outline = graph, candidate, candidate.outline
        self.budget, self.limits, self.dice = self.outline.budget, self.outline.limits, Dice()
        self.group = Group(graph.point_count, self.budget, self.dice)
        self.walks = Walks(graph, self.budget, self.dice)
        self.outline.forget_fresh()
        self.search()

    def search(self) -> None:
        """Until two random symmetries in a row join no orbits, or their use needs the budget."""
        group, limits, misses, idle = self.group, self.limits, 0, 0
        halfway = (self.budget.steps + self.budget.limit) // 2  # then half as many must do
        while misses <= limits.generators and (found := self.walks.next_candidate()) is not None:
            if not self.accepts(found):
                misses += 1
                continue
            orbits_before = group.orbit_count
            group.add(found)
            group.find_orbits()
            idle = 0 if group.orbit_count < orbits_before else idle + 1
            count = len(group.generators) // 2
            enough = limits.generators if self.budget.steps < halfway else limits.generators // 2
            if idle == 2 or count >= enough:
                break

    def accepts(self, proposal: Permutation) -> bool:
        return proposal.keeps_negation() and self.moves(proposal) and self.candidate.is_symmetry()

    def moves(self, permutation: Permutation) -> bool:
        """Make it the candidate, and tell whether it moves any variable that is left."""
        self.candidate.take(permutation, self.graph.literals)
        return self.candidate.moved.size > 0

    def sample_stabiliser(self, root: int) -> list[Permutation]:
        return self.group.sample_stabiliser(root, self.limits.generators)

    def stabilise(self, root: int) -> None:
        """Go on with what fixes the root. Only units may have removed constraints meanwhile."""
        samples = self.sample_stabiliser(root)
        self.group = Group(self.graph.point_count, self.budget, self.dice)
        for sample in samples:
            if self.moves(sample) and self.candidate.is_still_symmetry():
                self.group.add(sample)
        self.group.find_orbits()
        self.outline.forget_fresh()
