"""The heap against a sorted list."""

import random

from blockelim.support.heap import Heap


def test_the_largest_is_always_first():
    rng, heap, items = random.Random(0), Heap(), []
    for _ in range(3000):
        if items and rng.random() < 0.48:
            items.remove(max(items))
            heap.drop_largest()
        else:
            items.append(rng.randrange(-50, 50))
            heap.push(items[-1])
        assert heap.tree.to_list()[:1] == sorted(items)[-1:]
        assert heap.tree.size == len(items)
