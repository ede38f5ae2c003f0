"""The lines of a file that are no clauses, in flat arrays, as there may be millions."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from blockelim.store.renaming import Renaming
from blockelim.support.buffers import ints
from blockelim.support.constants import NONE
from blockelim.support.vector import Vector

XOR, AT_LEAST, GUARDED, CUBE = b"x", b"k", b"g", b"a"
BOUNDED = AT_LEAST, GUARDED
SLOTS = 4096


class CarriedLine(NamedTuple):
    """A line that is no clause. It reaches OUT as it came, and its variables are frozen.

    | `letter` | it says |
    | `XOR` | An odd number of the literals is true. A variable may be repeated. |
    | `AT_LEAST` | At least `bound` of them are true, each counted as often as it is named. |
    | `GUARDED` | The first literal is true, or at least `bound` of the others are. |
    | `CUBE` | Nothing of the formula: a solver is to assume the literals in one of its calls. |
    """

    letter: bytes
    numbers: list[int]  # the literals, as the file names them
    bound: int = 0
    gap: bytes = b" "  # after the letter; some solvers write none, and others need one


class CarriedLines:
    def __init__(self, lines: Iterable[CarriedLine] = ()) -> None:
        self.letters, self.gaps, self.bounds = Vector(), Vector(), Vector()
        self.numbers, self.starts = Vector(), Vector()
        self.starts.push(0)
        self.counts = ints(256)  # by letter
        self.largest_name = 0
        for line in lines:
            self.append(line)

    def __len__(self) -> int:
        return self.letters.size

    def __iter__(self) -> Iterator[CarriedLine]:
        return map(self.line_at, range(self.letters.size))

    def __reduce__(self) -> tuple[object, ...]:
        return CarriedLines, (list(self),)

    def line_at(self, line: int) -> CarriedLine:
        first, end = self.starts.items[line], self.starts.items[line + 1]
        numbers = [self.numbers.items[position] for position in range(first, end)]
        letter, gap = b"%c" % self.letters.items[line], b" " * self.gaps.items[line]
        return CarriedLine(letter, numbers, self.bounds.items[line], gap)

    def append(self, line: CarriedLine) -> None:
        for number in line.numbers:
            self.numbers.push(number)
        self.close_line(line.letter[0], len(line.gap), line.bound)

    def close_line(self, letter: int, gap: int, bound: int) -> None:
        """Its literals are those that were pushed since the last line."""
        for position in range(self.starts.items[self.letters.size], self.numbers.size):
            self.largest_name = max(self.largest_name, abs(self.numbers.items[position]))
        self.starts.push(self.numbers.size)
        self.letters.push(letter)
        self.gaps.push(gap)
        self.bounds.push(bound)
        self.counts[letter] += 1

    def has_bound(self, line: int) -> bool:
        return self.letters.items[line] == ord("k") or self.letters.items[line] == ord("g")

    def count_of(self, letter: bytes) -> int:
        return self.counts[letter[0]]

    def distinct_letters(self) -> list[bytes]:
        return [letter for letter in (XOR, AT_LEAST, GUARDED, CUBE) if self.count_of(letter)]

    def names(self, variable_count: int) -> set[int]:
        """The variables that must stay for these lines.

        KNF's parser takes a bound for a literal, so there must be as many variables as that.
        """
        names, widest = Renaming(min(self.numbers.size, self.largest_name)), 0
        for position in range(self.numbers.size):
            names.add(abs(self.numbers.items[position]))
        for line in range(self.letters.size):
            size = self.starts.items[line + 1] - self.starts.items[line]
            widest = max(widest, min(self.bounds.items[line], size + 1, variable_count))
        found = names.names.to_list()[1:]
        return {*found, *range(1, widest + 1)} if widest > len(found) else set(found)

    def first_unfit_for_knf(self) -> int:
        """The first line whose bound is below 1, or that counts a variable twice. Or `NONE`."""
        last_line = ints(SLOTS)  # for names alike in their last bits
        for line in range(self.letters.size):
            if not self.has_bound(line):
                continue
            first = self.starts.items[line] + (self.letters.items[line] == ord("g"))
            end, may_repeat = self.starts.items[line + 1], False
            for position in range(first, end):
                slot = abs(self.numbers.items[position]) % SLOTS
                may_repeat |= last_line[slot] == line + 1
                last_line[slot] = line + 1
            if self.bounds.items[line] < 1 or (may_repeat and self.repeats_name(first, end)):
                return line
        return NONE

    def repeats_name(self, first: int, end: int) -> bool:
        names = {abs(self.numbers.items[position]) for position in range(first, end)}
        return len(names) < end - first
