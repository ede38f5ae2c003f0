"""Writes an answer in the format of its kind's competition."""

from blockelim.formats.streams.printer import Printer, Write
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.answer import Answer
from blockelim.reconstruction.stack import StackRecord


def write_answer(answer: Answer, stack: StackRecord, write: Write) -> None:
    print_answer(answer, stack, Printer(write))


def print_answer(answer: Answer, stack: StackRecord, printer: Printer) -> None:
    """One printer serves many answers, as making it takes longer than a small model does."""
    printer.text(KINDS[stack.kind].verdict(answer, stack).encode())
    if answer.model and answer.as_bits:
        printer.value_bits(answer.model)
    elif answer.model:
        printer.value_lines(answer.model)
    printer.flush()
