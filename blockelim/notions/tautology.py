"""T: the clause holds a literal and its negation."""

from blockelim.engines.workspace import Workspace
from blockelim.notions.notion import Notion
from blockelim.support.constants import FAILS, HOLDS, TAUTOLOGY


class Tautology(Notion):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.gains_from_removals = False

    def check(self, clause: int) -> int:
        if not self.clauses.tautological[clause]:
            return FAILS
        self.witness.push(TAUTOLOGY)
        return HOLDS
