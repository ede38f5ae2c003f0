"""`Result`."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, SupportsIndex

from blockelim.api.stack import Stack
from blockelim.reconstruction.reduction import Reduction, Stats
from blockelim.store.preserved import Preserved
from blockelim.store.problem import Problem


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
    def original_variables(self) -> Sequence[int] | None:
        """After `renumber`, the variables of the original that 1, 2, 3 and so on stand for."""
        from blockelim.api.original_variables import OriginalVariables

        numbering = self._reduction.stack.numbering
        return None if numbering is None else OriginalVariables(numbering)

    def to_pysat(self) -> Any:
        """The reduced formula as a new PySAT `CNF`, or `WCNF` for MaxSAT.

        >>> import blockelim
        >>> blockelim.eliminate([[1, 2], [2, 3]], frozen=[1, 2]).to_pysat().clauses
        [[1, 2]]
        """
        from blockelim.api.pysat_formulas import pysat_formula

        return pysat_formula(self._reduction)

    def extend(self, model: Iterable[SupportsIndex | None]) -> list[int]:
        """Turn a model of `clauses` into one of the original, as `Stack.extend` does."""
        return self.stack.extend(model)

    def __repr__(self) -> str:
        return f"<Result: {self.stats.clauses_out} of {self.stats.clauses_in} clauses kept>"

    def __reduce__(self) -> tuple[object, ...]:
        run = self._reduction
        parts = run.original, run.reduced, bytes(run.removed), self.stack, run.stats, run.preserved
        return unpickled_result, parts


def unpickled_result(
    original: Problem,
    reduced: Problem,
    removed: bytes,
    stack: Stack,
    stats: Stats,
    preserved: Preserved = Preserved.SATISFIABILITY,  # old pickles lack it
) -> Result:
    flags = memoryview(bytearray(removed))
    return Result(Reduction(original, reduced, flags, stack._record, stats, preserved))
