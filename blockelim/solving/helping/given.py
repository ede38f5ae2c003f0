"""The clauses that a solver was given, kept flat so that a copy can be simplified.

A *name* is the user's variable, and a *number* the solver's. They are the same until a name comes
that lies so far out that the solver could not afford those before it. From then on, each name
above the earlier ones gets the next number.
"""

from collections.abc import Iterable
from typing import Any

from blockelim.solving.limits import LARGEST_GAP
from blockelim.store.clauses import Clauses, checked_literal
from blockelim.store.problem import Problem
from blockelim.support.buffers import flags
from blockelim.support.constants import MAX_VARIABLE, NONE
from blockelim.support.errors import InputError, described


class Given:
    def __init__(self) -> None:
        self.clauses = Clauses()  # in numbers
        self.largest_name = self.largest_number = 0
        self.largest_gap = LARGEST_GAP
        self.late_numbers: dict[int, int] = {}  # of the names that are not their own number
        self.late_names: list[int] = []
        self.has_empty_clause = False

    def numbered(self, literals: Any) -> Any:
        """For the solver; it may be the list itself. Bad input raises before anything changes."""
        largest = largest_if_plain(literals)
        if largest == NONE:
            return self.numbered(checked_literals(literals))
        if largest <= self.largest_number - len(self.late_names):
            return literals
        self.largest_name = max(self.largest_name, largest)
        if not self.late_names and largest - self.clauses.literal_count <= self.largest_gap:
            self.largest_number = largest
            return literals
        return [self.number_of(n) if n > 0 else -self.number_of(-n) for n in literals]

    def number_of(self, name: int) -> int:
        if name <= self.largest_number - len(self.late_names):
            return name
        if name not in self.late_numbers:
            self.largest_number += 1
            self.late_numbers[name] = self.largest_number
            self.late_names.append(name)
        return self.late_numbers[name]

    def named(self, numbers: list[int]) -> list[int]:
        if not self.late_names:
            return numbers
        return [self.name_of(n) if n > 0 else -self.name_of(-n) for n in numbers]

    def name_of(self, number: int) -> int:
        """A variable that a proof has invented stays above all others."""
        if number > self.largest_number:
            return number - self.largest_number + self.largest_name
        place = number - 1 - (self.largest_number - len(self.late_names))
        return number if place < 0 else self.late_names[place]

    def add(self, clause: Any) -> list[int]:
        """Gives it in numbers."""
        numbers: list[int] = self.numbered(clause)
        for number in numbers:
            self.clauses.add_number(number)
        self.clauses.add_number(0)
        if not numbers:
            self.has_empty_clause = True
        return numbers

    def add_all(self, clauses: Iterable[Any]) -> list[list[int]]:
        """All, or none if one is bad. No list is copied, as that would wake the collector."""
        checked = [c if largest_if_plain(c) != NONE else checked_literals(c) for c in clauses]
        return [self.add(clause) for clause in checked]

    def problem_with(self, more: Iterable[list[int]]) -> Problem:
        clauses = self.clauses.copy(flags(self.clauses.count), False)
        for clause in more:
            clauses.add_clause(clause)
        return Problem(clauses, self.largest_number)


def checked_literals(values: Any) -> list[int]:
    if isinstance(values, (str, bytes)) or not hasattr(values, "__iter__"):
        raise InputError(f"{described(values)} is not a list of literals")
    literals = list(values)
    is_plain = largest_if_plain(literals) != NONE
    return literals if is_plain else [checked_literal(value) for value in literals]


def largest_if_plain(values: Any) -> int:
    """The largest variable, if this is a list of literals that are `int`s, and else `NONE`."""
    if type(values) is not list:
        return NONE
    items, largest = values, 0
    try:
        for item in items:
            number = item if type(item) is int else 0
            if number == 0 or not -MAX_VARIABLE <= number <= MAX_VARIABLE:
                return NONE
            largest = max(largest, abs(number))
    except OverflowError:  # of `number`, which is a C integer
        return NONE
    return largest
