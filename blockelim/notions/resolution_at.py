"""RAT: the clause is AT, or on some literal every resolvent is. This decides RAS too."""

from blockelim.notions.asymmetric_blocked import ABC
from blockelim.support.constants import FALSE, NONE


class RAT(ABC):
    def order_partners(self, pivot: int) -> None:
        """A partner whose other literals are all false already fails with no propagation."""
        # The length of the trail tells how much one propagation would cost instead.
        for rank in range(self.propagator.trail_size):
            partner = self.index.occurrence(pivot ^ 1, rank)
            if partner == NONE:
                return
            if self.adds_nothing(partner, pivot):
                self.index.move_to_front(pivot ^ 1, rank)
                return

    def adds_nothing(self, partner: int, pivot: int) -> bool:
        for position in range(self.clauses.starts[partner], self.clauses.starts[partner + 1]):
            self.budget.steps += 1
            literal = self.clauses.literals[position]
            if literal != pivot ^ 1 and self.propagator.values[literal] != FALSE:
                return False
        return True

    def check_resolvent(self, clause: int, pivot: int, partner: int) -> int:
        # What follows from the clause's own literals serves all its resolvents.
        own_trail = self.propagator.trail_size
        verdict = self.propagator.refute(partner, pivot ^ 1)
        self.propagator.backtrack(own_trail)
        return verdict
