"""The one exception for bad input, and safe ways to put foreign text in a message."""

import os

QUOTE_LENGTH = 40


class InputError(ValueError):
    """A formula, model, stack or option is not valid. The message says why.

    >>> import blockelim
    >>> try:
    ...     blockelim.eliminate([[1, 0]])
    ... except InputError as error:
    ...     print(error)
    clause 1: 0 is not a literal
    """


def printable(text: str | os.PathLike[str]) -> str:
    """Escape whatever would break a line or steer a terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in os.fspath(text))


def quoted(found: bytes | str) -> str:
    """Quote a piece of input, escaped and cut short."""
    if isinstance(found, bytes):
        found = found[: 8 * QUOTE_LENGTH].decode(errors="backslashreplace")
    ellipsis = "..." if len(found) > QUOTE_LENGTH else ""
    return f"'{printable(found[:QUOTE_LENGTH])}{ellipsis}'"


def described(value: object) -> str:
    """Show a caller's object, escaped and cut short."""
    return quoted(repr(value))[1:-1]


def counted(number: int, noun: str) -> str:
    """Write a number with its noun, as in `1 clause` and `2 clauses`."""
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"
