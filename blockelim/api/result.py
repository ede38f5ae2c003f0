"""`Result`."""

from collections.abc import Iterable
from functools import cached_property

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
        """The kept clauses in input order. The lists are made on first use."""
        clauses, removed = self._reduction.reduced.clauses, self._reduction.removed
        return [clauses.numbers_of(c) for c in range(clauses.count) if not removed[c]]

    def extend(self, model: Iterable[int]) -> list[int]:
        """Turn a model of `clauses` into one of the original, as `Stack.extend` does."""
        return self.stack.extend(model)

    def __repr__(self) -> str:
        return f"<Result: {self.stats.clauses_out} of {self.stats.clauses_in} clauses kept>"
