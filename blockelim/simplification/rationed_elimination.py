"""`eliminate` as one step of a round: the local notions go on only while they remove clauses."""

from blockelim.elimination.loop import Elimination
from blockelim.elimination.stage import Stage
from blockelim.notions import table
from blockelim.simplification.workbench import Workbench
from blockelim.store.clauses import Clauses
from blockelim.support.budget import Budget
from blockelim.support.progress import no_progress


class RationedElimination(Elimination):
    """Its steps and removals are passed on to the meter of the run."""

    def __init__(self, clauses: Clauses, bench: Workbench) -> None:
        plan, self.bench = bench.plan, bench
        super().__init__(clauses, plan.scope, plan.notions, plan.options, no_progress)
        self.steps_told = self.removals_told = 0

    def new_budget(self) -> Budget:
        return Budget(self.options.effort, self.is_time_up, self.bench.limits.steps_per_pulse)

    def is_rationed(self) -> bool:
        """An effort that the user chose is spent in full."""
        return self.current in (table.BC, table.SET, table.SUP) and self.options.effort is None

    def run_unless_expired(self, stage: Stage) -> None:
        self.bench.meter.start(self.bench.limits.notions)
        if self.is_rationed():
            stage.reserve = self.clauses.literal_count
        super().run_unless_expired(stage)
        self.is_time_up()
        self.budget.expired = self.bench.editor.budget.expired

    def is_time_up(self) -> bool:
        budget, removals = self.bench.editor.budget, self.workspace.removals.count
        if removals > self.removals_told and self.is_rationed():
            self.bench.meter.reward(removals - self.removals_told)
        is_spent = budget.spend(self.budget.steps - self.steps_told)
        self.steps_told, self.removals_told = self.budget.steps, removals
        return budget.expired or (is_spent and self.is_rationed())
