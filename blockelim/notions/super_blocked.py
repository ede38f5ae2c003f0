"""SUP: whatever values the external variables have, some set blocks the clause.

Two players take turns. The repair search looks for a blocking set, and on the way
picks external values to hinder itself; if it finds none, the clause stays. If it
finds one, `FoundSets` looks for external values that defeat every set so far; if
there are none, those sets are the witness. Each turn brings a new set, so it ends.
"""

from blockelim.engines.found_sets import FoundSets
from blockelim.engines.workspace import Workspace
from blockelim.notions.set_blocked import SetBlocked
from blockelim.support.constants import FAILS, HOLDS, SPOILS_SUP, UNDECIDED


class SuperBlocked(SetBlocked):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.least_prospect = SPOILS_SUP
        self.search.commits = True
        self.found = FoundSets(workspace, self.environment)

    def find_witness(self) -> int:
        old_refuter_count = self.refuters.size
        self.found.clear()
        while (verdict := self.search.find()) == HOLDS:
            self.refuters.size = old_refuter_count
            self.found.add(self.search.chosen)
            defeat = self.found.defeat_all()
            if defeat == UNDECIDED:
                return UNDECIDED
            if defeat == FAILS:
                return self.found.write_witness(self.witness)
        return verdict
