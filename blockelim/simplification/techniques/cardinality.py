"""Refutation by counting: 61 jobs do not fit on 20 machines of 3, nor 448 hours in 440.

Resolution, and so a solver, needs exponential time to see that. But constraints and clauses give
linear inequalities, and a weighted sum of them may be a contradiction. One that comes close fixes
the literals that it cannot do without.
(Biere, Le Berre, Lonca, Manthey: "Detecting Cardinality Constraints in CNF".)
"""

from contextlib import suppress

from blockelim.simplification.constraints.constraint import Constraint, Parity
from blockelim.simplification.constraints.diagrams import TooLargeError
from blockelim.simplification.constraints.view import find_constraints
from blockelim.simplification.editor import Editor
from blockelim.simplification.log.reasons import Reason, Unprovable
from blockelim.simplification.sums.inequalities import (
    Argument,
    inequalities_of,
    linear,
    paid,
    pay,
    slack_of,
    sum_of,
    terms_of,
)
from blockelim.simplification.sums.relaxation import Relaxation
from blockelim.simplification.sums.system import System
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.errors import counted


class SumOfInequalities(Reason):
    """The sum is a contradiction, or needs each of these literals."""

    def __init__(self, editor: Editor, argument: Argument, needed: list[int], steps: int) -> None:
        super().__init__(editor)
        self.argument, self.needed, self.steps = argument, needed, steps
        step = "fixing a variable is left out" if needed else "left out"
        self.excuse = f"{step}, as it is too dear to prove"

    def prove(self) -> bool:
        from blockelim.simplification.sums.proving import prove

        return prove(self.argument, self.needed, self, self.steps)


class Cardinality(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.sentence, self.fixed_count = "", 0
        self.weighted: list[Constraint] = []  # the constraints that do more than count
        self.records: list[dict[str, object]] = []

    def run(self) -> None:
        counts: list[Constraint] = []
        self.weighted = weighted = []
        with suppress(TooLargeError):
            for constraint in self.usable_constraints():
                pay(self.budget, len(constraint.inputs))
                if constraint.cardinality():
                    counts += inequalities_of(constraint)
                else:
                    weighted.append(constraint)
            if counts or weighted:
                self.argue(counts, weighted)

    def usable_constraints(self) -> list[Constraint]:
        found = self.bench.view(find_constraints)
        sums = [constraint for constraint in found if not isinstance(constraint.meaning, Parity)]
        encoded = sums[: len(found.encoded)]
        without_proof = Unprovable(self.editor, "a proof cannot use `k` lines")
        return sums if len(sums) > len(encoded) and self.editor.accepts(without_proof) else encoded

    def argue(self, counts: list[Constraint], weighted: list[Constraint]) -> None:
        system = System(counts, self.store, self.budget)
        in_bounds = system.literals.size
        system.add_clauses(weighted)
        if counts:
            self.allow_descents(in_bounds, system.literals.size)
            relaxation = Relaxation(system)
            if weights := relaxation.find_weights():
                argument = [(weight, system.row(place)) for weight, place in weights]
                self.refute(self.plainer(argument, counts) or argument)
                return
            self.meter.is_cut_short |= relaxation.has_settled
        if weighted:
            self.cut(system, weighted)

    def plainer(self, argument: Argument, counts: list[Constraint]) -> Argument:
        """A shorter one with no cliques or pairs, which are often no part of what was meant."""
        blocks = [row for row in counts if row.auxiliaries]
        others = [row for _, row in argument if not row.auxiliaries]
        choices = [row for row in others if linear(row).least == 1 and len(row.inputs) > 2]
        if not blocks or len(choices) == len(others):
            return []
        system = System(blocks + choices, self.store, self.budget)
        self.allow_descents(system.literals.size, system.literals.size)
        weights = Relaxation(system).find_weights()
        is_shorter = len(weights) < len(argument)
        return [(weight, system.row(place)) for weight, place in weights] if is_shorter else []

    def allow_descents(self, in_constraints: int, size: int) -> None:
        """A system that is mostly clauses seldom has an argument, so it gets fewer."""
        self.meter.start(self.limits.cardinality, 0)
        self.meter.grant(self.limits.descents * in_constraints * in_constraints // size)

    def cut(self, system: System, weighted: list[Constraint]) -> None:
        from blockelim.simplification.sums.cutting import Cutting

        self.meter.allow(self.limits.most_diagram_steps)
        plain_size, cutting = system.literals.size, Cutting(system, weighted)
        self.allow_descents(cutting.pricing.steps - plain_size, cutting.pricing.steps)
        if argument := cutting.find_contradiction():
            self.refute(argument)
            return
        for argument in cutting.find_near_contradictions():
            total = sum_of(argument)
            needed = [n for n, weight in terms_of(total).items() if weight > slack_of(total)]
            needed = [literal for literal in needed if literal not in cutting.fixed]
            if slack_of(total) < 0:
                self.refute(argument)
                break
            if not needed or not self.derive(argument, needed):
                break
            cutting.fix(needed)
            self.fixed_count += len(needed)
            self.count_success()

    def derive(self, argument: Argument, needed: list[int]) -> bool:
        reason = SumOfInequalities(self.editor, argument, needed, self.limits.counting_proof_steps)
        clauses = [[literal] for literal in needed] or [[]]
        return self.editor.derive_by(reason, clauses) and not self.editor.is_refuted

    def refute(self, argument: Argument) -> None:
        """The words come last, as the time may be up before they are found."""
        from blockelim.simplification.sums import wording

        if (slack := slack_of(sum_of(paid(argument, self.budget)))) < 0:
            self.derive(argument, [])
            self.applied += self.editor.is_refuted
            self.sentence = wording.as_a_sum(argument, slack)
            self.sentence = wording.in_a_sentence(argument, slack, self.budget)
            self.records = wording.as_records(
                argument, self.weighted, self.editor.names, self.budget
            )

    def in_words(self) -> str:
        fixed = f"{counted(self.fixed_count, 'variable')} fixed" if self.fixed_count else ""
        return "; ".join(filter(None, [fixed, self.sentence]))

    def evidence(self) -> list[dict[str, object]]:
        return self.records
