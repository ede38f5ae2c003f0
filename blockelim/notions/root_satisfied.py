"""The part of AT that needs no propagation of its own: the unit clauses satisfy the clause.

ABC and RAT include the rest of AT, but need these clauses gone before they start.
"""

from blockelim.engines.workspace import Workspace
from blockelim.notions.asymmetric_tautology import AT
from blockelim.support.constants import FAILS, NONE, TRUE


class RootSatisfied(AT):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.can_skim = False

    def check(self, clause: int) -> int:
        if self.root.is_support[clause]:
            return FAILS
        if self.root.conflict != NONE:
            return self.implied_because(self.root.conflict)
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position]
            if self.propagator.values[literal] == TRUE:
                return self.implied_because(self.root.reason_for(literal))
        return FAILS
