"""`Stack`."""

from collections.abc import Iterable, Iterator, Mapping
from operator import index
from typing import Any, SupportsIndex

from blockelim.formats.stack.stack_file import read_stack, write_stack
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.clauses import checked_literal
from blockelim.support.errors import InputError, described


class Stack:
    """The removed clauses that a model may need repaired, each with its witness.

    >>> import blockelim
    >>> stack = blockelim.eliminate([[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]]).stack
    >>> len(stack), stack.extend([])
    (4, [1, 2, 3])
    """

    def __init__(self, record: StackRecord) -> None:
        self._record = record

    def __len__(self) -> int:
        return len(self._record)

    def __repr__(self) -> str:
        return f"<Stack: {len(self)} removed clauses>"

    def __reduce__(self) -> tuple[object, ...]:
        file = bytearray()
        write_stack(self._record, file.extend)
        return unpickled_stack, (bytes(file),)

    def extend(self, model: Iterable[SupportsIndex | None]) -> list[int]:
        """Turn a model of the reduced formula into one of the original.

        It is a list of literals, which a 0 may close, or pycryptosat's `(None, True, ...)`.
        A variable with no value counts as false, and those past the formula and its frozen
        variables are dropped. The model is not checked. The result has a literal for each
        variable, in order.
        """
        if KINDS[self._record.kind].is_quantified:
            raise InputError("a QBF has no model to extend; `blockelim extend` takes its answer")
        if isinstance(model, (Mapping, bytes)) or not hasattr(model, "__iter__"):
            raise InputError(f"{described(model)} is not a model: give a list of literals")
        values = self._record.new_model()
        for number in literals_in(list(model)):
            values.give(number)
        self._record.extend(values)
        return values.to_list()


def literals_in(model: list[Any]) -> Iterator[int]:
    if model and model[0] is None:
        return literals_of_truth_values(model)
    if model and is_zero(model[-1]):
        model = model[:-1]
    return map(checked_literal, model)


def is_zero(value: Any) -> bool:
    try:
        return value is not False and index(value) == 0
    except TypeError:
        return False


def literals_of_truth_values(values: list[Any]) -> Iterator[int]:
    for name, value in enumerate(values):
        if isinstance(value, bool):
            yield name if value else -name
        elif value is not None:
            raise InputError(f"variable {name}: {described(value)} is not True, False or None")


def unpickled_stack(file: bytes) -> Stack:
    return Stack(read_stack(iter([file])))
