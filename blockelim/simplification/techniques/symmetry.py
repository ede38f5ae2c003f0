"""Symmetry breaking: of the models that symmetries map to each other, some are ruled out.

It works on an outline of the problem, in which constraints stand for their encodings. In each
connected part, one orbit after another is fixed, each time going on with the stabiliser of its
root. Where that would give little, interchangeable rows go to `Lex`. A new search follows as long
as there is progress, since a smaller formula may have new symmetries.
(Anders, Codel, Heule: "Orbitopal Fixing in SAT".)
"""

from typing import cast

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.constraints.view import find_constraints
from blockelim.simplification.log.reasons import Unprovable
from blockelim.simplification.symmetries.breaker import Breaker, Tally
from blockelim.simplification.symmetries.colours import Colours
from blockelim.simplification.symmetries.outline import Outline
from blockelim.simplification.symmetries.parts import Parts
from blockelim.simplification.symmetries.reading import may_stand_in, outline_of
from blockelim.simplification.symmetries.unfolding import Unfolding, paired_literals
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.lex import Lex
from blockelim.simplification.workbench import Workbench
from blockelim.support.errors import counted
from blockelim.support.literals import variable_of


class Symmetry(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.tally = Tally()
        self.unproved_count = 0  # of the blocks that hide a symmetry from a proof
        self.may_have_blocks, self.is_put_off = True, False
        self.credit = 0  # the steps that it may still get for looking promising

    def puts_off_turn(self) -> bool:
        """Blocks must be whole. With none, it waits for what settles circuits and XORs sooner."""
        self.is_put_off = not self.is_put_off and not self.find_blocks()
        return self.is_put_off

    def find_blocks(self) -> list[Constraint]:
        """No technique makes one, so it does not look again once there are none."""
        bounds = self.bench.view(find_constraints) if self.may_have_blocks else ()
        blocks = [bound for bound in bounds if may_stand_in(bound, self.editor)]
        self.may_have_blocks = bool(blocks)
        return blocks

    def run(self) -> None:
        blocks = self.find_blocks()
        # A proof must map clauses to clauses, so nothing can stand in for them there.
        if blocks and not self.editor.accepts(Unprovable(self.editor, "")):
            self.unfold(blocks)
            blocks = []
        self.break_all(self.start_on(blocks))
        self.applied = self.tally.units + self.tally.cuts

    def start_on(self, blocks: list[Constraint]) -> Outline:
        """The outline takes one pass, and then the budget starts."""
        outline = outline_of(self.editor, self.limits, blocks)
        effort, limits = self.limits.symmetry, self.limits
        literals = max(self.store.literal_count, limits.least_literals)
        self.allow(effort)
        self.credit = max(effort.most_per_literal * literals, limits.least_credit)
        return outline

    def unfold(self, blocks: list[Constraint]) -> None:
        """Only blocks that hide a symmetry give way to pairs, and only if that lays it bare."""
        hiding = self.hiding_symmetry(blocks)
        provable = [block for block in hiding if paired_literals(block, self.limits)]
        self.unproved_count = len(hiding)
        if 0 < len(provable) < len(hiding):
            provable = self.hiding_symmetry(provable)
        for block in provable:
            if not self.must_stop() and Unfolding(self.editor, self.limits, block).run():
                self.count_success()
                self.unproved_count -= 1

    def hiding_symmetry(self, blocks: list[Constraint]) -> list[Constraint]:
        colours = Colours(self.start_on(blocks))
        if not self.is_worth_a_search(colours):
            return []
        return [b for b in blocks if any(colours.is_loose[variable_of(n)] for n in b.inputs)]

    def break_all(self, outline: Outline) -> None:
        lex = cast(Lex, self.companions[0]) if self.companions else None
        breaker, has_progress = Breaker(self, outline, lex, self.tally), True
        while has_progress and not breaker.must_stop():
            colours, has_progress = Colours(outline), False
            if not self.is_worth_a_search(colours):
                break
            if not outline.is_indexed:
                outline.restrict_to(colours.is_loose)
            for variables in Parts(colours).largest_first():
                if self.budget.spend(self.limits.steps_per_part) or breaker.must_stop():
                    break
                has_progress |= breaker.break_part(colours, variables)

    def is_worth_a_search(self, colours: Colours) -> bool:
        colours.start()
        for _ in range(self.limits.most_colourings):
            is_stable = not colours.refine()
            if self.must_stop() or colours.loose.size == 0:
                return False
            if is_stable:
                self.grant_for_likeness(colours)
                break
        needed: int = self.limits.least_search * colours.literal_count
        return self.budget.limit - self.budget.steps > needed

    def grant_for_likeness(self, colours: Colours) -> None:
        largest = self.limits.largest_grant * max(colours.literal_count, self.limits.least_graph)
        alike = colours.loose.size - colours.loose_classes
        steps = min(largest // colours.store.count_variables() * alike, self.credit)
        self.credit -= steps
        self.grant(steps)

    def in_words(self) -> str:
        parts = self.tally.in_words()
        if self.unproved_count > 0:
            encodings = counted(self.unproved_count, "encoding")
            parts.append(f"{encodings} not seen through, for want of a proof")
        return "; ".join(filter(None, parts))
