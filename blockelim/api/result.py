"""`Result`."""

from collections.abc import Iterable
from functools import cached_property
from itertools import chain

from blockelim.api.stack import Stack
from blockelim.reconstruction.reduction import Reduction


class Result:
    """The reduced formula, the `stack` that leads back from it, and `stats`.

    >>> import blockelim
    >>> result = blockelim.eliminate([[1], [-1, 2], [-2, 3], [-3, -1], [3, 4]])
    >>> result.clauses
    [[1], [-1, 2], [-2, 3], [-3, -1]]
    """

    def __init__(self, reduction: Reduction) -> None:
        self._reduction = reduction
        self.stack = Stack(reduction.stack)
        self.stats = reduction.stats

    @cached_property
    def clauses(self) -> list[list[int]]:
        """The clauses that are left. The lists are made on first use."""
        clauses, removed = self._reduction.reduced.clauses, self._reduction.removed
        return [clauses.numbers_of(c) for c in range(clauses.count) if not removed[c]]

    @cached_property
    def original_variables(self) -> list[int] | None:
        """After `renumber`, the variables of the original that 1, 2, 3 and so on stand for."""
        numbering = self._reduction.stack.numbering
        return None if numbering is None else list(chain.from_iterable(numbering.ranges))

    def extend(self, model: Iterable[int]) -> list[int]:
        """Turn a model of `clauses` into one of the original, as `Stack.extend` does."""
        return self.stack.extend(model)

    def __repr__(self) -> str:
        return f"<Result: {self.stats.clauses_out} of {self.stats.clauses_in} clauses kept>"
