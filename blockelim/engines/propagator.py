"""Unit propagation over the clauses that are left.

A *short* clause stands whole in the lists of all its literals, and is never
looked up. Any other has two watched literals: the first two in the
propagator's own copy of it. Its watch has a *blocker*, a literal whose truth
spares the visit. The watches of a removed clause are dropped when they fire.

Unlike the trail of `simplify` it serves clauses that never change, so lists need no room to grow.
"""

from blockelim.engines.workspace import Workspace
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import (
    FAILS,
    FALSE,
    HOLDS,
    IN_FULL,
    LONG_CLAUSE,
    NONE,
    TRUE,
    UNASSIGNED,
    UNDECIDED,
)
from blockelim.support.literals import variable_of
from blockelim.support.progress import slices

ALWAYS_FALSE = 0  # a literal of variable 0, which fills up binary clauses
CROWDED = 64
SKIMMED_STEPS = 300


class Propagator:
    def __init__(self, workspace: Workspace) -> None:
        self.clauses = workspace.clauses
        self.index = workspace.index
        self.budget = workspace.budget
        literal_slots = 2 * self.clauses.variable_count + 2
        self.values = flags(literal_slots)
        self.values[ALWAYS_FALSE] = FALSE
        self.reasons = ints(self.clauses.variable_count + 1)
        self.trail = ints(self.clauses.variable_count + 1)
        self.trail_size = self.propagated = 0
        self.ignored = NONE  # the clause under test, which must not prove itself
        self.conflict = NONE
        self.cut_short = False  # whether `skim` has left out anything
        self.literals = ints(self.clauses.literal_count)
        self.last_searched = ints(self.clauses.count, sparse=True)  # see `literal_to_watch`
        # A literal's region has room for all its occurrences. Short clauses fill it
        # from `begin`, and the others follow from `middle` to `end`.
        self.watches = ints(3 * workspace.clauses.literal_count)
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

    def watch_all(self, short_ones: bool) -> None:
        for first, end in slices(self.clauses.count):
            for clause in range(first, end):
                if self.clauses.size_of(clause) >= 2 and not self.index.removed[clause]:
                    if self.is_short(clause) == short_ones:
                        self.watch_clause(clause, short_ones)

    def is_short(self, clause: int) -> bool:
        """Binary, or ternary and in no crowded list: real watches move out of those."""
        start, size = self.clauses.starts[clause], self.clauses.size_of(clause)
        if size == 3:
            for position in range(start, start + size):
                if self.index.length_of(self.clauses.literals[position]) > CROWDED:
                    return False
        return size <= 3

    def watch_clause(self, clause: int, is_short: bool) -> None:
        start, size = self.clauses.starts[clause], self.clauses.size_of(clause)
        one, two = self.clauses.literals[start], self.clauses.literals[start + 1]
        three = self.clauses.literals[start + 2] if size == 3 else ALWAYS_FALSE
        self.watch(one, two, three, clause)
        self.watch(two, one, three, clause)
        if is_short and size == 3:
            self.watch(three, one, two, clause)
        elif not is_short:
            for position in range(start, start + size):
                self.literals[position] = self.clauses.literals[position]

    def watch(self, literal: int, blocker: int, third: int, clause: int) -> None:
        slot = self.end[literal]
        self.end[literal] += 1
        self.watches[3 * slot] = blocker
        self.watches[3 * slot + 1] = third
        self.watches[3 * slot + 2] = clause

    def copy_watch(self, source: int, target: int) -> None:
        for field in range(3):
            self.watches[3 * target + field] = self.watches[3 * source + field]

    def assign(self, literal: int, reason: int) -> None:
        self.values[literal] = TRUE
        self.values[literal ^ 1] = FALSE
        self.reasons[variable_of(literal)] = reason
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
                self.conflict = self.reasons[variable_of(literal)]
                return HOLDS
            if literal != left_out and self.values[literal] == UNASSIGNED:
                self.assign(literal ^ 1, NONE)
        return self.propagate() if self.budget.depth == IN_FULL else self.skim()

    def propagate(self) -> int:
        """`HOLDS` on a conflict. Short clauses go first, as they are cheapest."""
        short_propagated = self.propagated
        while self.propagated < self.trail_size:
            if short_propagated < self.trail_size:
                falsified = self.trail[short_propagated] ^ 1
                # Paid in advance, since one list can be longer than the whole budget.
                self.budget.steps += 2 + self.end[falsified] - self.begin[falsified]
                if self.budget.steps > self.budget.limit:
                    return UNDECIDED
                conflict = self.visit_short_clauses(falsified)
                short_propagated += 1
            elif self.budget.steps > self.budget.limit:
                return UNDECIDED
            else:
                conflict = self.visit_longer_clauses(self.trail[self.propagated] ^ 1)
                self.propagated += 1
            if conflict != NONE:
                self.conflict = conflict
                return HOLDS
        return FAILS

    def skim(self) -> int:
        """Propagate nearby only. A conflict is as good as any; `FAILS` is not if `cut_short`."""
        last_step = self.budget.steps + self.budget.depth * SKIMMED_STEPS
        while self.propagated < self.trail_size and self.budget.steps <= last_step:
            falsified = self.trail[self.propagated] ^ 1
            self.propagated += 1
            length = self.end[falsified] - self.begin[falsified]
            if length > self.budget.depth * CROWDED:
                self.cut_short = True
                continue
            self.budget.steps += 2 + length
            conflict = self.visit_short_clauses(falsified)
            if conflict == NONE:
                conflict = self.visit_longer_clauses(falsified)
            if conflict != NONE:
                self.conflict = conflict
                return HOLDS
        if self.propagated < self.trail_size:
            self.cut_short = True
            self.propagated = self.trail_size  # or each resolvent would spend its steps on this
        return FAILS

    def visit_short_clauses(self, falsified: int) -> int:
        for slot in range(self.begin[falsified], self.middle[falsified]):
            one, other = self.watches[3 * slot], self.watches[3 * slot + 1]
            # One is false and neither is true: a single branch, and rarely taken.
            if self.values[one] | self.values[other] != FALSE:
                continue
            clause = self.watches[3 * slot + 2]
            if self.index.removed[clause]:
                self.copy_watch(self.begin[falsified], slot)
                self.begin[falsified] += 1
            elif clause != self.ignored:
                last = other if self.values[one] == FALSE else one
                if self.values[last] == FALSE:
                    return clause
                self.assign(last, clause)
        return NONE

    def visit_longer_clauses(self, falsified: int) -> int:
        slot, end = self.middle[falsified], self.end[falsified]
        conflict = NONE
        while slot < end and conflict == NONE:
            clause = self.watches[3 * slot + 2]
            if self.values[self.watches[3 * slot]] == TRUE or clause == self.ignored:
                slot += 1
            elif self.index.removed[clause] or self.move_watch(clause, falsified):
                end -= 1
                self.copy_watch(end, slot)
            else:
                other = self.watches[3 * slot] = self.literals[self.clauses.starts[clause]]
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
        position = self.literal_to_watch(clause)
        if position != NONE:
            self.literals[start + 1] = self.literals[position]
            self.literals[position] = falsified
            self.watch(self.literals[start + 1], other, ALWAYS_FALSE, clause)
        return position != NONE

    def literal_to_watch(self, clause: int) -> int:
        """A long clause is searched in a circle from the last find, or it takes quadratic time."""
        first, end = self.clauses.starts[clause] + 2, self.clauses.starts[clause + 1]
        if end - first <= LONG_CLAUSE:
            return self.first_not_false(first, end)
        last = max(first, self.last_searched[clause])
        position = self.first_not_false(last, end)
        if position == NONE:
            position = self.first_not_false(first, last)
        self.last_searched[clause] = position
        return position

    def first_not_false(self, first: int, end: int) -> int:
        for position in range(first, end):
            self.budget.steps += 1
            if self.values[self.literals[position]] != FALSE:
                return position
        return NONE
