"""Runs the chosen notions, cheapest first, until none of them removes anything."""

from time import monotonic

from blockelim.core.budget import Budget
from blockelim.core.formula import Formula
from blockelim.core.index import Index
from blockelim.core.progress import Progress
from blockelim.core.scope import Scope
from blockelim.core.stack import stack_of
from blockelim.elimination.options import Options
from blockelim.elimination.result import Result, Stats
from blockelim.elimination.stage import Stage, count_undecided, remove_hidden_copies
from blockelim.notions import table
from blockelim.notions.notion import Workspace
from blockelim.notions.screening import Screening

# What one notion may spend beyond the shares of its clauses: a few seconds, or more
# on a very large formula.
RESERVE = 1_000_000_000
RESERVE_PER_LITERAL = 50


class Elimination:
    def __init__(self, formula: Formula, options: Options, progress: Progress) -> None:
        self.started = monotonic()
        self.formula = formula
        self.options = options
        self.progress = progress
        self.plan = table.plan(options.notions, formula.kind)
        self.removed = dict.fromkeys(self.plan, 0)
        self.stages: dict[str, Stage] = {}
        self.current = ""
        self.reserve = RESERVE + RESERVE_PER_LITERAL * formula._clauses.literal_count
        self.budget = Budget(options.effort, self.is_time_up)
        scope = Scope(formula, options.frozen, options.follow_projection)
        # Its samples are freed before the index is built, so they do not add to the peak.
        self.screening = Screening(formula._clauses, scope.frozen, beyond_bc="set" in self.plan)
        self.screening.run()
        index = Index(formula._clauses, hide_copies=True)
        self.workspace = Workspace(index, scope, self.budget, options.k)

    def run(self) -> Result:
        if self.formula._clauses.tautology_count:
            self.run_stage("t")
        strongest = [name for name in self.plan[1:] if name in table.strongest(self.plan)]
        for name in self.plan[1:]:
            self.run_stage(name)
            if name not in strongest:
                self.stages.pop(name, None)  # it never runs again, so free its memory
        # Notions that do not include each other can free clauses for each other.
        while len(strongest) > 1 and sum(self.run_stage(name) for name in strongest) > 0:
            pass
        return self.result([self.stages[name] for name in strongest if name in self.stages])

    def run_stage(self, name: str) -> int:
        """Returns how many clauses went."""
        removals = self.workspace.removals
        count_before = removals.count
        self.current = name
        if name in self.stages:
            self.run_unless_expired(self.stages[name])
        elif not self.budget.expired:
            if table.NOTIONS[name].reach != table.LOCAL:
                remove_hidden_copies(self.workspace)
            for check in table.NOTIONS[name].checks:
                notion = table.load(check, self.workspace)
                self.stages[name] = Stage(self.workspace, notion, self.screening, self.reserve)
                self.run_unless_expired(self.stages[name])
        self.removed[name] += removals.count - count_before
        return removals.count - count_before

    def run_unless_expired(self, stage: Stage) -> None:
        self.budget.reserve = stage.reserve
        self.budget.pulse()
        if not self.budget.expired:
            stage.run()
        stage.reserve = self.budget.reserve

    def is_time_up(self) -> bool:
        if stage := self.stages.get(self.current):
            self.report_progress(stage)
        limit = self.options.time_limit
        # Tautologies always go, since other tools and the checks themselves expect that.
        return self.current != "t" and limit is not None and monotonic() - self.started >= limit

    def report_progress(self, stage: Stage) -> None:
        done, spent = stage.clauses_done, self.reserve - self.budget.reserve
        total = done + stage.clauses_to_do()
        # Hard clauses crawl until the reserve is gone, so its use is what tells the wait.
        is_draining = 2 * done / max(total, 1) + 0.02 < spent / self.reserve < 1
        if is_draining and self.options.effort is None:
            self.progress(f"hard clauses ({self.current})", spent, self.reserve)
        else:
            self.progress(f"eliminating ({self.current})", done, total)

    def result(self, deciding_stages: list[Stage]) -> Result:
        removed = self.workspace.index.removed
        stack = stack_of(self.formula, self.workspace.removals, removed)
        stack._frozen = self.options.frozen
        stack._follows_projection = self.options.follow_projection
        undecided = count_undecided(self.workspace, deciding_stages)
        seconds = monotonic() - self.started
        stats = Stats(len(self.formula), self.removed, undecided, self.budget.expired, seconds)
        return Result(self.formula, removed, stack, stats)

    def close(self) -> None:
        """Break the reference cycles, so that the index is freed at once."""
        self.workspace.tools.clear()
        vars(self).clear()
