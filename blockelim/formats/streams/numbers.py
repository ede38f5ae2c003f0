"""The ways in which tools spell a number: `7`, `+7`, `007`, `7.0`, `7e+00` and `.5`."""

import re

from blockelim.store.weights import Weight
from blockelim.support.constants import MAX_DECIMAL_PLACES, MAX_WEIGHT
from blockelim.support.errors import InputError, quoted

NUMBER = rb"(?=[+-]?\.?[0-9])([+-]?[0-9]*)(?:\.([0-9]*))?(?:[eE]([+-]?[0-9]{1,3}))?"
MAX_TOKEN_BYTES = 100


def whole_number(token: bytes) -> int | None:
    """The value of a token, or `None` if it is not exactly a whole number."""
    number = exact_number(token)
    return number if isinstance(number, int) else None


def exact_number(token: bytes) -> "Weight | None":
    """The value of a token, as an `int` if it is whole. `None` if it is no number."""
    if len(token) > MAX_TOKEN_BYTES:
        return None
    if token.removeprefix(b"-").isdigit():
        return int(token)
    match = re.fullmatch(NUMBER, token)
    if match is None:
        return None
    decimals = match[2] or b""
    digits, exponent = int(match[1] + decimals), int(match[3] or 0) - len(decimals)
    numerator: int = digits * 10 ** max(exponent, 0)
    denominator: int = 10 ** max(-exponent, 0)
    if numerator % denominator == 0:
        return numerator // denominator
    from fractions import Fraction

    return Fraction(numerator, denominator)


def weight_in(token: bytes) -> "Weight | None":
    """`None` if the token is no number. A number that cannot be a weight is refused."""
    weight = exact_number(token)
    if weight is None:
        return None
    numerator, denominator = weight.as_integer_ratio()  # fractions are slow to compare
    if numerator < 0:
        raise InputError(f"found the negative weight {quoted(token)}; a weight must be 0 or more")
    if numerator > MAX_WEIGHT * denominator:
        raise InputError(f"weight {quoted(token)} is past the limit of {MAX_WEIGHT}")
    if 10**MAX_DECIMAL_PLACES % denominator:
        raise InputError(
            f"weight {quoted(token)} is past the limit of {MAX_DECIMAL_PLACES} decimal places"
        )
    return weight
