"""What a few literals imply. It goes by the occurrence lists, so it costs only what it meets."""

from blockelim.simplification.editor import Editor
from blockelim.support.buffers import flags
from blockelim.support.constants import FALSE, NONE, TRUE, UNASSIGNED
from blockelim.support.literals import is_binary, partner_in
from blockelim.support.vector import Vector


class Probe:
    def __init__(self, editor: Editor) -> None:
        self.store, self.budget = editor.store, editor.budget
        self.values = flags(2 * self.store.variable_count + 2, sparse=True)
        self.trail = Vector()

    def assume(self, literal: int) -> bool:
        """Tells whether there is no conflict. It may miss something once the budget has ended."""
        done, holds = self.trail.size, self.imply(literal)
        while holds and done < self.trail.size and not self.budget.spend(1):
            holds = self.follow(self.trail.items[done] ^ 1, False)
            done += 1
        return holds

    def assume_nearby(self, literal: int, most: int) -> bool:
        """Follow only binary clauses, and only until about so many literals are true."""
        done, holds = self.trail.size, self.imply(literal)
        while holds and done < self.trail.size < most:
            holds = self.follow(self.trail.items[done] ^ 1, True)
            done += 1
        return holds

    def follow(self, falsified: int, is_binary_only: bool) -> bool:
        lists = self.store.occurrences
        self.store.purge(falsified)
        self.budget.steps += 1 + (self.store.counts[falsified] >> 2)
        for slot in range(lists.begin[falsified], lists.end[falsified]):
            if is_binary(lists.tags[slot]):
                if not self.imply(partner_in(lists.tags[slot])):
                    return False
            elif not is_binary_only and not self.visit(lists.clauses[slot]):
                return False
        return True

    def imply(self, literal: int) -> bool:
        if self.values[literal] == UNASSIGNED:
            self.values[literal], self.values[literal ^ 1] = TRUE, FALSE
            self.trail.push(literal)
        return self.values[literal] == TRUE

    def visit(self, clause: int) -> bool:
        last = NONE
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            self.budget.steps += 1
            if self.values[literal] != FALSE:
                if last != NONE or self.values[literal] == TRUE:
                    return True
                last = literal
        return last != NONE and self.imply(last)

    def undo(self, size: int) -> None:
        for position in range(size, self.trail.size):
            literal = self.trail.items[position]
            self.values[literal] = self.values[literal ^ 1] = UNASSIGNED
        self.trail.size = size
