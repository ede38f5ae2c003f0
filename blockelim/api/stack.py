"""`Stack`."""

from collections.abc import Iterable, Mapping

from blockelim.kinds.table import KINDS
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.clauses import checked_literal
from blockelim.support.errors import InputError, described


class Stack:
    """The removed clauses with their witnesses, as `eliminate` and `load_stack` give them.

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

    def extend(self, model: Iterable[int]) -> list[int]:
        """Turn a model of the reduced formula into one of the original.

        A variable with no value counts as false, and those that the formula lacks are
        dropped. The model is not checked. The result has a literal for each variable, in order.
        """
        if KINDS[self._record.kind].is_quantified:
            raise InputError("a QBF has no model to extend; `blockelim extend` takes its answer")
        if isinstance(model, (Mapping, bytes)) or not hasattr(model, "__iter__"):
            raise InputError(f"{described(model)} is not a model: give a list of literals")
        values = self._record.new_model()
        for number in model:
            values.give(checked_literal(number))
        self._record.extend(values)
        return values.to_list()
