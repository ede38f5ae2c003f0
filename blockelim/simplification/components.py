"""The classes of literals that imply each other through binary clauses.

These are the strongly connected components of the implication graph, found by Tarjan's
search with a stack of its own. Class `n` is `members[starts[n]:starts[n + 1]]`. Literals
that are alone in their class are left out.
"""

from blockelim.store.changing import ChangingClauses
from blockelim.support.budget import Budget
from blockelim.support.buffers import ints
from blockelim.support.literals import is_binary, partner_in
from blockelim.support.vector import Vector

FINISHED = 2**31 - 1


class Components:
    def __init__(self, store: ChangingClauses, budget: Budget) -> None:
        self.store = store
        self.budget = budget
        self.members, self.starts = Vector(), Vector()
        self.starts.push(0)
        self.open = Vector()  # visited literals whose class is not complete
        self.path = Vector()  # for each literal on the way: its height in `open`, its next slot
        # The least height in `open`, counted from 1, that a literal is known to reach.
        self.reach = ints(2 * store.variable_count + 2)

    def search_through_newest(self, binaries: int) -> None:
        """A cycle that is new passes through a new binary clause, as does that of the negations."""
        store = self.store
        for age in range(store.clauses.size - 1, -1, -1):
            clause = store.clauses.items[age]
            if store.sizes[clause] == 2:
                self.search_from(store.literals[clause])
                self.search_from(store.literals[clause] ^ 1)
                binaries -= 1
                if binaries == 0:
                    break

    def search_from(self, start: int) -> None:
        if self.reach[start] == 0:
            self.enter(start)
        while self.path.size > 0:
            height = self.path.items[self.path.size - 2]
            literal = self.open.items[height - 1]
            if not self.descend(literal):
                self.path.size -= 2
                if self.reach[literal] == height:
                    self.close_class(height - 1)

    def enter(self, literal: int) -> None:
        self.open.push(literal)
        self.reach[literal] = self.open.size
        self.path.push(self.open.size)
        self.path.push(self.store.occurrences.begin[literal ^ 1])
        self.budget.spend(1 + (self.store.counts[literal ^ 1] >> 2))

    def descend(self, literal: int) -> bool:
        """Enter the next new literal that this one implies. Its edge is met again after."""
        lists = self.store.occurrences
        for slot in range(self.path.items[self.path.size - 1], lists.end[literal ^ 1]):
            if not is_binary(lists.tags[slot]):
                continue
            implied = partner_in(lists.tags[slot])
            if self.reach[implied] == FINISHED or self.store.sizes[lists.clauses[slot]] == 0:
                continue
            if self.reach[implied] == 0:
                self.path.items[self.path.size - 1] = slot
                self.enter(implied)
                return True
            self.reach[literal] = min(self.reach[literal], self.reach[implied])
        return False

    def close_class(self, first: int) -> None:
        for position in range(first, self.open.size):
            self.reach[self.open.items[position]] = FINISHED
        if self.open.size - first > 1:
            for position in range(first, self.open.size):
                self.members.push(self.open.items[position])
            self.starts.push(self.members.size)
        self.open.size = first
