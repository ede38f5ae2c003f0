"""For a clause whose check failed, the partners that refuted it.

While all of them are in the formula, the check would fail again and is skipped.
A clause with no record is simply checked. A record that has lost a partner
needs no clearing, because removed clauses never come back.
"""

from blockelim.store.index import Index
from blockelim.support.buffers import ints
from blockelim.support.constants import MAX_LITERALS, NONE
from blockelim.support.vector import Vector


class Refutations:
    def __init__(self, index: Index) -> None:
        self.index = index
        self.record_of = ints(index.clauses.count, sparse=True)
        self.records = Vector()  # each ends in NONE
        self.records.push(NONE)

    def record(self, clause: int, refuters: Vector) -> None:
        if self.records.size < MAX_LITERALS:
            self.record_of[clause] = self.records.size
            for position in range(refuters.size):
                self.records.push(refuters.items[position])
            self.records.push(NONE)

    def still_stand_for(self, clause: int) -> bool:
        position = self.record_of[clause] if self.records.size > 1 else 0
        if position == 0:
            return False
        while self.records.items[position] != NONE:
            if self.index.removed[self.records.items[position]]:
                return False
            position += 1
        return True
