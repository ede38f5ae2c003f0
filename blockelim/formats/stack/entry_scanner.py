"""Reads a stack's kept variables and entries. They are ours, so only one spelling is taken.

The checksum has caught damage by now. These checks keep a file that was made by
hand from leading the compiled code astray.
"""

from blockelim.reconstruction.removals import Removals
from blockelim.reconstruction.variable_set import VariableSet
from blockelim.store.clauses import Clauses
from blockelim.support.constants import FLIP, GUARD, MARK_LETTERS, MAX_VARIABLE, PIVOT
from blockelim.support.errors import InputError
from blockelim.support.progress import slices
from blockelim.support.vector import Vector

NEWLINE, SPACE, MINUS, ZERO, NINE = 10, 32, 45, 48, 57


class EntryScanner:
    def __init__(self, text: memoryview, variable_count: int) -> None:
        self.text = text
        self.position = 0
        self.variable_count = variable_count
        self.removals = Removals(Clauses(), whole_formula=False)
        self.witness = Vector()

    def scan_ranges(self) -> VariableSet:
        """The rest of a line: ascending ranges, each as a blank and `first-last`."""
        variables = VariableSet()
        self.take_separator()
        while not self.has_ended_line():
            first = self.take_digits(self.variable_count)
            self.require(first > variables.largest and self.next_byte() == MINUS)
            self.position += 1
            last = self.take_digits(self.variable_count)
            self.require(first <= last)
            self.take_separator()
            variables.add_range(first, last)
        return variables

    def scan_entries(self, count: int) -> Removals:
        for first, end in slices(count):
            for _ in range(first, end):
                self.scan_entry()
        self.require(self.position == len(self.text))
        return self.removals

    def scan_entry(self) -> None:
        place = self.take_number(MAX_VARIABLE)
        self.require(place > 0 and not self.has_ended_line())
        while self.next_byte() <= NINE:
            self.removals.clauses.add_number(self.take_number(self.variable_count))
            self.require(not self.has_ended_line())
        self.removals.clauses.add_number(0)
        self.witness.size = 0
        while not self.has_ended_line():
            self.scan_part()
        self.removals.add(place - 1, self.witness)

    def scan_part(self) -> None:
        """A mark and its literals."""
        mark = FLIP
        while -mark < len(MARK_LETTERS) and MARK_LETTERS[-mark] != self.next_byte():
            mark -= 1
        if self.witness.size == 0:
            self.require(mark != GUARD and -mark < len(MARK_LETTERS))
        else:
            self.require(self.witness.items[0] == FLIP and (mark == FLIP or mark == GUARD))
        self.position += 1
        self.take_separator()
        self.witness.push(mark)
        size = 0
        while not self.has_ended_line() and self.next_byte() <= NINE:
            number = self.take_number(self.variable_count)
            self.witness.push(2 * abs(number) + (number < 0))
            size += 1
        if mark == FLIP or mark == GUARD:
            self.require(size > 0)
        else:
            self.require(size == (mark == PIVOT))

    def take_number(self, limit: int) -> int:
        """A number other than 0, and the blank or line feed after it."""
        negative = self.next_byte() == MINUS
        self.position += negative
        value = self.take_digits(limit)
        self.take_separator()
        return -value if negative else value

    def take_digits(self, limit: int) -> int:
        value = 0
        while ZERO <= (byte := self.next_byte()) <= NINE and value <= limit:
            value = 10 * value + byte - ZERO
            self.position += 1
        self.require(0 < value <= limit)
        return value

    def take_separator(self) -> None:
        self.require(self.next_byte() == SPACE or self.next_byte() == NEWLINE)
        self.position += 1

    def next_byte(self) -> int:
        return self.text[self.position] if self.position < len(self.text) else 0

    def has_ended_line(self) -> bool:
        return self.text[self.position - 1] == NEWLINE

    def require(self, condition: bool) -> None:
        if not condition:
            raise InputError(
                f"the stack is malformed before the end of entry {self.removals.count + 1}"
            )
