"""The steps of a simplification as DRAT text, in the numbers of the input.

Every clause that is added follows by unit propagation. Deletions are counted even when no
proof is written, because a stack entry names the deletion that it repairs.
"""

from blockelim.formats.streams.printer import Printer, Write
from blockelim.store.clauses import Clauses
from blockelim.support.vector import Vector

NEWLINE, ZERO = 10, 48


class Proof:
    def __init__(self, names: Clauses, write: Write | None) -> None:
        self.names = names
        self.is_written = write is not None
        if write is not None:
            self.printer = Printer(write)
        self.deletions = 0

    def add(self, literals: Vector) -> None:
        if self.is_written:
            self.finish_line(literals)

    def delete(self, literals: Vector) -> None:
        self.deletions += 1
        if self.is_written:
            self.printer.word(ord("d"))
            self.finish_line(literals)

    def reduce(self, universal: int, rest: Vector) -> None:
        """QRAT's line for a universal literal that leaves its clause."""
        if self.is_written:
            self.printer.word(ord("u"))
            self.printer.number(self.names.number_of(universal))
            self.finish_line(rest)

    def delete_by_cases(self, literals: Vector, variables: Vector, first: int) -> None:
        """Delete a clause that propagation implies only once these variables have values.

        Its two weakenings by one variable imply it, and each of those goes in the same way.
        """
        if first == variables.size:
            self.delete(literals)
            return
        for sign in range(2):
            literals.push(2 * variables.items[first] + sign)
            self.add(literals)
            literals.size -= 1
        self.delete(literals)
        for sign in range(2):
            literals.push(2 * variables.items[first] + sign)
            self.delete_by_cases(literals, variables, first + 1)
            literals.size -= 1

    def finish_line(self, literals: Vector) -> None:
        for position in range(literals.size):
            self.printer.number(self.names.number_of(literals.items[position]))
        self.printer.byte(ZERO)
        self.printer.byte(NEWLINE)

    def flush(self) -> None:
        if self.is_written:
            self.printer.flush()
