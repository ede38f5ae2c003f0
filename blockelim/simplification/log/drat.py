"""The log as DRAT text, in the numbers of the input, with QRAT's `u` lines for a QBF."""

from blockelim.formats.streams.printer import Printer
from blockelim.simplification.log import DROP_IMPLIED, DROP_WITH_WITNESS, FORGET, REDUCE
from blockelim.simplification.log.reader import StepReader
from blockelim.store.clauses import Clauses
from blockelim.support.vector import Vector


class DratWriter(StepReader):
    def __init__(self, names: Clauses, printer: Printer) -> None:
        self.names = names
        self.printer = printer

    def read(self, step: int, clause: Vector, witness: Vector) -> None:
        if step == REDUCE:
            self.printer.word(ord("u"))
            self.print_literals(witness)
        elif step == DROP_IMPLIED or step == DROP_WITH_WITNESS:
            self.printer.word(ord("d"))
        if step != FORGET:
            self.print_literals(clause)
            self.printer.number(0)
            self.printer.end_line()

    def print_literals(self, literals: Vector) -> None:
        for position in range(literals.size):
            self.printer.number(self.names.number_of(literals.items[position]))
