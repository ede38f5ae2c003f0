"""The one meter of all budgets: a start, a reward for each success, and a cap."""

from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import SAMPLE_SHARE, Effort, Limits, Sampled


class Meter:
    def __init__(self, editor: Editor, limits: Limits) -> None:
        self.budget, self.store = editor.budget, editor.store
        self.least_literals = limits.least_literals
        self.generosity = 1  # of the turn that is under way
        self.first_step = self.last_success = self.last_step = self.steps_per_success = 0
        self.is_cut_short = False  # some work of this turn ran out of steps while it paid

    def start(self, effort: Effort, share: float = 1.0) -> None:
        """Work that promises little starts with the steps for only a share of a large formula."""
        literals, least = self.store.literal_count, self.least_literals
        share = min(share, SAMPLE_SHARE if isinstance(effort, Sampled) else 1.0)
        steps = effort.per_literal * max(int(share * literals), least)
        most = max(effort.most_per_literal * max(literals, least), effort.least_cap)
        self.allow(self.generosity * steps, self.generosity * effort.per_success, most)

    def allow(self, steps: int, per_success: int = 0, most: int = 0) -> None:
        """End the last piece of work, and begin the next."""
        self.stop()
        self.budget.allow(steps)
        self.steps_per_success, self.last_step = per_success, self.first_step + most

    def stop(self) -> None:
        """Work is cut short if it has run out of steps, with a success in its last quarter."""
        steps = self.budget.steps
        if steps > self.budget.limit and 4 * (steps - self.last_success) < steps - self.first_step:
            self.is_cut_short = True
        self.first_step = self.last_success = steps

    def reward(self, successes: int) -> None:
        self.last_success = self.budget.steps
        self.grant(successes * self.steps_per_success)

    def grant(self, steps: int) -> None:
        """Allow more steps, up to the cap, for work that is no success by itself."""
        if not self.budget.expired and self.budget.limit < self.last_step:
            self.budget.limit = min(self.budget.limit + steps, self.last_step)
