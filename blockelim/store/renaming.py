"""Dense numbers for the variables of a formula that uses few, but large ones.

Arrays with a slot per variable then follow the size of the formula, not its
largest variable. `names[variable]` is the number that the user knows.
"""

from blockelim.support.buffers import ints
from blockelim.support.constants import GOLDEN_RATIO, LOW_32_BITS
from blockelim.support.vector import Vector


class Renaming:
    def __init__(self, capacity: int) -> None:
        self.slots = ints(min(2 * capacity + 1, 2**31 - 1))
        self.names = Vector()
        self.names.push(0)

    def find(self, name: int) -> int:
        """The variable with this name, or 0."""
        return self.slots[self.slot_of(name)]

    def add(self, name: int) -> int:
        """The variable with this name, which is made if there is none."""
        slot = self.slot_of(name)
        if self.slots[slot] == 0:
            self.slots[slot] = self.names.size
            self.names.push(name)
        return self.slots[slot]

    def slot_of(self, name: int) -> int:
        capacity = len(self.slots)
        slot = ((name * GOLDEN_RATIO & LOW_32_BITS) * capacity) >> 32
        while self.slots[slot] != 0 and self.names.items[self.slots[slot]] != name:
            slot = (slot + 1) % capacity
        return slot
