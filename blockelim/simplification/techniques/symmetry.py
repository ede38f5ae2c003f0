"""Symmetry breaking: of the models that symmetries map to each other, some are ruled out.

It works on an outline of the problem, in which constraints stand for their encodings. In each
connected part, one orbit after another is fixed, each time going on with the stabiliser of its
root. Where that would give little, interchangeable rows go to `Lex`. A new search follows as long
as there is progress, since a smaller formula may have new symmetries.
(Anders, Codel, Heule: "Orbitopal Fixing in SAT".)
"""

from typing import TYPE_CHECKING, cast

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.constraints.view import find_constraints
from blockelim.simplification.log.reasons import Unprovable
from blockelim.simplification.symmetries.colours import Colours
from blockelim.simplification.symmetries.outline import Outline
from blockelim.simplification.symmetries.reading import may_stand_in, outline_of
from blockelim.simplification.symmetries.tally import Tally
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.errors import counted
from blockelim.support.literals import variable_of

if TYPE_CHECKING:
    from blockelim.simplification.techniques.lex import Lex


class Symmetry(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.tally = Tally()
        self.unproved_count = 0  # of the encodings that hide a symmetry from a proof
        self.may_have_encodings, self.was_offered = True, False

    def puts_off_turn(self) -> bool:
        """Encodings must be whole. With none, it waits for what settles circuits sooner."""
        is_first_offer, self.was_offered = not self.was_offered, True
        return is_first_offer and not self.find_encoded()

    def find_encoded(self) -> list[Constraint]:
        """No technique writes an encoding, so it does not look again once there are none."""
        constraints = self.bench.view(find_constraints) if self.may_have_encodings else ()
        encoded = [each for each in constraints if may_stand_in(each, self.editor)]
        self.may_have_encodings = bool(encoded)
        return encoded

    def run(self) -> None:
        if not (encoded := self.find_encoded()) and self.is_a_large_circuit():
            return
        # A proof must map clauses to clauses, so nothing can stand in for them there.
        if encoded and not self.editor.accepts(Unprovable(self.editor)):
            self.unfold(encoded)
            encoded = []
        colours = Colours(self.start_on(encoded))
        if self.is_worth_a_search(colours):
            self.break_all(colours)
        self.applied = self.tally.units + self.tally.cuts

    def is_a_large_circuit(self) -> bool:
        """Its colours go on splitting for long, and what symmetry it has is mostly local."""
        if self.bench.is_small() or self.bench.constraints.has_choices:
            return False
        from blockelim.simplification.circuits.view import gate_share

        return bool(self.bench.view(gate_share) > self.limits.most_gate_share)

    def start_on(self, encoded: list[Constraint]) -> Outline:
        """The outline takes one pass, and then the budget starts."""
        outline = outline_of(self.editor, self.limits, encoded)
        self.meter.start(self.limits.symmetry)
        return outline

    def unfold(self, encoded: list[Constraint]) -> None:
        """Only encodings that hide a symmetry give way to pairs, and only if that lays it bare."""
        from blockelim.simplification.symmetries.unfolding import Unfolding, paired_literals

        hiding = self.hiding_symmetry(encoded)
        provable = [each for each in hiding if paired_literals(each, self.limits)]
        self.unproved_count = len(hiding)
        if 0 < len(provable) < len(hiding):
            provable = self.hiding_symmetry(provable)
        for each in provable:
            if not self.must_stop() and Unfolding(self.editor, self.limits, each).run():
                self.count_success()
                self.unproved_count -= 1

    def hiding_symmetry(self, encoded: list[Constraint]) -> list[Constraint]:
        colours = Colours(self.start_on(encoded))
        if not self.is_worth_a_search(colours):
            return []
        return [c for c in encoded if any(colours.is_loose[variable_of(n)] for n in c.inputs)]

    def break_all(self, colours: Colours) -> None:
        from blockelim.simplification.symmetries.breaker import Breaker

        outline, lex = colours.outline, cast("Lex", self.companions[0]) if self.companions else None
        outline.restrict_to(colours.is_loose)
        breaker = Breaker(self, outline, lex, self.tally)
        while breaker.break_parts(colours) and not breaker.must_stop():
            if not self.is_worth_a_search(colours := Colours(outline)):
                break

    def is_worth_a_search(self, colours: Colours) -> bool:
        """The colours must settle. A pass is paid back if they seem to be settling."""
        colours.start()
        lost_before = 0
        for _ in range(self.limits.most_colourings):
            loose, first_step = colours.loose.size, self.budget.steps
            if self.must_stop() or loose == 0:
                break
            if not colours.refine():
                self.grant_for_likeness(colours)
                return not self.must_stop()
            if 2 * (lost := loose - colours.loose.size) <= lost_before:
                self.meter.grant(self.budget.steps - first_step)
            lost_before = lost
        return False

    def grant_for_likeness(self, colours: Colours) -> None:
        """A few promising variables make all that look alike count."""
        literals = max(colours.literal_count, self.limits.least_literals // 4)
        alike = min(8 * colours.count_promising(), colours.loose.size - colours.loose_classes)
        variables = colours.store.count_variables()
        self.meter.grant(self.limits.largest_grant * literals // variables * alike)

    def in_words(self) -> str:
        parts = self.tally.in_words()
        if self.unproved_count > 0:
            encodings = counted(self.unproved_count, "encoding")
            parts.append(f"{encodings} not seen through, for want of a proof")
        return "; ".join(filter(None, parts))
