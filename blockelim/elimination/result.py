"""What an elimination gives back."""

from collections.abc import Iterable
from functools import cached_property

from blockelim.core.formula import Formula
from blockelim.core.stack import Stack


class Stats:
    """The figures of an elimination.

    `removed` counts by notion, in the order in which they ran. `undecided` clauses
    hit the effort cap and were kept. `fixpoint` is true if there are none of
    those and the time limit did not end the run.

    >>> import blockelim
    >>> stats = blockelim.eliminate([[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]]).stats
    >>> stats.clauses_in, stats.clauses_out, stats.removed, stats.fixpoint
    (4, 0, {'t': 0, 'bc': 0, 'set': 1, 'sup': 3}, True)
    """

    def __init__(
        self,
        clauses_in: int,
        removed: dict[str, int],
        undecided: int,
        timed_out: bool,
        seconds: float,
    ) -> None:
        self.clauses_in = clauses_in
        self.clauses_out = clauses_in - sum(removed.values())
        self.removed = removed
        self.undecided = undecided
        self.timed_out = timed_out
        self.fixpoint = not timed_out and undecided == 0
        self.seconds = seconds

    def __repr__(self) -> str:
        return f"Stats({', '.join(f'{name}={value!r}' for name, value in vars(self).items())})"


class Result:
    """The reduced formula, the `stack` that leads back from it, and `stats`.

    >>> import blockelim
    >>> result = blockelim.eliminate([[1], [-1, 2], [-2, 3], [-3, -1], [3, 4]])
    >>> result.clauses
    [[1], [-1, 2], [-2, 3], [-3, -1]]
    """

    def __init__(self, original: Formula, removed: memoryview, stack: Stack, stats: Stats) -> None:
        self._original = original
        self._removed = removed
        self.stack = stack
        self.stats = stats

    @cached_property
    def clauses(self) -> list[list[int]]:
        """The kept clauses in input order. The lists are made on first use."""
        clauses = self._original._clauses
        return [clauses.numbers_of(c) for c in range(clauses.count) if not self._removed[c]]

    def extend(self, model: Iterable[int]) -> list[int]:
        """Turn a model of `clauses` into one of the original, as `Stack.extend` does."""
        return self.stack.extend(model)

    def __repr__(self) -> str:
        return f"<Result: {self.stats.clauses_out} of {self.stats.clauses_in} clauses kept>"
