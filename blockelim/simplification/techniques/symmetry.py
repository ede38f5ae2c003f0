"""Symmetry breaking: of the models that symmetries map to each other, some are ruled out.

One orbit after another is fixed, each time going on with the stabiliser of its root. A new
search follows as long as that gives units, since a smaller formula may have new symmetries.
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.symmetries.candidate import Candidate
from blockelim.simplification.symmetries.colours import Colours
from blockelim.simplification.symmetries.parities import Parities
from blockelim.simplification.technique import Technique
from blockelim.support.constants import FREE
from blockelim.support.errors import counted
from blockelim.support.literals import positive

STEPS_PER_LITERAL, MOST_STEPS_PER_LITERAL = 8, 200
STEPS_PER_CYCLE = 100_000
MOST_COLOURINGS = 8
MOST_HASHED_CLAUSES = 1_000_000  # the table for more would raise the peak of memory
# For each literal of its graph, a search needs some steps, and earns more if all look alike.
LEAST_SEARCH, LARGEST_GRANT = 40, 300
LEAST_GRAPH = 50_000  # a smaller one earns as much


class Symmetry(Technique):
    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self.most_steps_per_literal = MOST_STEPS_PER_LITERAL
        self.candidate = Candidate(editor)
        self.changes = self.editor.follow_changes(True)
        self.cycle_count = self.unit_count = self.cut_count = self.largest_orbit = 0

    def run(self) -> None:
        if self.store.count <= MOST_HASHED_CLAUSES:
            self.candidate.drop_repeated_clauses()
        self.allow(STEPS_PER_LITERAL, STEPS_PER_CYCLE)
        Parities(self, self.candidate).fix_cycles()
        self.cycle_count = self.unit_count = self.applied
        if self.cycle_count > 0:
            self.tidy_up()
        has_units = True
        while has_units and not self.must_stop():
            colours = Colours(self.editor)
            has_units = self.is_worth_a_search(colours) and self.search_and_fix(colours)
        self.applied = self.unit_count + self.cut_count

    def is_worth_a_search(self, colours: Colours) -> bool:
        """Crafted formulas have few colours, and have them at once. Circuits go on splitting."""
        colours.start()
        for _ in range(MOST_COLOURINGS):
            is_stable = not colours.refine()
            if self.must_stop() or colours.loose.size == 0:
                return False
            if is_stable:
                grant = LARGEST_GRANT * max(colours.literal_count, LEAST_GRAPH)
                alike = colours.loose.size - colours.loose_classes
                self.grant(grant // self.store.count_variables() * alike)
                break
        return self.budget.limit - self.budget.steps > LEAST_SEARCH * colours.literal_count

    def search_and_fix(self, colours: Colours) -> bool:
        """Tells whether that gave units."""
        from blockelim.simplification.symmetries.chain import Chain
        from blockelim.simplification.symmetries.fixing import Fixing

        chain = Chain(self.editor, colours, self.candidate)
        fixing = Fixing(self.editor, chain.graph, self.candidate)
        while chain.group.generators and fixing.choose(chain.group):
            fixing.apply()
            self.tidy_up()
            if self.must_stop():
                break
            chain.stabilise(fixing.root)
        self.unit_count += fixing.unit_count
        self.cut_count += fixing.cut_count
        self.largest_orbit = max(self.largest_orbit, fixing.largest_orbit)
        return fixing.unit_count > 0

    def tidy_up(self) -> None:
        """Units and pure literals keep all symmetry, which no other simplification is sure to.

        So the companions get no clause to catch up on, and subsumption stays idle.
        """
        is_open = len(self.companions) > 0
        while is_open:
            for companion in self.companions:
                companion.catch_up(self.store.clauses.size)
            is_open = not self.must_stop() and self.fix_pure_literals()

    def fix_pure_literals(self) -> bool:
        changed, counts, count_before = self.changes.variables, self.store.counts, self.store.count
        self.editor.witness.size = 0
        for position in range(changed.size):
            literal = positive(changed.items[position])
            is_pure = (counts[literal] == 0) != (counts[literal ^ 1] == 0)
            if is_pure and self.editor.roles[changed.items[position]] == FREE:
                self.editor.add_unit_by_witness(literal + (counts[literal] == 0))
        self.changes.clear()
        return self.store.count > count_before

    def in_words(self) -> str:
        parts = [
            (self.largest_orbit, "interchangeable literal"),
            (self.cycle_count, "XOR cycle"),
            (self.unit_count, "unit"),
            (self.cut_count, "binary clause"),
        ]
        return ", ".join(counted(count, noun) for count, noun in parts if count > 0)
