"""ABC: the clause is blocked once all its asymmetric literals are added.

An added literal never blocks: the clause that gave rise to it is a partner with no
second clash. So the pivot is a literal of the clause itself, as for RAT.
"""

from blockelim.engines.workspace import Workspace
from blockelim.notions.asymmetric_tautology import AT
from blockelim.support.constants import FAILS, HOLDS, TRUE


class ABC(AT):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.gains_from_removals = True

    def check_further(self, clause: int) -> int:
        return self.check_resolvents(clause)

    def check_resolvent(self, clause: int, pivot: int, partner: int) -> int:
        for position in range(self.clauses.starts[partner], self.clauses.starts[partner + 1]):
            self.budget.steps += 1
            literal = self.clauses.literals[position]
            if literal != pivot ^ 1 and self.propagator.values[literal] == TRUE:
                return HOLDS
        return FAILS
