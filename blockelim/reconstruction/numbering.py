"""The dense numbers of `--renumber`: number `n` stands for the `n`-th smallest of some names.

The names are kept as ranges, so that a billion frozen variables cost no memory.
"""

from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags, ints
from blockelim.support.errors import InputError
from blockelim.support.literals import signed_like, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector


class Numbering:
    def __init__(self, ranges: list[range]) -> None:
        """The ranges ascend and do not touch."""
        self.ranges = ranges
        self.first_names, self.first_numbers = Vector(), Vector()
        self.count = 0
        for names in ranges:
            self.first_names.push(names.start)
            self.first_numbers.push(self.count + 1)
            self.count += len(names)
        self.first_numbers.push(self.count + 1)

    def name_of(self, number: int) -> int:
        """0 if there is no such number."""
        if not 0 < number <= self.count:
            return 0
        place = last_place_up_to(self.first_numbers, number)
        return self.first_names.items[place] + number - self.first_numbers.items[place]

    def number_of(self, name: int) -> int:
        """0 if the name has none."""
        place = last_place_up_to(self.first_names, name)
        if place < 0:
            return 0
        offset, first = name - self.first_names.items[place], self.first_numbers.items[place]
        return first + offset if offset < self.first_numbers.items[place + 1] - first else 0

    def count_up_to(self, name: int) -> int:
        """How many of the names are no larger."""
        place = last_place_up_to(self.first_names, name)
        return 0 if place < 0 else self.number_of(min(name, self.ranges[place].stop - 1))

    def translate(self, clauses: Clauses, to_names: bool) -> Clauses:
        """A copy in the other numbers. Every variable in it must have its counterpart."""
        counterparts = ints(clauses.variable_count + 1)
        for variable in range(1, clauses.variable_count + 1):
            own = clauses.name_of(variable)
            counterparts[variable] = self.name_of(own) if to_names else self.number_of(own)
        copied = clauses.copy(flags(clauses.count), False)
        copied.largest_name = 0
        for first, end in slices(clauses.literal_count):
            for position in range(first, end):
                literal = clauses.literals[position]
                if (counterpart := counterparts[variable_of(literal)]) == 0:
                    name = clauses.name_of(variable_of(literal))
                    raise InputError(f"variable {name} is not renumbered")
                copied.literals[position] = signed_like(literal, counterpart)
                copied.largest_name = max(copied.largest_name, counterpart)
        return copied


def last_place_up_to(ascending: Vector, bound: int) -> int:
    low, high = 0, ascending.size
    while low < high:
        middle = (low + high) // 2
        if ascending.items[middle] <= bound:
            low = middle + 1
        else:
            high = middle
    return low - 1
