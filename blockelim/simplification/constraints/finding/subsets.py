"""At-most-k with no auxiliary variable: a clause for each subset of k + 1 literals.

A clause is such a bound already. It takes in a literal whose clauses with its own are all there.
(Biere, Le Berre, Lonca, Manthey: "Detecting Cardinality Constraints in CNF".)
"""

from collections import Counter
from math import comb

from blockelim.simplification.constraints.constraint import between
from blockelim.simplification.constraints.finding.found import Found
from blockelim.support.buffers import ints
from blockelim.support.constants import NONE, OBJECT_STEPS
from blockelim.support.literals import signature_bit
from blockelim.support.vector import Vector

LONGEST = 12  # the subsets of a larger bound are too many to be written


class Subsets:
    def __init__(self, found: Found) -> None:
        self.found, self.store, self.budget = found, found.store, found.budget
        self.member_of = ints(2 * self.store.variable_count + 2, sparse=True)  # a clause, from 1
        self.members, self.outsiders = Vector(), Vector()
        self.signature = self.seed = 0

    def search(self) -> None:
        store = self.store
        for age in range(store.clauses.size):
            clause = store.clauses.items[age]
            if 2 < store.sizes[clause] <= LONGEST and not self.found.is_covered[clause]:
                if self.found.must_stop():
                    break
                if (rarest := self.rarest_literal(clause)) != NONE:
                    self.grow(clause, rarest)

    def rarest_literal(self, clause: int) -> int:
        """`NONE` if it is too rare for any larger bound."""
        store, rarest = self.store, self.store.literals[clause]
        for position in range(clause + 1, clause + store.sizes[clause]):
            if store.counts[store.literals[position]] < store.counts[rarest]:
                rarest = store.literals[position]
        return rarest if store.counts[rarest] >= store.sizes[clause] else NONE

    def grow(self, clause: int, rarest: int) -> None:
        store, lists, size = self.store, self.store.occurrences, self.store.sizes[clause]
        self.members.size = self.outsiders.size = self.signature = 0
        self.seed = clause
        for position in range(clause, clause + size):
            self.admit(store.literals[position])
        store.purge(rarest)
        self.budget.steps += size + store.counts[rarest]
        for slot in range(lists.begin[rarest], lists.end[rarest]):
            if (outsider := self.only_outsider(slot)) != NONE:
                self.outsiders.push(outsider)
        if self.outsiders.size >= size - 1:
            self.take_outsiders()

    def admit(self, literal: int) -> None:
        self.members.push(literal)
        self.member_of[literal] = self.seed + 1
        self.signature |= signature_bit(literal)

    def only_outsider(self, slot: int) -> int:
        """The one literal that is no member, of a clause as long as the seed. Or else `NONE`."""
        store, outsider = self.store, NONE
        clause, strange = (
            store.occurrences.clauses[slot],
            store.occurrences.tags[slot] & ~self.signature,
        )
        if strange < 0 or strange & (strange - 1) or store.sizes[clause] != store.sizes[self.seed]:
            return NONE
        self.budget.steps += store.sizes[clause]
        for position in range(clause, clause + store.sizes[clause]):
            if self.member_of[store.literals[position]] != self.seed + 1:
                if outsider != NONE:
                    return NONE
                outsider = store.literals[position]
        return outsider

    def take_outsiders(self) -> None:
        size, clauses = self.store.sizes[self.seed], [self.seed]
        self.budget.steps += OBJECT_STEPS * self.outsiders.size
        for literal, count in Counter(self.outsiders.to_list()).items():
            is_new = self.member_of[literal ^ 1] != self.seed + 1
            if count >= size - 1 and is_new and not self.found.must_stop():
                more = self.clauses_with_members(literal)
                if len(more) == comb(self.members.size, size - 1):
                    self.admit(literal)
                    clauses += more
                    self.found.meter.grant(
                        self.found.limits.constraint_reward * 2 * size * len(more)
                    )
        if len(clauses) > 1:
            literals = [literal ^ 1 for literal in self.members.to_list()]
            self.found.add(between(literals, 0, size - 1, clauses, [], is_equal=True), True)

    def clauses_with_members(self, literal: int) -> list[int]:
        """One for each set of members."""
        store, lists, clauses = self.store, self.store.occurrences, {}
        store.purge(literal)
        self.budget.steps += store.counts[literal]
        for slot in range(lists.begin[literal], lists.end[literal]):
            if self.only_outsider(slot) != NONE:
                clause = lists.clauses[slot]
                literals = store.literals_of(clause)
                clauses[frozenset(literals)] = clause
                self.budget.steps += OBJECT_STEPS * len(literals)
        return list(clauses.values())
