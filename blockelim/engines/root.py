"""What the unit clauses imply, worked out once and shared by all asymmetric checks.

A clause that the root assignment leans on is a *support*: the reason for one of
its literals or, if it ends in a conflict, a clause that leads there. Any other
clause can be checked on top of the root. The supports need no propagation:

- The first pass removes every satisfied clause that is not a support. From then on
  a true literal occurs only in its reason, so without that reason nothing follows
  from its negation, and the reason is not AT.
- By the same argument a reason is not RAT while another reason holds the negation
  of its literal. If none does, the literal can be lifted off the root for a check.
- The supports of a conflict are minimally unsatisfiable, so none is redundant.
"""

from blockelim.engines.propagator import Propagator
from blockelim.engines.workspace import Workspace
from blockelim.support.buffers import flags
from blockelim.support.constants import FALSE, HOLDS, NONE, TRUE, UNASSIGNED
from blockelim.support.literals import variable_of
from blockelim.support.progress import slices

UNLIMITED = 2**62


class Root:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.clauses = workspace.clauses
        self.index = workspace.index
        self.build()

    def build(self) -> None:
        self.removals_seen = self.workspace.removals.count
        self.propagator = Propagator(self.workspace)
        self.is_support = flags(self.clauses.count)
        self.conflict = self.assign_units()
        self.workspace.budget.limit = UNLIMITED
        if self.conflict == NONE and self.propagator.propagate() == HOLDS:
            self.conflict = self.propagator.conflict
        if self.conflict != NONE:
            self.mark_supports_of_conflict()
        else:
            for position in range(self.propagator.trail_size):
                self.is_support[self.reason_for(self.propagator.trail[position])] = 1
        self.settle()

    def refresh(self) -> None:
        """Start again if another notion has removed a support."""
        removals = self.workspace.removals
        for entry in range(self.removals_seen, removals.count):
            if self.is_support[removals.place_of(entry)]:
                self.build()
                break
        self.removals_seen = removals.count

    def assign_units(self) -> int:
        """Returns a clause that is false already, or `NONE`."""
        conflict = NONE
        for first, end in slices(self.clauses.count):
            for clause in range(first, end):
                if self.index.removed[clause] or self.clauses.size_of(clause) > 1:
                    continue
                if self.clauses.size_of(clause) == 0:
                    return clause
                literal = self.clauses.literals[self.clauses.starts[clause]]
                if self.propagator.values[literal] == UNASSIGNED:
                    self.propagator.assign(literal, clause)
                elif self.propagator.values[literal] == FALSE:
                    conflict = clause
        return conflict

    def mark_supports_of_conflict(self) -> None:
        needed = flags(self.clauses.variable_count + 1)
        self.mark_support(self.conflict, needed)
        for position in range(self.propagator.trail_size - 1, -1, -1):
            literal = self.propagator.trail[position]
            if needed[variable_of(literal)]:
                self.mark_support(self.reason_for(literal), needed)

    def mark_support(self, clause: int, needed: memoryview) -> None:
        self.is_support[clause] = 1
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            needed[variable_of(self.clauses.literals[position])] = 1

    def reason_for(self, literal: int) -> int:
        return self.propagator.reasons[variable_of(literal)]

    def settle(self) -> None:
        """Take the assigned literals off the trail, so that backtracking leaves them."""
        self.propagator.trail_size = self.propagator.propagated = 0

    def lift(self, support: int) -> int:
        """Unassign and return the literal of a reason, or `NONE` if others lean on it."""
        if self.conflict != NONE:
            return NONE
        position = self.clauses.starts[support]
        while self.propagator.values[self.clauses.literals[position]] != TRUE:
            position += 1
        literal = self.clauses.literals[position]
        rank = 0
        while (partner := self.index.occurrence(literal ^ 1, rank)) != NONE:
            if self.is_support[partner]:
                self.workspace.refuters.push(partner)
                return NONE
            rank += 1
        self.propagator.unassign(literal)
        self.is_support[support] = 0
        return literal

    def restore(self, literal: int, support: int) -> None:
        """Undo `lift`. Watches may have moved to the literal's negation meanwhile."""
        self.is_support[support] = 1
        self.propagator.assign(literal, support)
        self.propagator.visit_longer_clauses(literal ^ 1)
        self.settle()
