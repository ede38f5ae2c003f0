"""The log as text: DRAT, with QRAT's `u` lines for a QBF, and DSR's lines for a witness."""

from typing import TYPE_CHECKING

from blockelim.formats.streams.printer import Printer
from blockelim.simplification.log import (
    ADD_WITH_WITNESS,
    DROP_IMPLIED,
    DROP_WITH_WITNESS,
    FORGET,
    REDUCE,
)
from blockelim.simplification.log.names import Names
from blockelim.support.constants import IMAGES
from blockelim.support.vector import Vector

if TYPE_CHECKING:
    from blockelim.simplification.log.reasons import Reason


class StepWriter:
    """Reads every step, and has a say in their reasons. This one takes them all on trust."""

    def read(self, step: int, clause: Vector, witness: Vector) -> int:
        """Returns the bytes that the step takes."""
        return 0

    def excuse_for(self, reason: "Reason") -> str | None:
        """Why it declines the reason, if it does."""
        return None

    def flush(self) -> None:
        """The run is over."""


class ProofWriter(StepWriter):
    def __init__(self, names: Names, printer: Printer, is_dsr: bool) -> None:
        self.names, self.printer, self.is_dsr = names, printer, is_dsr

    def excuse_for(self, reason: "Reason") -> str | None:
        if reason.editor.quantified:
            return "some steps left out, as the proof of a QBF can have no new variables"
        if reason.needs_dsr and not self.is_dsr:
            return f"{reason.name} needs --proof-format dsr"
        return None if reason.prove() else reason.excuse

    def flush(self) -> None:
        self.printer.flush()

    def read(self, step: int, clause: Vector, witness: Vector) -> int:
        if step == FORGET:
            return 0
        before = self.printer.flushed + self.printer.size
        if step == REDUCE:
            self.printer.word(ord("u"))
            self.print_literal(witness.items[1])
        elif step == DROP_IMPLIED or step == DROP_WITH_WITNESS:
            self.printer.word(ord("d"))
        for position in range(clause.size):
            self.print_literal(clause.items[position])
        if step == ADD_WITH_WITNESS:
            self.print_witness(clause.items[0], witness)
        self.printer.number(0)
        self.printer.end_line()
        return self.printer.flushed + self.printer.size - before

    def print_witness(self, pivot: int, witness: Vector) -> None:
        """The pivot opens the part with the true literals, and then that with the pairs."""
        self.print_literal(pivot)
        for position in range(witness.size):
            if witness.items[position] >= 0:
                self.print_literal(witness.items[position])
            elif witness.items[position] == IMAGES and position + 1 < witness.size:
                self.print_literal(pivot)

    def print_literal(self, literal: int) -> None:
        self.printer.number(self.names.number_of(literal))
