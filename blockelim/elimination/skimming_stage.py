"""A notion that propagates, run as deep as its reserve allows.

Most conflicts lie next to their clause, while to show that there is none can take a walk
through the whole formula. If the reserve will not cover such walks, it would be wasted on
the first few clauses. So all clauses are *skimmed* instead, and those left undecided are
skimmed deeper and deeper, until full checks are within reach or the next depth is not.
What remains of the reserve goes to full checks only for as long as they remove clauses.
"""

from blockelim.elimination.stage import Stage
from blockelim.engines.workspace import Workspace
from blockelim.notions.notion import Notion
from blockelim.support.constants import IN_FULL, SHALLOWEST

DEEPENING = 4
SAMPLE_SIZE = 256
# Removals make later checks cheaper, so full checks are tried even if they seem too dear.
OPTIMISM = 2
ADVANCE = 64  # one part in this many of the remains is spent before any removal earns more
EARNED_BY_REMOVAL = 250_000


class SkimmingStage(Stage):
    def __init__(self, workspace: Workspace, notion: Notion, reserve: int) -> None:
        super().__init__(workspace, notion, reserve)
        self.depth = SHALLOWEST

    def run(self) -> None:
        if self.unswept == 0:
            super().run()
        else:
            self.notion.resume()
            self.try_depth(IN_FULL, 1)
            super().run()
            while self.depth != IN_FULL and self.deepen():
                self.sweep_undecided(0)
                super().run()
            if self.depth != IN_FULL:
                self.depth = IN_FULL
                self.sweep_undecided(self.budget.reserve - self.budget.reserve // ADVANCE)
                super().run()

    def examine(self, clause: int) -> None:
        self.budget.depth = self.depth if self.budget.reserve > 0 else SHALLOWEST
        Stage.examine(self, clause)
        self.budget.depth = IN_FULL

    def deepen(self) -> bool:
        if self.budget.expired:
            return False
        return self.try_depth(IN_FULL, OPTIMISM) or self.try_depth(DEEPENING * self.depth, 1)

    def try_depth(self, depth: int, reserves: int) -> bool:
        """Go to this depth if, by an even sample, it costs at most so many reserves."""
        old_depth, self.depth = self.depth, depth
        stride = self.count_open() // SAMPLE_SIZE
        if stride <= reserves:
            return True
        held_back = self.budget.reserve - reserves * self.budget.reserve // stride
        self.budget.reserve -= held_back
        self.examine_sample(stride)
        is_affordable = self.budget.reserve > 0
        self.budget.reserve += held_back
        if not is_affordable:
            self.depth = old_depth
        return is_affordable

    def examine_sample(self, stride: int) -> None:
        seen = 0
        for clause in range(self.index.clauses.count):
            if self.is_open(clause):
                seen += 1
                if seen % stride == 0 and self.budget.reserve > 0 and not self.budget.expired:
                    self.examine(clause)

    def sweep_undecided(self, unearned: int) -> None:
        """The `unearned` part of the reserve is lost, unless removals win it back."""
        self.budget.reserve -= unearned
        self.clauses_done = 0
        self.unswept = self.index.clauses.count
        while self.unswept > 0 and self.budget.reserve > 0 and not self.budget.expired:
            self.unswept -= 1
            self.clauses_done += 1
            if self.is_open(self.unswept):
                self.examine(self.unswept)
                earned = min(unearned, self.index.removed[self.unswept] * EARNED_BY_REMOVAL)
                self.budget.reserve += earned
                unearned -= earned
        self.unswept = 0

    def count_open(self) -> int:
        count = 0
        for clause in range(self.index.clauses.count):
            count += self.is_open(clause)
        return count

    def is_open(self, clause: int) -> bool:
        """Whether the clause is still there, and has no verdict."""
        if self.index.removed[clause]:
            return False
        return clause < self.unswept or self.undecided[clause] != 0
