"""What the techniques of one run share: the plan, the editor, the clock, and the views.

A *view* says what the clauses mean, as gates or as constraints. It is built when a technique
asks for it, and serves the next one too unless the formula has changed.
"""

from collections import Counter
from collections.abc import Callable
from time import monotonic
from typing import TypeVar, cast

from blockelim.formats.streams.printer import Printer, Write
from blockelim.simplification.constraints.store import Constraints
from blockelim.simplification.editor import Editor
from blockelim.simplification.log.names import Names
from blockelim.simplification.log.proof import ProofWriter, StepWriter
from blockelim.simplification.meter import Meter
from blockelim.simplification.running.planning import Plan
from blockelim.support.budget import Budget
from blockelim.support.progress import Progress, no_progress

View = TypeVar("View")


class Workbench:
    def __init__(
        self,
        plan: Plan,
        progress: Progress = no_progress,
        write_proof: Write | None = None,
        writer: StepWriter | None = None,
    ) -> None:
        self.plan, self.limits, self.progress = plan, plan.limits, progress
        self.started = monotonic()
        names = Names(plan.problem.clauses, plan.last_name)
        if write_proof:
            writer = ProofWriter(names, Printer(write_proof), plan.proof_format == "dsr")
        budget = Budget(None, self.is_time_up, self.limits.steps_per_pulse)
        self.editor = Editor(plan.scope, budget, names, plan.spare_variables(), writer)
        self.writer, self.meter = writer or StepWriter(), Meter(self.editor, self.limits)
        self.constraints = Constraints(self.editor, plan.problem.carried)
        self.removed = Counter[str]()  # clauses by technique or notion, less those added
        self.views: dict[object, object] = {}
        self.viewed_state = (0, 0)

    def __enter__(self) -> "Workbench":
        return self

    def __exit__(self, *_: object) -> None:
        """Break the reference cycles, so that the store is freed at once."""
        vars(self).clear()

    def view(self, build: Callable[["Workbench"], View]) -> View:
        """A view has a budget of its own, so a technique must start its budget afterwards."""
        self.drop_stale_views()
        if build not in self.views:
            self.views[build] = build(self)
        return cast(View, self.views[build])

    def is_small(self) -> bool:
        return self.editor.store.literal_count <= self.limits.small_literals

    def drop_views(self) -> None:
        """The rounds destroy what the opening has found, so its memory is freed first."""
        self.views.clear()
        self.constraints.encoded.clear()

    def drop_stale_views(self) -> None:
        state = self.editor.change_count, self.editor.store.used  # the second tells of a move
        if state != self.viewed_state:
            self.views, self.viewed_state = {}, state

    def is_time_up(self) -> bool:
        # Nothing tells the end in advance.
        self.progress("simplifying", self.editor.change_count, None)
        limit = self.plan.options.time_limit
        return limit is not None and monotonic() - self.started >= limit
