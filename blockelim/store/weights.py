"""Exact MaxSAT weights and costs: whole numbers, or fractions that are finite decimals."""

from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:  # the import is slow, and few files need it
    from fractions import Fraction

Weight: TypeAlias = "int | Fraction"


def decimal_text(weight: Weight) -> str:
    places = weight.denominator.bit_length()  # more than it has factors 2, or factors 5
    whole, decimals = divmod(weight.numerator * 10**places // weight.denominator, 10**places)
    return f"{whole}.{decimals:0{places}}".rstrip("0").rstrip(".")
