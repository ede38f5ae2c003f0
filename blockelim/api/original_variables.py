"""The value of `Result.original_variables`."""

from collections.abc import Iterator, Sequence
from itertools import chain
from operator import eq
from typing import Any

from blockelim.reconstruction.numbering import Numbering

MOST_SHOWN = 1000


class OriginalVariables(Sequence[int]):
    """It acts as a list, but holds ranges, as a billion variables may be frozen."""

    def __init__(self, numbering: Numbering) -> None:
        self._numbering = numbering

    def __len__(self) -> int:
        return self._numbering.count

    def __iter__(self) -> Iterator[int]:
        return chain.from_iterable(self._numbering.ranges)

    def __getitem__(self, place: Any) -> Any:
        numbers, name_of = range(1, len(self) + 1)[place], self._numbering.name_of
        return list(map(name_of, numbers)) if isinstance(place, slice) else name_of(numbers)

    def __contains__(self, value: Any) -> bool:
        return hasattr(value, "__index__") and self._numbering.number_of(value) > 0

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        place = self._numbering.number_of(value) - 1 if value in self else -1
        if place not in range(len(self))[start:stop]:
            raise ValueError(f"variable {value} has no number in the result; freeze it")
        return place

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and len(other) == len(self) and all(map(eq, self, other))

    def __repr__(self) -> str:
        return repr(list(self)) if len(self) <= MOST_SHOWN else f"<{len(self)} variables>"

    def __reduce__(self) -> tuple[object, ...]:
        return from_ranges, (self._numbering.ranges,)


def from_ranges(ranges: list[range]) -> OriginalVariables:
    return OriginalVariables(Numbering(ranges))
