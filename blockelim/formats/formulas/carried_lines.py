"""Reads the lines that are carried to the output: `x`, `k`, `g` and `a`, each with its 0."""

import re

from blockelim.formats.streams.numbers import whole_number
from blockelim.formats.streams.text import Text
from blockelim.store.carried import BOUNDED, GUARDED, XOR, CarriedLine
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.errors import quoted

PLAIN_LITERALS = re.compile(rb"[ \t]*((?:-?[1-9][0-9]{0,8}[ \t]+)*)0(?=[ \t\n])")


def read_carried_line(text: Text) -> CarriedLine:
    """The text stands at the letter, which an XOR's first literal may follow with no blank."""
    token = text.peek().lower()
    # An early CryptoMiniSat wrote `m0m` for an XOR of its matrix 0, which later ones refuse.
    letter, size = (XOR, token.index(b"m", 1) + 1) if token[:1] == b"m" else (token[:1], 1)
    gap = b"" if token[size:] else b" "
    text.position += size
    bound = take_number(text, letter, "its bound") if letter in BOUNDED else 0
    if plain := PLAIN_LITERALS.match(text.block, text.position):
        numbers, text.position = list(map(int, plain[1].split())), plain.end()
    else:
        numbers = list(iter(lambda: take_number(text, letter, "a literal"), 0))
    if letter == XOR and not numbers:
        raise text.error("the `x` line has no literal: that is false, but CryptoMiniSat skips it")
    if letter == GUARDED and not numbers:
        raise text.error("the `g` line has no guard after its bound")
    return CarriedLine(letter, numbers, bound, gap)


def take_number(text: Text, letter: bytes, what: str) -> int:
    token = text.take()
    if not token or token[:1] in b"cC":
        raise text.error(f"the `{letter.decode()}` line does not end in 0")
    number = whole_number(token)
    if number is None or abs(number) > MAX_VARIABLE or (number == 0 and token.startswith(b"-")):
        raise text.error(f"the `{letter.decode()}` line has {quoted(token)} where {what} should be")
    return number
