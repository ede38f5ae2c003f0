"""The interface of a technique."""

from blockelim.simplification.editor import Editor
from blockelim.store.preserved import Preserved
from blockelim.support.constants import MOST_STEPS_PER_LITERAL

# A small formula counts as this large, since even a generous budget for it takes no time.
LEAST_LITERALS = 200_000
# Counting is so much harder than solving that more work pays. Less so with a projection, since
# most variables are free there, and go anyway.
GENEROSITY = {Preserved.COUNT: 8, Preserved.PROJECTED_COUNT: 2}


class Technique:
    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.store = editor.store
        self.budget = editor.budget
        self.applied = 0  # how often it has done its work, as the summary counts it
        self.highest_limit = self.steps_per_success = 0
        self.most_steps_per_literal = MOST_STEPS_PER_LITERAL
        self.generosity = GENEROSITY.get(editor.scope.preserved, 1)
        self.companions: list[Technique] = []  # those that tidy up after its steps

    def run(self) -> None:
        """Work on what has changed since the last run."""
        raise NotImplementedError

    def catch_up(self, first_age: int) -> None:
        """React at once to the clauses from this age on, if that is cheap and pays."""

    def raise_bound(self) -> bool:
        """A round is over. Tell whether the next run will dare more."""
        return False

    def in_words(self) -> str:
        """What the summary says of it, where a count says too little."""
        return ""

    def allow(self, steps_per_literal: int, steps_per_success: int) -> None:
        """Start a budget that grows while the technique pays, and stays linear in the formula."""
        literals = max(self.store.literal_count, LEAST_LITERALS)
        steps_per_literal *= self.generosity
        self.budget.limit = self.budget.steps + steps_per_literal * literals
        self.highest_limit = self.budget.steps + self.most_steps_per_literal * literals
        self.steps_per_success = steps_per_success * self.generosity

    def count_success(self) -> None:
        self.applied += 1
        self.grant(self.steps_per_success)

    def grant(self, steps: int) -> None:
        if not self.budget.expired:
            self.budget.limit = min(self.budget.limit + steps, self.highest_limit)

    def must_stop(self) -> bool:
        return self.budget.spend(1) or self.budget.expired or self.editor.is_refuted
