"""`eliminate` as one step of a round: the local notions go on only while they remove clauses."""

from collections.abc import Callable

from blockelim.elimination.loop import Elimination
from blockelim.elimination.options import Options
from blockelim.elimination.stage import Stage
from blockelim.notions import table
from blockelim.store.clauses import Clauses
from blockelim.store.scope import Scope
from blockelim.support.constants import MOST_STEPS_PER_LITERAL
from blockelim.support.progress import no_progress

STEPS_PER_LITERAL = 1
BC_STEPS_PER_LITERAL = 2
STEPS_PER_REMOVAL = 1000


class RationedElimination(Elimination):
    def __init__(
        self,
        clauses: Clauses,
        scope: Scope,
        plan: list[table.Entry],
        options: Options,
        is_run_over: Callable[[], bool],
    ) -> None:
        super().__init__(clauses, scope, plan, options, no_progress)
        self.is_run_over = is_run_over
        self.steps_before = self.removals_before = 0

    def is_rationed(self) -> bool:
        """An effort that the user chose is spent in full."""
        return self.current in (table.BC, table.SET, table.SUP) and self.options.effort is None

    def run_unless_expired(self, stage: Stage) -> None:
        self.steps_before, self.removals_before = self.budget.steps, self.workspace.removals.count
        if self.is_rationed():
            stage.reserve = self.clauses.literal_count
        super().run_unless_expired(stage)
        self.budget.expired = self.is_run_over()

    def is_time_up(self) -> bool:
        literals = self.clauses.literal_count
        earned = STEPS_PER_REMOVAL * (self.workspace.removals.count - self.removals_before)
        base = BC_STEPS_PER_LITERAL if self.current is table.BC else STEPS_PER_LITERAL
        allowed = min(base * literals + earned, MOST_STEPS_PER_LITERAL * literals)
        has_stopped_paying = self.is_rationed() and self.budget.steps - self.steps_before > allowed
        return has_stopped_paying or self.is_run_over()
