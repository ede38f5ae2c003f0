"""The blocking sets found for one clause, and the hunt for values that defeat them.

Each set comes with the partners that it breaks when no external literal is true.
The external part of such a partner is a *guard*, and the set is defeated when one
of its guards is false. Most cases are tiny and are settled by backtracking over
the guards; a SAT solver takes over where that grows.
"""

from typing import Any

from blockelim.engines.environment import Environment
from blockelim.engines.workspace import Workspace
from blockelim.support.constants import FAILS, FALSE, FLIP, GUARD, HOLDS, NONE, UNDECIDED
from blockelim.support.vector import Vector

TOO_LARGE = 3  # a verdict of backtracking alone: this is a case for a SAT solver
# Loading a guard into the solver costs about as much as trying this many.
TRIES_PER_GUARD = 50


class FoundSets:
    def __init__(self, workspace: Workspace, environment: Environment) -> None:
        self.index = workspace.index
        self.budget = workspace.budget
        self.environment = environment
        self.count = 0
        self.literals, self.literal_starts = Vector(), Vector()
        self.partners, self.partner_starts = Vector(), Vector()
        self.literal_starts.push(0)
        self.partner_starts.push(0)
        self.path = Vector()  # for each defeated set: the guard taken, and the trail before it
        self.adversary: Any = None

    def clear(self) -> None:
        self.count = self.literals.size = self.partners.size = 0
        self.literal_starts.size = self.partner_starts.size = 1
        self.adversary = None

    def add(self, chosen: Vector) -> None:
        """Note the set that the environment has flipped."""
        self.environment.undo(0)
        for position in range(chosen.size):
            literal = chosen.items[position]
            self.literals.push(literal)
            rank = 0
            while (partner := self.index.occurrence(literal ^ 1, rank)) != NONE:
                if self.environment.count_repairs(partner) != NONE:
                    self.partners.push(partner)
                rank += 1
        self.literal_starts.push(self.literals.size)
        self.partner_starts.push(self.partners.size)
        self.count += 1

    def defeat_all(self) -> int:
        """`HOLDS` if one guard of each set can be false at once; those are then committed."""
        self.environment.set_local_variables(FALSE)
        verdict = self.backtrack() if self.adversary is None else TOO_LARGE
        return self.ask_solver() if verdict == TOO_LARGE else verdict

    def backtrack(self) -> int:
        tries_left = TRIES_PER_GUARD * (self.partners.size + 1)
        self.path.size = 0
        current = self.count - 1  # the newest set is the one that the last values missed
        guard = self.partner_starts.items[current]
        while True:
            if guard == self.partner_starts.items[current + 1]:
                if self.path.size == 0:
                    return FAILS
                self.environment.undo(self.path.pop())
                guard = self.path.pop() + 1
                current += 1
            elif self.environment.count_repairs(self.partners.items[guard]) == NONE:
                guard += 1
            else:
                self.path.push(guard)
                self.path.push(self.environment.trail.size)
                self.environment.commit(self.partners.items[guard])
                if current == 0:
                    return HOLDS
                current -= 1
                guard = self.partner_starts.items[current]
            tries_left -= 1
            if tries_left == 0:
                return TOO_LARGE
            if self.budget.spend(1):
                return UNDECIDED

    def ask_solver(self) -> int:
        self.environment.undo(0)
        if self.adversary is None:
            from blockelim.engines.oracle import Adversary

            self.adversary = Adversary(self.budget)
        for number in range(len(self.adversary.sets), self.count):
            self.adversary.add_set(self.guards_of(number))
        verdict: int = self.adversary.solve()
        if verdict == HOLDS:
            for partner in self.adversary.broken_partners():
                self.environment.commit(partner)
        return verdict

    def guards_of(self, number: int) -> dict[int, list[int]]:
        guards = {}
        starts = self.partner_starts.items
        for position in range(starts[number], starts[number + 1]):
            self.path.size = 0
            self.environment.list_unassigned(self.partners.items[position], self.path)
            guards[self.partners.items[position]] = self.path.to_list()
        return guards

    def write_witness(self, witness: Vector) -> int:
        """`HOLDS`, unless the guards are too long for the budget."""
        self.environment.undo(0)
        literal_starts, partner_starts = self.literal_starts.items, self.partner_starts.items
        for number in range(self.count):
            witness.push(FLIP)
            for position in range(literal_starts[number], literal_starts[number + 1]):
                witness.push(self.literals.items[position])
            for position in range(partner_starts[number], partner_starts[number + 1]):
                witness.push(GUARD)
                self.environment.list_unassigned(self.partners.items[position], witness)
                if self.budget.spend(1):
                    return UNDECIDED
        return HOLDS
