"""Unit propagation with two watched literals, over the clauses that are left.

It has its own copy of the literals, in which the first two of a clause are the
watched ones. A watch is a pair: a *blocker*, whose truth spares the visit, and
the clause. Binary clauses have lists of their own, where the blocker is all
there is to know. The watches of a removed clause are dropped when they fire.
"""

from blockelim.core.buffers import flags, ints
from blockelim.core.constants import FAILS, FALSE, HOLDS, NONE, TRUE, UNASSIGNED, UNDECIDED
from blockelim.core.progress import slices
from blockelim.notions.notion import Workspace


class Propagator:
    def __init__(self, workspace: Workspace) -> None:
        self.clauses = workspace.clauses
        self.index = workspace.index
        self.budget = workspace.budget
        literal_slots = 2 * self.clauses.variable_count + 2
        self.values = flags(literal_slots)
        self.reasons = ints(self.clauses.variable_count + 1)
        self.trail = ints(self.clauses.variable_count + 1)
        self.trail_size = self.propagated = 0
        self.ignored = NONE  # the clause under test, which must not prove itself
        self.conflict = NONE
        self.literals = ints(self.clauses.literal_count)
        # A literal's region has room for all its occurrences. Binary watches fill it
        # from `begin`, and the others follow from `middle` to `end`.
        self.watches = ints(2 * workspace.clauses.literal_count)
        self.begin = ints(literal_slots)
        self.middle = ints(literal_slots)
        self.end = ints(literal_slots)
        self.watch_clauses()

    def watch_clauses(self) -> None:
        total = 0
        for literal in range(2 * self.clauses.variable_count + 2):
            self.begin[literal] = self.end[literal] = total
            total += self.index.length_of(literal)
        self.watch_all(True)
        self.middle[:] = self.end
        self.watch_all(False)

    def watch_all(self, binary: bool) -> None:
        for first, end in slices(self.clauses.count):
            for clause in range(first, end):
                start, size = self.clauses.starts[clause], self.clauses.size_of(clause)
                if size >= 2 and (size == 2) == binary and not self.index.removed[clause]:
                    for position in range(start, start + size):
                        self.literals[position] = self.clauses.literals[position]
                    self.watch(self.literals[start], self.literals[start + 1], clause)
                    self.watch(self.literals[start + 1], self.literals[start], clause)

    def watch(self, literal: int, blocker: int, clause: int) -> None:
        self.put_watch(self.end[literal], blocker, clause)
        self.end[literal] += 1

    def put_watch(self, slot: int, blocker: int, clause: int) -> None:
        self.watches[2 * slot] = blocker
        self.watches[2 * slot + 1] = clause

    def assign(self, literal: int, reason: int) -> None:
        self.values[literal] = TRUE
        self.values[literal ^ 1] = FALSE
        self.reasons[literal >> 1] = reason
        self.trail[self.trail_size] = literal
        self.trail_size += 1

    def unassign(self, literal: int) -> None:
        self.values[literal] = self.values[literal ^ 1] = UNASSIGNED

    def backtrack(self, trail_size: int) -> None:
        for position in range(trail_size, self.trail_size):
            self.unassign(self.trail[position])
        self.trail_size = self.propagated = trail_size

    def refute(self, clause: int, left_out: int) -> int:
        """Make a clause false, but for one literal, and propagate. `HOLDS` on a conflict."""
        self.budget.steps += self.clauses.size_of(clause)
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position]
            if literal != left_out and self.values[literal] == TRUE:
                self.conflict = self.reasons[literal >> 1]
                return HOLDS
            if literal != left_out and self.values[literal] == UNASSIGNED:
                self.assign(literal ^ 1, NONE)
        return self.propagate()

    def propagate(self) -> int:
        """`HOLDS` on a conflict. Binary clauses go first, as they reach one soonest."""
        binaries_propagated = self.propagated
        while self.propagated < self.trail_size:
            if binaries_propagated < self.trail_size:
                conflict = self.visit_binary_clauses(self.trail[binaries_propagated] ^ 1)
                binaries_propagated += 1
            else:
                conflict = self.visit_longer_clauses(self.trail[self.propagated] ^ 1)
                self.propagated += 1
            if conflict != NONE:
                self.conflict = conflict
                return HOLDS
            if self.budget.spend(2):
                return UNDECIDED
        return FAILS

    def visit_binary_clauses(self, falsified: int) -> int:
        self.budget.steps += self.middle[falsified] - self.begin[falsified]
        for slot in range(self.begin[falsified], self.middle[falsified]):
            other = self.watches[2 * slot]
            if self.values[other] == TRUE:
                continue
            clause = self.watches[2 * slot + 1]
            if self.index.removed[clause]:
                front = self.begin[falsified]
                self.put_watch(slot, self.watches[2 * front], self.watches[2 * front + 1])
                self.begin[falsified] += 1
            elif clause != self.ignored:
                if self.values[other] == FALSE:
                    return clause
                self.assign(other, clause)
        return NONE

    def visit_longer_clauses(self, falsified: int) -> int:
        slot, end = self.middle[falsified], self.end[falsified]
        self.budget.steps += end - slot
        conflict = NONE
        while slot < end and conflict == NONE:
            clause = self.watches[2 * slot + 1]
            if self.values[self.watches[2 * slot]] == TRUE or clause == self.ignored:
                slot += 1
            elif self.index.removed[clause] or self.move_watch(clause, falsified):
                end -= 1
                self.put_watch(slot, self.watches[2 * end], self.watches[2 * end + 1])
            else:
                other = self.watches[2 * slot] = self.literals[self.clauses.starts[clause]]
                if self.values[other] == FALSE:
                    conflict = clause
                elif self.values[other] == UNASSIGNED:
                    self.assign(other, clause)
                slot += 1
        self.end[falsified] = end
        return conflict

    def move_watch(self, clause: int, falsified: int) -> bool:
        """Watch another literal if need be. Either way the other watch ends up first."""
        start = self.clauses.starts[clause]
        other = self.literals[start] ^ self.literals[start + 1] ^ falsified
        self.literals[start] = other
        self.literals[start + 1] = falsified
        if self.values[other] == TRUE:
            return False
        for position in range(start + 2, self.clauses.starts[clause + 1]):
            self.budget.steps += 1
            literal = self.literals[position]
            if self.values[literal] != FALSE:
                self.literals[start + 1] = literal
                self.literals[position] = falsified
                self.watch(literal, other, clause)
                return True
        return False
