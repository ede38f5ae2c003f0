"""Exact MaxSAT weights and costs: whole numbers, or fractions that are finite decimals."""

from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:  # the import is slow, and few files need it
    from fractions import Fraction

Weight: TypeAlias = "int | Fraction"


def decimal_text(weight: Weight) -> str:
    places = 0
    while 10**places % weight.denominator:
        places += 1
    whole, decimals = divmod(weight.numerator * 10**places // weight.denominator, 10**places)
    return f"{whole}.{decimals:0{places}}" if places else str(whole)
