"""The symmetries of a formula, and those that are left after each step that breaks some."""

from blockelim.simplification.editor import Editor
from blockelim.simplification.symmetries.candidate import Candidate
from blockelim.simplification.symmetries.colours import Colours
from blockelim.simplification.symmetries.graph import Graph
from blockelim.simplification.symmetries.group import Group
from blockelim.simplification.symmetries.permutation import Permutation
from blockelim.simplification.symmetries.walks import Walks

FEWEST_GENERATORS, MOST_GENERATORS = 3, 6
MOST_MISSES = 8


class Chain:
    def __init__(self, editor: Editor, colours: Colours, candidate: Candidate) -> None:
        self.editor = editor
        self.candidate = candidate
        self.graph = Graph(colours)
        self.group = Group(self.graph.point_count, editor.budget)
        self.first_age = editor.store.clauses.size  # of the clauses that the group has not seen
        candidate.index(colours.clauses, 0, with_binaries=False)
        self.search()

    def search(self) -> None:
        """Until a random symmetry joins no more orbits."""
        walks, group, misses = Walks(self.graph, self.editor.budget), self.group, 0
        while misses < MOST_MISSES and (found := walks.next_candidate()) is not None:
            if not (found.keeps_negation() and self.moves(found) and self.candidate.is_symmetry()):
                misses += 1
                continue
            orbits_before = group.orbit_count
            group.add(found)
            group.find_orbits()
            enough = MOST_GENERATORS if group.orbit_count < orbits_before else FEWEST_GENERATORS
            if len(group.generators) >= 2 * enough:
                break

    def moves(self, permutation: Permutation) -> bool:
        """Make it the candidate, and tell whether it moves any variable that is left."""
        self.candidate.take(permutation, self.graph.literals)
        return self.candidate.moved.size > 0

    def stabilise(self, root: int) -> None:
        """Go on with what fixes the root. Only units may have removed clauses meanwhile."""
        clauses, samples = self.editor.store.clauses, self.group.sample_stabiliser(root)
        self.candidate.index(clauses, self.first_age, with_binaries=True)
        self.first_age = clauses.size
        self.group = Group(self.graph.point_count, self.editor.budget)
        for sample in samples:
            if self.moves(sample) and self.candidate.is_still_symmetry():
                self.group.add(sample)
        self.group.find_orbits()
