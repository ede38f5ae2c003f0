"""BC: on some literal of the clause, every resolvent is a tautology.

A partner makes a tautology if it *clashes* with the clause a second time: it
holds the negation of another of its literals.
"""

from blockelim.engines.workspace import Workspace
from blockelim.notions.notion import Notion
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import FAILS, FLIP, FREE, HOLDS, LONG_CLAUSE, NONE, UNDECIDED
from blockelim.support.literals import variable_of

LONG_LIST = 32


class Blocked(Notion):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.least_effort = 10_000  # a cap meant for the hard notions should spare this one
        literal_slots = 2 * self.clauses.variable_count + 2
        self.clashes = flags(literal_slots)  # the negations of the clause's literals
        # A literal that all partners on a pivot hold. It stays so as partners go, and
        # spares the next clause that clashes with it the whole list.
        self.common_clash = ints(literal_slots, sparse=True)

    def check(self, clause: int) -> int:
        self.mark_clashes(clause, 1)
        verdict = FAILS
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            pivot = self.clauses.literals[position]
            if self.roles[variable_of(pivot)] == FREE:
                verdict = self.check_pivot(clause, pivot)
                if verdict != FAILS:
                    break
        self.mark_clashes(clause, 0)
        return verdict

    def decide_on(self, clause: int, pivot: int) -> int:
        """Like `decide`, but for one pivot, which must not be frozen."""
        self.witness.size = self.refuters.size = 0
        self.budget.begin_check(self.clauses.size_of(clause), self.least_effort)
        self.mark_clashes(clause, 1)
        verdict = self.check_pivot(clause, pivot)
        self.mark_clashes(clause, 0)
        self.budget.end_check()
        return verdict

    def mark_clashes(self, clause: int, mark: int) -> None:
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            self.clashes[self.clauses.literals[position] ^ 1] = mark

    def check_pivot(self, clause: int, pivot: int) -> int:
        self.clashes[pivot ^ 1] = 0
        verdict = self.check_partners(clause, pivot)
        self.clashes[pivot ^ 1] = 1
        if verdict == HOLDS:
            self.witness.push(FLIP)
            self.witness.push(pivot)
        return verdict

    def check_partners(self, clause: int, pivot: int) -> int:
        list_is_long = self.index.length_of(pivot ^ 1) > LONG_LIST
        if list_is_long and self.clashes[self.common_clash[pivot]]:
            return HOLDS
        rank = common = 0
        while (partner := self.index.occurrence(pivot ^ 1, rank)) != NONE:
            clash = self.second_clash(clause, pivot, partner)
            if clash == NONE:
                self.index.move_to_front(pivot ^ 1, rank)
                self.refuters.push(partner)
                return FAILS
            if self.budget.spend(1):
                return UNDECIDED
            common = clash if rank == 0 or clash == common else 0
            rank += 1
        if list_is_long:
            self.common_clash[pivot] = common
        return HOLDS

    def second_clash(self, clause: int, pivot: int, partner: int) -> int:
        """A literal of the partner that makes the resolvent a tautology, or `NONE`."""
        first, end = self.clauses.starts[partner], self.clauses.starts[partner + 1]
        if end - first > LONG_CLAUSE and (end - first - 1) // 4 >= self.clauses.size_of(clause):
            return self.second_clash_by_lookup(clause, pivot, partner)
        self.budget.steps += end - first
        for position in range(first, end):
            literal = self.clauses.literals[position]
            if self.clashes[literal] and self.is_outer(literal, pivot):
                return literal
        return NONE

    def second_clash_by_lookup(self, clause: int, pivot: int, partner: int) -> int:
        self.budget.steps += self.clauses.size_of(clause)
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position] ^ 1
            may_clash = self.clashes[literal] and self.is_outer(literal, pivot)
            if may_clash and self.index.lookup.holds(partner, literal):
                return literal
        return NONE

    def is_outer(self, literal: int, pivot: int) -> bool:
        if not self.quantified:
            return True
        return self.levels[variable_of(literal)] <= self.levels[variable_of(pivot)]
