"""Refutation by counting: 61 jobs do not fit on 20 machines of 3.

Resolution, and so a solver, needs exponential time to see that. But the bounds of the view and
the other clauses are linear inequalities, and a weighted sum of them may be a contradiction.
(Biere, Le Berre, Lonca, Manthey: "Detecting Cardinality Constraints in CNF".)
"""

from blockelim.simplification.constraints.view import Bounds, find_bounds
from blockelim.simplification.editor import Editor
from blockelim.simplification.log.reasons import Reason, Unprovable
from blockelim.simplification.sums.inequalities import Argument, Row, is_refutation, rows_of
from blockelim.simplification.sums.relaxation import Relaxation
from blockelim.simplification.sums.system import System
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.store.problem import AT_LEAST
from blockelim.support.constants import NONE


class SumOfInequalities(Reason):
    excuse = "left out, as it is too dear to prove"

    def __init__(self, editor: Editor, argument: Argument, steps: int) -> None:
        super().__init__(editor)
        self.argument, self.steps = argument, steps

    def prove(self) -> bool:
        from blockelim.simplification.sums.proving import prove

        return prove(self.argument, self.editor, self.steps)


class Cardinality(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.argument: Argument = []
        self.wants_more = False

    def run(self) -> None:
        bounds = self.bench.view(find_bounds)
        self.wants_more = bounds.is_cut_short
        rows = [row for bound in bounds for row in rows_of(bound)]
        lines = self.carried_rows()
        if lines and self.editor.accepts(Unprovable(self.editor, "a proof cannot use `k` lines")):
            rows += lines
        argument = self.find_argument(rows, bounds) if rows else []
        if is_refutation(argument):
            self.argument = argument
            reason = SumOfInequalities(self.editor, argument, self.limits.counting_proof_steps)
            self.applied += self.editor.derive_by(reason, [[]])

    def find_argument(self, rows: list[Row], bounds: Bounds) -> Argument:
        self.allow(self.limits.cardinality)
        system = System(rows, self.store, self.budget)
        in_bounds = system.literals.size
        system.add_clauses(bounds)
        earned = self.limits.descents * in_bounds * in_bounds // system.literals.size
        steps_left = self.budget.limit - self.budget.steps
        self.budget.allow(min(max(earned, self.limits.least_descent_steps), steps_left))
        relaxation = Relaxation(system)
        weights = relaxation.find_weights()
        self.wants_more |= relaxation.has_settled
        return [(weight, system.row(place)) for weight, place in weights]

    def is_cut_short(self, first_step: int) -> bool:
        return self.wants_more

    def carried_rows(self) -> list[Row]:
        """A literal whose variable is in no clause is taken to be true."""
        rows, clauses = [], self.bench.plan.problem.clauses
        for line in self.bench.plan.problem.carried:
            if line.letter == AT_LEAST and len(set(map(abs, line.numbers))) == len(line.numbers):
                literals = [item for item in map(clauses.literal_of, line.numbers) if item != NONE]
                degree = line.bound - len(line.numbers) + len(literals)
                if 0 < degree <= len(literals):
                    rows.append(Row(literals, degree))
        return rows

    def in_words(self) -> str:
        if not self.argument:
            return ""
        from blockelim.simplification.sums.wording import in_a_sentence

        return in_a_sentence(self.argument)

    def evidence(self) -> list[dict[str, object]]:
        if not self.argument:
            return []
        from blockelim.simplification.sums.wording import as_records

        return as_records(self.argument, self.editor.names)
