"""The fast path of the answer reader: runs of plain literals, on `v` lines or bare."""

from blockelim.reconstruction.model import Model
from blockelim.support.errors import InputError

NEWLINE, SPACE, MINUS, ZERO = 10, 32, 45, 48
LETTER_V = 118
CEILING = 10**17  # any larger number is beyond the formula too


class ValueScanner:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.count = 0
        self.ended = False  # a 0 has closed the model

    def add(self, number: int) -> None:
        if number != 0 and self.ended:
            raise InputError(
                "values follow the 0 that ends the model; "
                "give one model at a time, or whole models of the same variables"
            )
        if number == 0:
            self.ended = True
        else:
            self.model.give(number)
            self.count += 1

    def scan(self, text: bytes, position: int) -> int:
        """Read on in a text that ends in a line feed, and return where it stopped."""
        while position < len(text):
            end = position
            if text[position] == LETTER_V and (position == 0 or text[position - 1] == NEWLINE):
                end += 1
            negative = end == position and text[end] == MINUS
            end = first_digit = end + negative
            value = 0
            while 0 <= (digit := text[end] - ZERO) <= 9 and value < CEILING:
                value = 10 * value + digit
                end += 1
            if (text[end] != SPACE and text[end] != NEWLINE) or (negative and end == first_digit):
                break
            if end > first_digit:
                self.add(-value if negative else value)
            position = end + 1
        return position

    def scan_bits(self, bits: bytes) -> None:
        """One `0` or `1` for each variable, as MaxSAT solvers print them."""
        for position in range(len(bits)):
            self.add(-(position + 1) if bits[position] == ZERO else position + 1)
