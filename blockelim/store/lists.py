"""For each literal, a list of clauses that can grow. All lists share one pool.

The list of a literal is the slots from `begin[literal]` to `end[literal]`. A slot has a
clause, and a *tag* that often spares a look at it. A list that is full moves to the end of
the pool, and leaves a gap until the next `lay_out`.
"""

from blockelim.support.buffers import give_back, ints
from blockelim.support.constants import MAX_LITERALS
from blockelim.support.errors import InputError


class Lists:
    def __init__(self, literal_slots: int) -> None:
        # Interleaved, so that one cache line has all that is known of a variable.
        heads = ints(4 * literal_slots)
        self.begin, self.end, self.limit = heads[0::4], heads[1::4], heads[2::4]
        self.counts = heads[3::4]  # the owner's: what `lay_out` is to make room for
        self.literal_slots = literal_slots
        self.used = 0
        self.use_pool(ints(2))

    def use_pool(self, pool: memoryview) -> None:
        self.pool = pool
        self.clauses, self.tags = pool[0::2], pool[1::2]

    def release(self) -> None:
        """Free the pool. No list may be used before the next `lay_out`."""
        self.use_pool(ints(2))

    def trim(self) -> None:
        give_back(self.pool, 2 * self.used)

    def lay_out(self) -> None:
        """Empty all lists, and give each room for its count and a little more."""
        total = 0
        for literal in range(self.literal_slots):
            self.begin[literal] = self.end[literal] = total
            total += self.counts[literal] + (self.counts[literal] >> 2)
            self.require_room(total)
            self.limit[literal] = total
        if 2 * total >= len(self.clauses):  # else the old pool serves, as new pages are dear
            self.release()
            self.use_pool(ints(6 * total + 2))
        self.used = total

    def push(self, literal: int, clause: int, tag: int) -> None:
        if self.end[literal] == self.limit[literal]:
            self.move_to_larger_room(literal)
        slot = self.end[literal]
        self.clauses[slot] = clause
        self.tags[slot] = tag
        self.end[literal] = slot + 1

    def move_to_larger_room(self, literal: int) -> None:
        size = self.end[literal] - self.begin[literal]
        needed = self.used + 2 * size + 2
        self.require_room(needed)
        if needed > len(self.clauses):
            larger = ints(4 * needed)
            larger[: 2 * self.used] = self.pool[: 2 * self.used]
            self.use_pool(larger)
        for offset in range(size):
            self.copy_slot(self.begin[literal] + offset, self.used + offset)
        self.begin[literal], self.end[literal] = self.used, self.used + size
        self.used = self.limit[literal] = needed

    def copy_slot(self, source: int, target: int) -> None:
        self.clauses[target] = self.clauses[source]
        self.tags[target] = self.tags[source]

    def require_room(self, size: int) -> None:
        if size > MAX_LITERALS:
            raise InputError(f"the formula is too large to simplify in {MAX_LITERALS} words")
