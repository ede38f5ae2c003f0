"""AT: with the clause false, unit propagation over the other clauses ends in a conflict.

Adding an asymmetric literal is propagating its negation, and a subsuming clause
is a conflict, so this decides AS too.
"""

from blockelim.engines.root import Root
from blockelim.engines.workspace import Workspace
from blockelim.notions.notion import Notion
from blockelim.support.constants import FAILS, HOLDS, IMPLIED, NONE, UNDECIDED


class AT(Notion):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.gains_from_removals = False
        self.can_skim = True
        self.root = workspace.tool(Root)
        self.propagator = self.root.propagator

    def resume(self) -> None:
        self.root.refresh()
        self.propagator = self.root.propagator

    def check(self, clause: int) -> int:
        if self.root.is_support[clause]:
            return self.check_support(clause)
        if self.root.conflict != NONE:
            return self.implied_because(self.root.conflict)
        self.propagator.ignored = clause
        self.propagator.cut_short = False
        verdict = self.propagator.refute(clause, NONE)
        if verdict == HOLDS:
            self.implied_because(self.propagator.conflict)
        elif verdict == FAILS:
            verdict = self.check_further(clause)
        self.propagator.backtrack(0)
        return UNDECIDED if verdict == FAILS and self.propagator.cut_short else verdict

    def implied_because(self, conflict: int) -> int:
        self.cause = conflict
        self.witness.push(IMPLIED)
        return HOLDS

    def check_support(self, clause: int) -> int:
        """`root` says why a support is never AT, and when it can be more."""
        if not self.gains_from_removals:
            return FAILS
        literal = self.root.lift(clause)
        if literal == NONE:
            return FAILS
        verdict = self.check(clause)
        if verdict != HOLDS:
            self.root.restore(literal, clause)
        return verdict

    def check_further(self, clause: int) -> int:
        """For stronger notions: the clause is false, and propagation found no conflict."""
        return FAILS
