"""The variables that wait to be eliminated, cheapest first.

They stand in buckets by their cost, each a linked list. Unlike a heap, that keeps neighbours
together, and with them the memory that they share. A variable waits in at most one bucket.
"""

from blockelim.support.buffers import ints

EXACT_COSTS = 64  # above this, a bucket has all costs within a quarter of each other
BUCKETS = 256
END = -1


class Queue:
    def __init__(self, variable_count: int) -> None:
        self.first, self.last = ints(BUCKETS), ints(BUCKETS)
        self.next = ints(variable_count + 1)  # 0 for a variable that does not wait
        self.lowest = BUCKETS  # all buckets below are empty
        self.size = 0

    def push(self, variable: int, cost: int) -> None:
        if self.next[variable] != 0:
            return
        bucket = bucket_for(cost)
        if self.first[bucket] > 0:
            self.next[self.last[bucket]] = variable
        else:
            self.first[bucket] = variable
        self.last[bucket] = variable
        self.next[variable] = END
        self.lowest = min(self.lowest, bucket)
        self.size += 1

    def pop(self) -> int:
        while self.first[self.lowest] <= 0:
            self.lowest += 1
        variable = self.first[self.lowest]
        self.first[self.lowest] = self.next[variable]
        self.next[variable] = 0
        self.size -= 1
        return variable

    def likely_next(self) -> int:
        """Or 0."""
        return max(self.first[self.lowest], 0)

    def is_due(self, cost: int) -> bool:
        """Whether the variable just popped, at what it costs by now, is still the cheapest."""
        return bucket_for(cost) <= self.lowest


def bucket_for(cost: int) -> int:
    bucket = min(cost, EXACT_COSTS)
    while cost > EXACT_COSTS:
        cost -= cost >> 2
        bucket += 1
    return bucket
