"""Gives the three methods their turns, the cheapest first, and merges the pairs that they find.

After a merge sweeping goes on, as the logic above it may now be easy, and so may the next word.
"""

from collections import Counter
from collections.abc import Callable

from blockelim.elimination.options import HIGHEST_LEVEL
from blockelim.simplification.arithmetic import WINDOW
from blockelim.simplification.arithmetic.columns import equal_sums
from blockelim.simplification.arithmetic.cones import Cones, Pair
from blockelim.simplification.arithmetic.diagrams import EqualCones, equal_diagrams
from blockelim.simplification.arithmetic.exhaustion import (
    Trial,
    narrow_pairs,
    trial_of_constraints,
    trials_of,
)
from blockelim.simplification.log.reasons import Unprovable
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.sweeping import Sweep
from blockelim.support.constants import UNDECIDED

DIAGRAM_PARTS = 10  # one at first, and another for each pair that is settled
PARTIAL_DIVISOR = 50  # of the steps for all inputs, where some pairs have too many anyway
PROOF_FACTOR = 20  # a proof takes so many times the steps of its diagrams


class Methods:
    def __init__(
        self, technique: Technique, sweep: Sweep, roots: list[int], may_end_run: bool
    ) -> None:
        self.technique, self.sweep, self.may_end_run = technique, sweep, may_end_run
        self.editor, self.meter, self.budget = technique.editor, technique.meter, technique.budget
        self.cones = Cones(sweep, roots, self.meter)
        self.variable_count = technique.store.count_variables()
        self.limits, self.level = technique.limits, technique.limits.level
        self.spent = Counter[str]()  # steps, by method
        self.is_declined = False
        self.advice = ""

    def run(self, has_adders: bool, has_few_inputs: bool) -> None:
        """In rounds, as long as each settles a quarter of the pairs."""
        followers = self.sweep.candidates.followers
        while not self.is_over():
            count_before = followers.size
            if has_adders:
                self.apply(self.by_equations)
            if has_few_inputs and not self.is_over():
                has_few_inputs = False
                self.try_whole_formula()
            self.apply(self.by_all_inputs)
            self.apply(self.by_diagrams)
            if 4 * followers.size >= 3 * count_before:
                break

    def is_over(self) -> bool:
        return self.is_declined or self.budget.expired or self.sweep.is_settled()

    def allow(self, steps: int, parts: int = 1, method: str = "") -> None:
        """What the method has left of some steps. It starts with one part, and earns the others."""
        if not self.may_end_run:
            steps = min(steps, self.limits.idle_arithmetic_steps)
        left = max(0, steps - self.spent[method])
        self.meter.allow(left // parts, left // parts, left)

    def apply(self, method: Callable[[list[Pair]], list[Pair]]) -> None:
        if self.is_over() or not (pairs := self.cones.open_pairs()):
            return
        first_step, found = self.budget.steps, method(pairs)
        self.spent[method.__name__] += self.budget.steps - first_step
        if found and not self.is_over():
            self.merge(found)

    def merge(self, pairs: list[Pair]) -> None:
        self.allow(PROOF_FACTOR * self.limits.cone_diagram_steps)
        reason, merger = EqualCones(self.editor, self.cones, pairs), self.sweep.merger
        self.is_declined = not self.editor.accepts(reason)
        if self.is_declined:
            return
        for pair in pairs:
            kept, literal = sorted(map(merger.representative, pair), key=self.cones.height_of)
            if literal != kept:
                merger.merge(literal, kept)
                self.technique.applied += 1
        self.allow(self.limits.cone_diagram_steps)
        self.sweep.window.try_constraints(WINDOW)
        self.sweep.take_passes()
        reason.lemmas.drop_all()  # as late as can be, since a refutation needs no deletions

    def by_equations(self, pairs: list[Pair]) -> list[Pair]:
        self.allow(self.limits.equation_steps * len(self.cones.variables), 1, "by_equations")
        return equal_sums(self.cones, pairs)

    def by_diagrams(self, pairs: list[Pair]) -> list[Pair]:
        steps = self.share_of(self.limits.cone_diagram_steps, self.cones.size)
        self.allow(steps, DIAGRAM_PARTS, "by_diagrams")
        return equal_diagrams(self.cones, pairs, DIAGRAM_PARTS * self.budget.steps_left())

    def by_all_inputs(self, pairs: list[Pair]) -> list[Pair]:
        self.allow(self.limits.enumeration_steps, 1, "by_all_inputs")
        groups = narrow_pairs(self.cones, pairs)
        is_partial = sum(map(len, groups.values())) < len(pairs)
        if is_partial:  # many small trials must not add up to a whole one
            self.allow(self.limits.enumeration_steps // 10, 1, "by_all_inputs")
        for trial in trials_of(self.cones, groups):
            if not self.can_finish(trial, is_partial):
                is_partial = True
            elif trial.run():
                return list(trial.questions)
        return []

    def try_whole_formula(self) -> None:
        """Unless the solver finds it easy. A model is left with the simulation."""
        self.allow(self.limits.enumeration_steps, 1, "by_all_inputs")
        if self.sweep.window.try_constraints(self.variable_count) != UNDECIDED:
            return
        trial = trial_of_constraints(self.sweep, self.meter)
        if self.can_finish(trial, False) and trial.run():
            self.technique.applied += self.editor.derive_by(
                Unprovable(self.editor, EqualCones.excuse), [[]]
            )

    def share_of(self, steps: int, cone_size: int) -> int:
        return steps * min(cone_size, self.variable_count) // self.variable_count

    def can_finish(self, trial: Trial, is_partial: bool) -> bool:
        """If a higher level could, the advice names it. Half of a word is worth little."""
        share = self.share_of(self.limits.enumeration_steps, 2 * trial.cone_size)
        share //= PARTIAL_DIVISOR if is_partial else 1
        needed = trial.steps() * 10**self.level
        levels = [n for n in range(HIGHEST_LEVEL + 1) if needed <= share * 10**n]
        if levels and levels[0] > self.level and not is_partial and not self.advice:
            self.advice = f"-O{levels[0]} would try all values of {len(trial.inputs)} inputs"
        return self.level in levels and trial.steps() <= self.budget.steps_left()
