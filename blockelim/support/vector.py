"""A growing array of integers. Only `items[:size]` has a meaning."""

from collections.abc import Iterable

from blockelim.support.buffers import grown, ints


class Vector:
    def __init__(self) -> None:
        self.items = ints(16)
        self.size = 0

    def push(self, item: int) -> None:
        if self.size == len(self.items):
            self.grow()
        self.items[self.size] = item
        self.size += 1

    def grow(self) -> None:
        self.items = grown(self.items, self.size, self.size + 1)

    def pop(self) -> int:
        self.size -= 1
        return self.items[self.size]

    def to_list(self) -> list[int]:
        return [self.items[position] for position in range(self.size)]


def vector_of(items: Iterable[int]) -> Vector:
    vector = Vector()
    for item in items:
        vector.push(item)
    return vector
