"""Breaks the symmetry of each connected part: by fixing orbits, or by sorting rows."""

from blockelim.simplification.symmetries.colours import Colours
from blockelim.simplification.symmetries.fixing import Fixing
from blockelim.simplification.symmetries.groups.candidate import Candidate
from blockelim.simplification.symmetries.groups.chain import Chain
from blockelim.simplification.symmetries.groups.graph import Graph
from blockelim.simplification.symmetries.groups.rows import find_rows
from blockelim.simplification.symmetries.outline import Outline
from blockelim.simplification.symmetries.parts import Parts
from blockelim.simplification.symmetries.settling import Settling
from blockelim.simplification.symmetries.tally import Tally
from blockelim.simplification.symmetries.wording import described
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.lex import Lex
from blockelim.support.constants import OBJECT_STEPS
from blockelim.support.vector import Vector


class Breaker:
    def __init__(self, owner: Technique, outline: Outline, lex: Lex | None, tally: Tally) -> None:
        self.owner, self.lex, self.tally = owner, lex, tally
        self.budget = owner.budget
        self.candidate, self.settling = Candidate(outline), Settling(outline)
        self.is_behind = False  # the outline has missed a step, and is of no more use

    def must_stop(self) -> bool:
        return self.is_behind or self.owner.must_stop()

    def break_parts(self, colours: Colours) -> bool:
        """Tells whether a new search may find more."""
        has_progress = False
        for variables in Parts(colours).largest_first():
            self.budget.spend(1000 * OBJECT_STEPS)  # for all that a search sets up
            if self.must_stop():
                break
            has_progress |= self.break_part(colours, variables)
        return has_progress

    def break_part(self, colours: Colours, variables: Vector) -> bool:
        chain = Chain(Graph(colours, variables), self.candidate)
        fixing = Fixing(chain.graph, self.candidate, chain.group)
        if not chain.group.generators or not fixing.choose(chain.group):
            return False
        if fixing.is_outdone_by_sorting() and (sorted_count := self.sort_rows(chain, fixing.root)):
            return sorted_count < chain.group.count_moved()
        self.fix_orbits(fixing, chain)
        self.tally.units += fixing.unit_count
        self.tally.cuts += fixing.cut_count
        return fixing.unit_count > 0

    def sort_rows(self, chain: Chain, root: int) -> int:
        """Returns how many literals the rows have, if any were sorted."""
        if self.lex is None:
            return 0
        all_rows, applied_before = find_rows(chain), self.lex.applied
        self.tally.rows = self.tally.rows or described(all_rows, chain, root)
        literals = {literal for rows in all_rows for literal in rows.movers}
        self.lex.sort(all_rows, self.candidate)
        if self.lex.applied == applied_before:
            return 0
        self.tally.note_orbit(chain.group.sizes[chain.group.roots[root]])
        self.owner.count_success()
        return len(literals)

    def fix_orbits(self, fixing: Fixing, chain: Chain) -> None:
        """After a unit, a new search comes before any weaker kind of step."""
        is_rich, first_step = False, self.budget.steps
        while not self.must_stop() and chain.group.generators and fixing.choose(chain.group):
            was_rich, is_rich = is_rich, not fixing.is_outdone_by_sorting()
            if (was_rich and not is_rich) or (fixing.unit_count > 0 and not fixing.gives_units()):
                break
            self.tally.note_orbit(chain.group.sizes[fixing.root])
            self.is_behind = not (fixing.apply() and self.settling.settle())
            if self.is_behind:
                break
            self.owner.count_success()
            if is_rich:  # such a step earns back what it cost
                self.owner.meter.grant(self.budget.steps - first_step)
            first_step = self.budget.steps
            chain.stabilise(fixing.root)
