"""The ways in which tools spell a whole number: `7`, `+7`, `007`, `7.0` and `7e+00`."""

import re

NUMBER = rb"([+-]?[0-9]+)(?:\.([0-9]*))?(?:[eE]([+-]?[0-9]{1,3}))?"
MAX_TOKEN_BYTES = 100


def whole_number(token: bytes) -> int | None:
    """The value of a token, or `None` if it is not exactly a whole number."""
    if len(token) > MAX_TOKEN_BYTES:
        return None
    if token.isdigit():
        return int(token)
    match = re.fullmatch(NUMBER, token)
    if match is None:
        return None
    decimals = match[2] or b""
    digits, exponent = int(match[1] + decimals), int(match[3] or 0) - len(decimals)
    value: int
    value, remainder = divmod(digits * 10 ** max(exponent, 0), 10 ** max(-exponent, 0))
    return None if remainder else value
