"""What a run gives back: the reduced problem, the way back from it, and its figures."""

from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem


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


class Reduction:
    """The clauses of `reduced` that `removed` does not flag are what is left of `original`."""

    def __init__(
        self,
        original: Problem,
        reduced: Problem,
        removed: memoryview,
        stack: StackRecord,
        stats: Stats,
    ) -> None:
        self.original = original
        self.reduced = reduced
        self.removed = removed
        self.stack = stack
        self.stats = stats
