"""Clauses from a flat buffer of integers in which a 0 ends each, as `array` and NumPy hold them.

The integers are put together from their bytes, so one loop serves every width and byte order.
"""

import re
import sys

from blockelim.store.clauses import Clauses
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.errors import InputError
from blockelim.support.progress import slices

INTEGER_FORMAT = r"[@=<>!]?[bBhHiIlLqQnN]"


def holds_flat_integers(view: memoryview) -> bool:
    return view.ndim == 1 and bool(re.fullmatch(INTEGER_FORMAT, view.format))


def flat_clauses(view: memoryview) -> Clauses:
    clauses, order = Clauses(), view.format[0]
    is_big_endian = order in ">!" or (order != "<" and sys.byteorder == "big")
    is_signed = view.format.islower()
    for first, end in slices(len(view)):
        add_integers(clauses, view[first:end].tobytes(), view.itemsize, is_signed, is_big_endian)
    if clauses.literal_count > clauses.starts[clauses.count]:
        raise InputError(f"clause {clauses.count + 1}: in a flat buffer, a 0 must end each clause")
    return clauses


def add_integers(
    clauses: Clauses, data: bytes, width: int, is_signed: bool, is_big_endian: bool
) -> None:
    step = 1 if is_big_endian else -1
    for item in range(len(data) // width):
        highest = item * width + (0 if is_big_endian else width - 1)
        number = -1 if is_signed and data[highest] > 127 else 0
        for offset in range(width):
            number = 256 * number + data[highest + step * offset]
            if abs(number) > MAX_VARIABLE:
                raise InputError(
                    f"clause {clauses.count + 1}: "
                    f"a literal is past the limit of {MAX_VARIABLE} variables"
                )
        clauses.add_number(number)
