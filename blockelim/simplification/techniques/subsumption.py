"""Subsumption and strengthening, backwards from the shorter clause.

A clause removes each clause that holds all its literals. From one that holds all but one,
and that one negated, it removes the negation. Either kind has the clause's rarest variable,
and a signature that covers its own. (Eén, Biere: "Effective Preprocessing in SAT Through
Variable and Clause Elimination".)
"""

from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE
from blockelim.support.literals import covers, is_binary, partner_in, variable_of
from blockelim.support.vector import Vector

SUBSUMED = 0  # no literal is 0


class Subsumption(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.marks = flags(2 * self.store.variable_count + 2)
        self.changes = self.editor.follow_changes(False)
        self.gained = flags(self.store.variable_count + 1)
        self.candidates = Vector()
        self.longest_shortened = self.limits.longest_shortened

    def run(self) -> None:
        """A clause can act on a new one only if each of its variables has gained a clause."""
        self.meter.start(self.limits.subsumption)
        self.gained[:] = self.changes.has
        self.changes.clear()
        old_count = self.store.clauses.size
        for age in range(old_count):
            if self.has_only_gainers(self.store.clauses.items[age]):
                if self.must_stop():
                    return
                self.act_with(self.store.clauses.items[age])
        self.catch_up(old_count)

    def catch_up(self, first_age: int) -> None:
        age = first_age
        while age < self.store.clauses.size and not self.must_stop():
            if self.store.sizes[self.store.clauses.items[age]] > 0:
                self.act_with(self.store.clauses.items[age])
            age += 1

    def has_only_gainers(self, clause: int) -> bool:
        for position in range(clause, clause + self.store.sizes[clause]):
            if not self.gained[variable_of(self.store.literals[position])]:
                return False
        return self.store.sizes[clause] > 0

    def act_with(self, clause: int) -> None:
        rarest = self.rarest_literal(clause)
        self.candidates.size = 0
        signature = self.store.signature_of(clause)
        self.add_candidates(clause, signature, rarest)
        self.add_candidates(clause, signature, rarest ^ 1)
        if self.candidates.size == 0:
            return
        self.mark(clause, 1)
        for position in range(self.candidates.size):
            other = self.candidates.items[position]
            outcome = self.compare(self.store.sizes[clause], other)
            if outcome == SUBSUMED:
                self.editor.drop(other)
            elif outcome != NONE:
                self.editor.shorten(other, outcome)
            if outcome != NONE:
                self.count_success()
        self.mark(clause, 0)

    def rarest_literal(self, clause: int) -> int:
        rarest, fewest = NONE, self.store.count + 1
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            count = self.store.occurrences_of(variable_of(literal))
            if count < fewest:
                rarest, fewest = literal, count
        return rarest

    def add_candidates(self, clause: int, signature: int, literal: int) -> None:
        lists = self.store.occurrences
        if (lists.end[literal] - lists.begin[literal]) // 2 > self.store.counts[literal]:
            self.store.purge(literal)
        self.budget.steps += 2 + ((lists.end[literal] - lists.begin[literal]) >> 2)
        second = NONE  # the variable that a binary candidate must have beside the literal's
        if self.store.sizes[clause] == 2:
            both = self.store.literals[clause] ^ self.store.literals[clause + 1]
            second = variable_of(both ^ literal)
        for slot in range(lists.begin[literal], lists.end[literal]):
            tag = lists.tags[slot]
            fits = (
                variable_of(partner_in(tag)) == second if is_binary(tag) else covers(tag, signature)
            )
            if fits and lists.clauses[slot] != clause:
                self.candidates.push(lists.clauses[slot])

    def compare(self, size: int, other: int) -> int:
        """`SUBSUMED`, the literal that the marked clause takes from the other, or `NONE`."""
        spare = self.store.sizes[other] - size
        self.budget.steps += 2
        if spare < 0 or self.budget.steps > self.budget.limit:
            return NONE
        outcome = SUBSUMED
        may_shorten = self.store.sizes[other] <= self.longest_shortened
        for position in range(other, other + self.store.sizes[other]):
            self.budget.steps += 1
            literal = self.store.literals[position]
            if self.marks[literal ^ 1] and outcome == SUBSUMED and may_shorten:
                outcome = literal
            elif not self.marks[literal]:
                spare -= 1
                if spare < 0:
                    return NONE
        return outcome

    def mark(self, clause: int, value: int) -> None:
        for position in range(clause, clause + self.store.sizes[clause]):
            self.marks[self.store.literals[position]] = value
