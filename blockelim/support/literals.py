"""A literal is twice its variable, plus 1 if it is negative, so `literal ^ 1` is its negation.

A compiled module that imports these gets the twins in `literals.pxd`, which C inlines.
"""


def variable_of(literal: int) -> int:
    return literal >> 1


def is_negative(literal: int) -> int:
    """1 or 0, so that it can serve as an offset."""
    return literal & 1


def positive(variable: int) -> int:
    return 2 * variable


def signed_like(literal: int, variable: int) -> int:
    """The literal of another variable that has the same sign."""
    return 2 * variable + (literal & 1)


def signature_bit(literal: int) -> int:
    """The bit of its variable in the signature of a clause."""
    return 1 << variable_of(literal) % 31
