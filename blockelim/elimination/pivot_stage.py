"""BC, run literal by literal instead of clause by clause.

Whether a clause is blocked on a pivot depends on the partners on that pivot alone. So
all literals start out touched, and a touched literal is tried as the pivot of its
clauses. Two of its partners rule out most of them at a glance: a blocked clause clashes
with both, which shows in the *signatures*, words with a bit for each literal.
"""

from blockelim.elimination.stage import Stage
from blockelim.engines.workspace import Workspace
from blockelim.notions.blocked import Blocked
from blockelim.store.prefetch import WINDOW
from blockelim.support.constants import FREE, HOLDS, NONE, UNDECIDED
from blockelim.support.literals import variable_of

# A longer clause, or one with more partners, waits for one check of all its pivots.
LONGEST_CLAUSE = 8
MOST_PARTNERS = 32
ONE_BIT, ALL_BITS = 1, 2**64 - 1


class PivotStage(Stage):
    def __init__(self, workspace: Workspace, notion: Blocked, reserve: int) -> None:
        super().__init__(workspace, notion, reserve)
        self.blocked = notion
        self.roles = workspace.scope.roles
        self.literals = self.index.clauses.literals
        self.starts = self.index.clauses.starts
        self.unswept = 2 * workspace.clauses.variable_count + 2
        for literal in range(self.unswept):
            self.schedule.touched[literal] = 1

    def sweep(self) -> None:
        """Go from last to first, which takes away a whole unused circuit in one pass."""
        while self.unswept > 0 and not self.budget.expired:
            end, self.unswept = self.unswept, max(0, self.unswept - WINDOW)
            self.prefetcher.fetch_lists_between(self.unswept, end - 1)
            for pivot in range(end - 1, self.unswept - 1, -1):
                self.examine_pivot(pivot)
            self.clauses_done += end - self.unswept
            self.budget.spend(WINDOW)

    def examine_pivots(self) -> None:
        self.prefetcher.fetch_lists(self.pivots)
        for position in range(self.pivots.size):
            self.examine_pivot(self.pivots.items[position])
        self.pivots.size = 0

    def examine_pivot(self, pivot: int) -> None:
        self.schedule.touched[pivot] = 0
        is_free = self.roles[variable_of(pivot)] == FREE
        if is_free and self.index.end[pivot] > self.index.begin[pivot]:
            self.examine_clauses_with(pivot)

    def examine_clauses_with(self, pivot: int) -> None:
        """It drops the removed clauses from the list as it goes."""
        position, end = self.index.begin[pivot], self.index.end[pivot]
        self.budget.steps += end - position
        one = self.clashes_with(self.index.last_occurrence(pivot ^ 1), pivot)
        other = self.clashes_with(self.index.occurrence(pivot ^ 1, 0), pivot)
        while position < end:
            clause = self.index.occurrences[position]
            if not self.index.removed[clause]:
                signature = self.signature_of(clause, 0, NONE)
                if signature & one and signature & other:
                    self.examine_on(clause, pivot)
            if self.index.removed[clause]:
                end -= 1
                self.index.occurrences[position] = self.index.occurrences[end]
            else:
                position += 1
        self.index.end[pivot] = end

    def clashes_with(self, partner: int, pivot: int) -> int:
        """The signature of the literals that clash with the partner a second time."""
        return ALL_BITS if partner == NONE else self.signature_of(partner, 1, pivot)

    def signature_of(self, clause: int, negated: int, left_out: int) -> int:
        start, end = self.starts[clause], self.starts[clause + 1]
        if end - start > LONGEST_CLAUSE:
            return ALL_BITS
        # These are all the literals of most clauses, with no branch on the size.
        second = min(start + 1, end - 1)
        signature = bit_of(self.literals[start] ^ negated, left_out)
        signature |= bit_of(self.literals[second] ^ negated, left_out)
        signature |= bit_of(self.literals[end - 1] ^ negated, left_out)
        for position in range(start + 2, end - 1):
            signature |= bit_of(self.literals[position] ^ negated, left_out)
        return signature

    def examine_on(self, clause: int, pivot: int) -> None:
        is_long = self.starts[clause + 1] - self.starts[clause] > LONGEST_CLAUSE
        if is_long or self.index.length_of(pivot ^ 1) > MOST_PARTNERS:
            self.schedule.wake(clause)
        elif (verdict := self.blocked.decide_on(clause, pivot)) == UNDECIDED:
            self.schedule.wake(clause)
        elif verdict == HOLDS:
            self.remove_blocked(clause, pivot)

    def remove_blocked(self, clause: int, pivot: int) -> None:
        """Touch the partners at once, so that those which the sweep will reach need no turn."""
        is_up_to_date = self.removals_seen == self.removals.count
        self.remove_with_copies(clause)
        if is_up_to_date:
            # The clause stood in the way of no partner on its pivot.
            self.schedule.touch_partners_of(clause, pivot)
            self.removals_seen = self.removals.count


def bit_of(literal: int, left_out: int) -> int:
    return (ONE_BIT & (literal != left_out)) << (literal & 63)
