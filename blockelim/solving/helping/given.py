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
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.errors import InputError, described

LEAST_LITERAL = -MAX_VARIABLE


class Given:
    def __init__(self) -> None:
        self.clauses = Clauses()  # in numbers
        self.largest_name = self.largest_number = 0
        self.largest_gap = LARGEST_GAP
        self.late_numbers: dict[int, int] = {}  # of the names that are not their own number
        self.late_names: list[int] = []
        self.has_empty_clause = False

    def numbered(self, literals: Any) -> list[int]:
        """A new list for the solver. Bad input raises before anything changes."""
        return self.number_all(checked_literals(literals))

    def number_all(self, literals: list[int]) -> list[int]:
        for position in range(len(literals)):
            literal = literals[position]
            name = abs(literal)
            if self.late_names or name > self.largest_name:
                number = self.number_of(name)
                literals[position] = number if literal > 0 else -number
        return literals

    def number_of(self, name: int) -> int:
        if name <= self.largest_number - len(self.late_names):
            return name
        self.largest_name = max(self.largest_name, name)
        if not self.late_names and name - self.clauses.literal_count <= self.largest_gap:
            self.largest_number = name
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

    def add(self, literals: list[int]) -> list[int]:
        """Takes a clause that is checked, and numbers it in place."""
        for number in self.number_all(literals):
            self.clauses.add_number(number)
        self.clauses.add_number(0)
        if not literals:
            self.has_empty_clause = True
        return literals

    def problem_with(self, more: Iterable[list[int]]) -> Problem:
        clauses = self.clauses.copy(flags(self.clauses.count), False)
        for clause in more:
            clauses.add_clause(clause)
        return Problem(clauses, self.largest_number)


def checked_literals(values: Any) -> list[int]:
    if type(values) is not list and (
        isinstance(values, (str, bytes)) or not hasattr(values, "__iter__")
    ):
        raise InputError(f"{described(values)} is not a list of literals")
    literals = list(values)
    for position in range(len(literals)):
        value = literals[position]
        if type(value) is not int or not value or not LEAST_LITERAL <= value <= MAX_VARIABLE:
            literals[position] = checked_literal(value)
    return literals
