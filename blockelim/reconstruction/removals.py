"""The removed clauses in the order in which they went, each with its witness.

The witness of entry `e` is `witnesses[witness_starts[e]:witness_starts[e + 1]]`:
marks from `constants`, which are negative, each followed by its literals.
"""

from blockelim.store.clauses import Clauses
from blockelim.support.constants import MAX_LITERALS
from blockelim.support.errors import InputError
from blockelim.support.vector import Vector


class Removals:
    def __init__(self, clauses: Clauses, whole_formula: bool) -> None:
        """`clauses` is the whole formula, or has just one clause for each entry."""
        self.clauses = clauses
        self.whole_formula = whole_formula
        self.count = 0
        self.places = Vector()  # where each clause stood in the formula
        self.witnesses = Vector()
        self.witness_starts = Vector()
        self.witness_starts.push(0)

    def add(self, place: int, witness: Vector) -> None:
        if self.witnesses.size + witness.size > MAX_LITERALS:
            raise InputError(f"the stack is past the limit of {MAX_LITERALS} literals")
        for position in range(witness.size):
            self.witnesses.push(witness.items[position])
        self.witness_starts.push(self.witnesses.size)
        self.places.push(place)
        self.count += 1

    def place_of(self, entry: int) -> int:
        return self.places.items[entry]

    def clause_of(self, entry: int) -> int:
        """Where `clauses` has the entry's clause."""
        return self.places.items[entry] if self.whole_formula else entry

    def end_of_part(self, entry: int, mark_position: int) -> int:
        """Where the literals end that follow a mark in the entry's witness."""
        position, end = mark_position + 1, self.witness_starts.items[entry + 1]
        while position < end and self.witnesses.items[position] >= 0:
            position += 1
        return position

    def witness_of(self, entry: int) -> list[int]:
        first, end = self.witness_starts.items[entry], self.witness_starts.items[entry + 1]
        return [self.witnesses.items[position] for position in range(first, end)]
