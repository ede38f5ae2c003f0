"""The log as DSR text: DRAT, and lines that give a substitution after their clause."""

from blockelim.simplification.log import ADD_WITH_WITNESS
from blockelim.simplification.log.drat import DratWriter
from blockelim.support.vector import Vector


class DsrWriter(DratWriter):
    def read(self, step: int, clause: Vector, witness: Vector) -> None:
        if step != ADD_WITH_WITNESS:
            DratWriter.read(self, step, clause, witness)
        else:
            self.print_literals(clause)
            # The first literal opens the part with the true literals, then that with the pairs.
            for _ in range(2 if witness.size > 0 else 1):
                self.printer.number(self.names.number_of(clause.items[0]))
            self.print_literals(witness)
            self.printer.number(0)
            self.printer.end_line()
