"""Numbers to text at C speed, handed on in large blocks."""

from collections.abc import Callable

from blockelim.reconstruction.model import Model
from blockelim.reconstruction.removals import Removals
from blockelim.reconstruction.variable_set import VariableSet
from blockelim.store.carried import CarriedLines
from blockelim.store.clauses import Clauses
from blockelim.store.weights import decimal_text
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import HARD, MARK_LETTERS
from blockelim.support.literals import is_negative, variable_of

Write = Callable[[bytes | memoryview], object]

BLOCK_BYTES = 1 << 18
SPARE_BYTES = 64  # more than is ever added between two looks at the size
NEWLINE, SPACE, MINUS, ZERO = 10, 32, 45, 48
VALUES_PER_LINE = 10
EIGHT_DIGITS = 100_000_000


class Printer:
    def __init__(self, write: Write) -> None:
        self.write = write
        self.buffer = flags(BLOCK_BYTES + SPARE_BYTES)
        self.size = self.flushed = 0
        self.four_digits = ints(10_000)  # the text of each number, first digit in the lowest byte
        self.fill_digit_table()

    def fill_digit_table(self) -> None:
        for number in range(10_000):
            digits = number // 1000 | number // 100 % 10 << 8 | number // 10 % 10 << 16
            self.four_digits[number] = (digits | number % 10 << 24) + ZERO * 0x01010101

    def flush(self) -> None:
        self.write(memoryview(self.buffer)[: self.size])
        self.flushed += self.size
        self.size = 0

    def text(self, text: bytes) -> None:
        self.flush()
        self.write(text)

    def byte(self, byte: int) -> None:
        if self.size >= BLOCK_BYTES:
            self.flush()
        self.buffer[self.size] = byte
        self.size += 1

    def number(self, number: int) -> None:
        """Print a number and a blank."""
        if self.size >= BLOCK_BYTES:
            self.flush()
        self.buffer[self.size] = MINUS
        self.size += number < 0
        magnitude = abs(number)
        if magnitude < EIGHT_DIGITS:
            self.digits(magnitude, digit_count(magnitude))
        else:
            self.large_number(magnitude)
        self.buffer[self.size] = SPACE
        self.size += 1

    def large_number(self, number: int) -> None:
        if number < EIGHT_DIGITS:
            self.digits(number, digit_count(number))
        else:
            self.large_number(number // EIGHT_DIGITS)
            self.digits(number % EIGHT_DIGITS, 8)

    def digits(self, number: int, count: int) -> None:
        """Print the last digits of a number of at most eight, with no branch."""
        leading, trailing = self.four_digits[number // 10_000], self.four_digits[number % 10_000]
        store_word(self.buffer, self.size, (leading | trailing << 32) >> 8 * (8 - count))
        self.size += count

    def word(self, letter: int) -> None:
        self.byte(letter)
        self.byte(SPACE)

    def long_word(self, letters: bytes) -> None:
        for letter in letters:
            self.byte(letter)
        self.byte(SPACE)

    def end_line(self) -> None:
        """Turn the blank after the last number or word into a line feed."""
        self.buffer[self.size - 1] = NEWLINE

    def literals(self, clauses: Clauses, clause: int) -> None:
        for position in range(clauses.starts[clause], clauses.starts[clause + 1]):
            literal = clauses.literals[position]
            variable = variable_of(literal)
            name = clauses.name_of(variable) if clauses.renamed else variable
            self.number(name * (1 - 2 * is_negative(literal)))

    def clauses(self, clauses: Clauses, left_out: memoryview) -> None:
        wide_weights = [decimal_text(weight).encode() for weight in clauses.wide_weights]
        for clause in range(clauses.count):
            if left_out[clause]:
                continue
            if clauses.weighted and clauses.weights[clause] == HARD:
                self.word(ord("h"))
            elif clauses.weighted and clauses.weights[clause] < HARD:
                self.long_word(wide_weights[HARD - 1 - clauses.weights[clause]])
            elif clauses.weighted:
                self.number(clauses.weights[clause])
            self.literals(clauses, clause)
            self.byte(ZERO)
            self.byte(NEWLINE)

    def carried(self, lines: CarriedLines) -> None:
        for line in range(lines.letters.size):
            self.byte(lines.letters.items[line])
            if lines.gaps.items[line]:
                self.byte(SPACE)
            if lines.has_bound(line):
                self.number(lines.bounds.items[line])
            for position in range(lines.starts.items[line], lines.starts.items[line + 1]):
                self.number(lines.numbers.items[position])
            self.byte(ZERO)
            self.byte(NEWLINE)

    def entries(self, removals: Removals) -> None:
        """The body of a stack file."""
        starts = removals.witness_starts.items
        for entry in range(removals.count):
            self.number(removals.place_of(entry) + 1)
            self.literals(removals.clauses, removals.clause_of(entry))
            for position in range(starts[entry], starts[entry + 1]):
                item = removals.witnesses.items[position]
                if item < 0:
                    self.word(MARK_LETTERS[-item])
                else:
                    self.number(removals.clauses.number_of(item))
            self.end_line()

    def ranges(self, variables: VariableSet) -> None:
        """Each range as a blank and `first-last`."""
        for position in range(0, variables.bounds.size, 2):
            self.byte(SPACE)
            self.number(variables.bounds.items[position])
            self.buffer[self.size - 1] = MINUS
            self.number(variables.bounds.items[position + 1])
            self.size -= 1

    def deletions(self, removals: Removals) -> None:
        """DRAT lines. Checkers reject the deletion of an empty clause, so that is left out."""
        for entry in range(removals.count):
            if removals.clauses.size_of(removals.clause_of(entry)) > 0:
                self.word(ord("d"))
                self.literals(removals.clauses, removals.clause_of(entry))
                self.byte(ZERO)
                self.byte(NEWLINE)

    def value_lines(self, model: Model) -> None:
        self.word(ord("v"))
        for name in range(1, model.variable_count + 1):
            self.number(model.true_literal(name))
            if name % VALUES_PER_LINE == 0 and name < model.variable_count:
                self.end_line()
                self.word(ord("v"))
        self.number(0)
        self.end_line()

    def value_bits(self, model: Model) -> None:
        self.word(ord("v"))
        for name in range(1, model.variable_count + 1):
            self.byte(ZERO + model.is_true(name))
        self.byte(NEWLINE)


def store_word(buffer: memoryview, position: int, word: int) -> None:
    """The C compiler turns this into one store."""
    for offset in range(8):
        buffer[position + offset] = word >> 8 * offset & 255


def digit_count(number: int) -> int:
    """Comparisons instead of a loop: lengths vary too much for branches to be foreseen."""
    small = 1 + (number >= 10) + (number >= 100) + (number >= 1000) + (number >= 10_000)
    return small + (number >= 100_000) + (number >= 1_000_000) + (number >= 10_000_000)
