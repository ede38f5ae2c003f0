"""RAT: the clause is AT, or on some literal every resolvent is. This decides RAS too."""

from blockelim.notions.asymmetric_blocked import ABC


class RAT(ABC):
    def check_resolvent(self, clause: int, pivot: int, partner: int) -> int:
        # What follows from the clause's own literals serves all its resolvents.
        own_trail = self.propagator.trail_size
        verdict = self.propagator.refute(partner, pivot ^ 1)
        self.propagator.backtrack(own_trail)
        return verdict
