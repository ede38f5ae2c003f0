"""Integers, with the largest first."""

from blockelim.support.vector import Vector


class Heap:
    def __init__(self) -> None:
        self.tree = Vector()  # the children of place `n` are at `2n + 1` and `2n + 2`

    def push(self, item: int) -> None:
        tree, place = self.tree, self.tree.size
        tree.push(item)
        while place > 0 and tree.items[(place - 1) >> 1] < item:
            tree.items[place] = tree.items[(place - 1) >> 1]
            place = (place - 1) >> 1
        tree.items[place] = item

    def drop_largest(self) -> None:
        tree, place, last = self.tree, 0, self.tree.pop()
        while (child := 2 * place + 1) < tree.size:
            if child + 1 < tree.size and tree.items[child + 1] > tree.items[child]:
                child += 1
            if tree.items[child] <= last:
                break
            tree.items[place], place = tree.items[child], child
        tree.items[place] = last
