"""The order of decisions: a list in which the variables of a conflict move to the front.

Ranks fall along the list, and all variables before `cursor` have a value. Variable 0 closes
the list to a ring.
"""

from blockelim.support.buffers import ints, longs


class Order:
    def __init__(self, room: int) -> None:
        self.next, self.previous = ints(room, sparse=True), ints(room, sparse=True)
        self.ranks = longs(room, sparse=True)
        self.clear()

    def clear(self) -> None:
        self.next[0] = self.previous[0] = self.cursor = self.highest_rank = 0

    def append(self, variable: int) -> None:
        """Variables come in ascending order."""
        self.insert_after(self.previous[0], variable)
        self.ranks[variable] = -variable
        self.offer(variable)

    def move_to_front(self, variable: int) -> None:
        """If it has no value, it must be offered afterwards."""
        if variable == self.cursor:
            self.cursor = self.next[variable]
        self.next[self.previous[variable]] = self.next[variable]
        self.previous[self.next[variable]] = self.previous[variable]
        self.insert_after(0, variable)
        self.ranks[variable] = self.highest_rank = self.highest_rank + 1

    def insert_after(self, earlier: int, variable: int) -> None:
        self.next[variable], self.previous[variable] = self.next[earlier], earlier
        self.previous[self.next[earlier]] = variable
        self.next[earlier] = variable

    def offer(self, variable: int) -> None:
        """The variable has no value."""
        if self.cursor == 0 or self.ranks[variable] > self.ranks[self.cursor]:
            self.cursor = variable
