"""What a few literals imply. It goes by the occurrence lists, so it costs only what it meets.

The formula must not gain clauses meanwhile.
"""

from blockelim.simplification.editor import Editor
from blockelim.support.buffers import flags, ints
from blockelim.support.cache import prefetch
from blockelim.support.constants import FALSE, LONG_CLAUSE, NONE, TRUE, UNASSIGNED
from blockelim.support.literals import is_binary, partner_in
from blockelim.support.vector import Vector


class Probe:
    def __init__(self, editor: Editor) -> None:
        self.store, self.budget = editor.store, editor.budget
        self.values = flags(2 * self.store.variable_count + 2, sparse=True)
        self.cursors = ints(self.store.used, sparse=True)  # where a long clause was last open
        self.trail = Vector()

    def assume(self, literal: int) -> bool:
        """Tells whether there is no conflict. It may miss something once the budget has ended."""
        done, holds = self.trail.size, self.imply(literal)
        while holds and done < self.trail.size and not self.budget.spend(0):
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
        self.budget.steps += self.store.counts[falsified] >> (2 if is_binary_only else 0)
        for slot in range(lists.begin[falsified], lists.end[falsified]):
            needed = NONE
            if is_binary(lists.tags[slot]):
                needed = partner_in(lists.tags[slot])
            elif not is_binary_only:
                needed = self.last_hope(lists.clauses[slot], falsified)
            if needed != NONE and not self.imply(needed):
                return False
        return True

    def imply(self, literal: int) -> bool:
        if self.values[literal] == UNASSIGNED:
            self.values[literal], self.values[literal ^ 1] = TRUE, FALSE
            self.trail.push(literal)
            prefetch(self.store.counts[literal ^ 1])
        return self.values[literal] == TRUE

    def last_hope(self, clause: int, falsified: int) -> int:
        """Its only literal that is open, `falsified` if it is false, or else `NONE`."""
        size, hope = self.store.sizes[clause], falsified
        offset = self.cursors[clause] if size > LONG_CLAUSE else 0
        for _ in range(size):
            literal = self.store.literals[clause + offset]
            self.budget.steps += 1
            if self.values[literal] != FALSE:
                if self.values[literal] == TRUE or hope != falsified:
                    if size > LONG_CLAUSE:
                        self.cursors[clause] = offset
                    return NONE
                hope = literal
            offset = offset + 1 if offset + 1 < size else 0
        return hope

    def undo(self, size: int) -> None:
        for position in range(size, self.trail.size):
            literal = self.trail.items[position]
            self.values[literal] = self.values[literal ^ 1] = UNASSIGNED
        self.trail.size = size
