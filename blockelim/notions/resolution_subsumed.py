"""RS: the clause is subsumed, or on some literal every resolvent is."""

from blockelim.engines.workspace import Workspace
from blockelim.notions.subsumed import Subsumed
from blockelim.support.constants import FAILS, HOLDS, NONE


class RS(Subsumed):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.gains_from_removals = True

    def check_further(self, clause: int) -> int:
        return self.check_resolvents(clause)

    def check_resolvent(self, clause: int, pivot: int, partner: int) -> int:
        own_marks = self.subsumption.marked.size
        self.subsumption.mark(partner, pivot ^ 1)
        subsumer = self.subsumption.subsumer(clause)
        self.subsumption.unmark(own_marks)
        return FAILS if subsumer == NONE else HOLDS
