"""Runs the chosen notions, cheapest first, until none of them removes anything."""

from time import monotonic

from blockelim.elimination.options import Options
from blockelim.elimination.pivot_stage import PivotStage
from blockelim.elimination.stage import Stage, count_undecided, remove_hidden_copies
from blockelim.engines.workspace import Workspace
from blockelim.kinds.cnf import LOCAL
from blockelim.kinds.table import KINDS
from blockelim.notions import table
from blockelim.notions.blocked import Blocked
from blockelim.notions.notion import Notion
from blockelim.notions.table import Entry
from blockelim.reconstruction.reduction import Reduction, Stats
from blockelim.store.clauses import Clauses
from blockelim.store.index import Index
from blockelim.store.problem import Problem
from blockelim.store.scope import Scope
from blockelim.support.budget import Budget
from blockelim.support.progress import Progress

# What one notion may spend beyond the shares of its clauses: a few seconds, or more
# on a very large formula.
RESERVE = 1_000_000_000
RESERVE_PER_LITERAL = 50


def eliminate_problem(problem: Problem, options: Options, progress: Progress) -> Reduction:
    kind = KINDS[problem.kind]
    plan = table.plan(options.notions, kind)
    scope = kind.scope(problem, options.frozen, options.follow_projection)
    with Elimination(problem.clauses, scope, plan, options, progress) as elimination:
        stats = elimination.run()
        removed, removals = elimination.workspace.index.removed, elimination.workspace.removals
    stack = kind.stack(problem, problem, removed, removals)
    stack.frozen, stack.follows_projection = options.frozen, options.follow_projection
    return Reduction(problem, problem, removed, stack, stats, scope.preserved)


class Elimination:
    def __init__(
        self,
        clauses: Clauses,
        scope: Scope,
        plan: list[Entry],
        options: Options,
        progress: Progress,
    ) -> None:
        self.started = monotonic()
        self.clauses = clauses
        self.plan = plan
        self.options = options
        self.progress = progress
        self.removed = {entry.name: 0 for entry in plan}
        self.stages: dict[Entry, Stage] = {}
        self.current = table.T
        self.reserve = RESERVE + RESERVE_PER_LITERAL * clauses.literal_count
        self.budget = self.new_budget()
        self.workspace = Workspace(Index(clauses, hide_copies=True), scope, self.budget, options.k)

    def new_budget(self) -> Budget:
        return Budget(self.options.effort, self.is_time_up)

    def __enter__(self) -> "Elimination":
        return self

    def __exit__(self, *_: object) -> None:
        """Break the reference cycles, so that the index is freed at once."""
        self.workspace.tools.clear()
        vars(self).clear()

    def run(self) -> Stats:
        if self.clauses.tautology_count:
            self.run_stage(table.T)
        strongest = table.strongest(self.plan[1:])
        for entry in self.plan[1:]:
            self.run_stage(entry)
            if entry not in strongest:
                self.stages.pop(entry, None)  # it never runs again, so free its memory
        # Notions that do not include each other can free clauses for each other.
        while len(strongest) > 1 and sum(self.run_stage(entry) for entry in strongest) > 0:
            pass
        deciding = [self.stages[entry] for entry in strongest if entry in self.stages]
        undecided = count_undecided(self.workspace, deciding)
        seconds = monotonic() - self.started
        return Stats(self.clauses.count, self.removed, undecided, self.budget.expired, seconds)

    def run_stage(self, entry: Entry) -> int:
        """Returns how many clauses went."""
        removals = self.workspace.removals
        count_before = removals.count
        self.current = entry
        if entry in self.stages:
            self.run_unless_expired(self.stages[entry])
        elif not self.budget.expired:
            if entry.reach != LOCAL:
                remove_hidden_copies(self.workspace)
            for check in entry.checks(self.plan):
                self.stages[entry] = self.stage_for(check(self.workspace))
                self.run_unless_expired(self.stages[entry])
        self.removed[entry.name] += removals.count - count_before
        return removals.count - count_before

    def stage_for(self, notion: Notion) -> Stage:
        if isinstance(notion, Blocked):
            return PivotStage(self.workspace, notion, self.reserve)
        if notion.can_skim and self.budget.has_shares():
            from blockelim.elimination.skimming_stage import SkimmingStage

            return SkimmingStage(self.workspace, notion, self.reserve)
        return Stage(self.workspace, notion, self.reserve)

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
        may_stop = self.current is not table.T
        return may_stop and limit is not None and monotonic() - self.started >= limit

    def report_progress(self, stage: Stage) -> None:
        done, spent = stage.clauses_done, self.reserve - self.budget.reserve
        total = done + stage.clauses_to_do()
        # Hard clauses crawl until the reserve is gone, so its use is what tells the wait.
        is_draining = 2 * done / max(total, 1) + 0.02 < spent / self.reserve < 1
        if is_draining and self.options.effort is None:
            self.progress(f"hard clauses ({self.current.name})", spent, self.reserve)
        else:
            self.progress(f"eliminating ({self.current.name})", done, total)
