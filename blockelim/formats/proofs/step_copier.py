"""Copies the steps of a DRAT proof, text or binary, as text with other variables.

A block may end anywhere, so all that is known of the open step is kept in fields.
"""

from blockelim.formats.streams.printer import Printer
from blockelim.support.buffers import longs
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.errors import InputError, quoted
from blockelim.support.literals import is_negative, positive, variable_of
from blockelim.support.vector import Vector

NEWLINE, SPACE, MINUS, ZERO, NINE = 10, 32, 45, 48, 57
CONTINUED, LAST_SHIFT = 128, 28  # a binary literal has 7 bits in each byte, the lowest first
LAST_PRINTABLE = 126
MIXED_UP = "the solver's messages are mixed into its proof: give it -q, or a file for the proof"
BETWEEN_STEPS, IN_STEP, AFTER_STEP, IN_REMARK = 0, 1, 2, 3


class StepCopier:
    def __init__(self, printer: Printer, names: memoryview, offset: int) -> None:
        """A variable becomes its item of `names` if it has one, and else grows by `offset`."""
        self.printer = printer
        self.names = names
        self.offset = offset
        self.state = BETWEEN_STEPS
        self.is_deletion = self.is_refuted = self.has_minus = False
        self.is_binary = self.has_remarks = False
        self.step = Vector()  # its literals so far
        self.last_step_with = longs(LAST_PRINTABLE + 1)
        self.value = self.shift = self.digits = 0
        self.steps = self.deletions = self.largest = 0

    def copy_binary(self, block: bytes) -> None:
        value, shift, self.is_binary = self.value, self.shift, True
        for position in range(len(block)):
            byte = block[position]
            if self.state == IN_STEP:
                value |= (byte & (CONTINUED - 1)) << shift
                if byte == 0 and self.holds_text():
                    raise self.error(MIXED_UP)
                if byte < CONTINUED:
                    self.take(value)
                    value = shift = 0
                elif (shift := shift + 7) > LAST_SHIFT:
                    raise self.error("a literal is too large")
            elif self.state == IN_REMARK:
                self.state = BETWEEN_STEPS if byte == NEWLINE else IN_REMARK
            elif byte == ord("a") or byte == ord("d"):
                self.begin_step(byte == ord("d"))
            else:
                self.begin_remark(byte)
        self.value, self.shift = value, shift

    def holds_text(self) -> bool:
        """Whether a line of text has landed in a binary step, where each byte is a literal.

        No solver repeats a literal, and hardly a line of text does not repeat a character.
        """
        has_newline = has_repeat = False
        for position in range(self.step.size):
            has_newline |= self.step.items[position] == NEWLINE
        for position in range(self.step.size if has_newline else 0):
            byte = self.step.items[position]
            if SPACE <= byte <= LAST_PRINTABLE:
                has_repeat |= self.last_step_with[byte] == self.steps + 1
                self.last_step_with[byte] = self.steps + 1
        return has_repeat

    def copy_text(self, block: bytes) -> None:
        for position in range(len(block)):
            byte = block[position]
            if self.state == IN_STEP:
                self.read_in_step(byte)
            elif byte == NEWLINE:
                self.state = BETWEEN_STEPS
            elif self.state == IN_REMARK or byte <= SPACE:
                continue
            elif self.state == AFTER_STEP and byte != ord("c"):
                raise InputError(f"step {self.steps} goes on after its 0: give DRAT, not LRAT")
            elif byte == ord("d"):
                self.begin_step(True)
            elif byte == MINUS or ZERO <= byte <= NINE:
                self.begin_step(False)
                self.read_in_step(byte)
            else:
                self.begin_remark(byte)

    def read_in_step(self, byte: int) -> None:
        if ZERO <= byte <= NINE:
            self.value = min(10 * self.value + byte - ZERO, MAX_VARIABLE + 1)
            self.digits += 1
        elif byte == MINUS and self.digits == 0 and not self.has_minus:
            self.has_minus = True
        elif byte == ord("c") or byte == ord("s"):
            raise self.error(MIXED_UP)
        elif byte > SPACE or (self.has_minus and self.digits == 0):
            raise self.error(f"found {quoted(bytes([byte]))} where a literal should be")
        elif self.digits > 0:
            self.take(2 * self.value + self.has_minus)
            self.value = self.digits = 0
            self.has_minus = False
            if byte == NEWLINE and self.state == AFTER_STEP:
                self.state = BETWEEN_STEPS

    def begin_step(self, is_deletion: bool) -> None:
        self.state, self.is_deletion, self.step.size = IN_STEP, is_deletion, 0

    def begin_remark(self, byte: int) -> None:
        """A proof on a solver's standard output has its comments and its status among it."""
        if byte == ord("v"):
            raise InputError("the solver found a model, so there is no proof")
        if byte != ord("c") and byte != ord("s"):
            raise self.error(f"found {quoted(bytes([byte]))} where a step of DRAT should begin")
        self.state, self.has_remarks = IN_REMARK, True

    def take(self, literal: int) -> None:
        if literal == 0:
            self.end_step()
        elif positive(1) <= literal <= positive(MAX_VARIABLE) + 1:
            self.step.push(literal)
        else:
            raise self.error(f"a variable is not between 1 and {MAX_VARIABLE}")

    def end_step(self) -> None:
        """Checkers reject the deletion of an empty clause, and need no step after adding one."""
        self.rename()
        if not self.is_refuted and (self.step.size > 0 or not self.is_deletion):
            self.print_step()
            self.is_refuted = self.step.size == 0
        self.state = AFTER_STEP
        self.steps += 1
        self.deletions += self.is_deletion

    def rename(self) -> None:
        """Turn the step into numbers. In a loop of their own, the misses of the cache overlap."""
        for position in range(self.step.size):
            literal = self.step.items[position]
            variable = variable_of(literal)
            self.largest = max(self.largest, variable)
            name = self.names[variable] if variable < len(self.names) else 0
            name += (name == 0) * (variable + self.offset)
            self.step.items[position] = name * (1 - 2 * is_negative(literal))

    def print_step(self) -> None:
        if self.is_deletion:
            self.printer.word(ord("d"))
        for position in range(self.step.size):
            self.printer.number(self.step.items[position])
        self.printer.byte(ZERO)
        self.printer.byte(NEWLINE)

    def finish(self) -> None:
        if self.state == IN_STEP:
            raise InputError(f"the proof is cut short: it ends within step {self.steps + 1}")

    def error(self, message: str) -> InputError:
        """Messages that land in a binary step can break it in any way."""
        is_mixed_up = self.is_binary and (self.has_remarks or self.holds_text())
        return InputError(f"step {self.steps + 1}: {MIXED_UP if is_mixed_up else message}")
