"""What a run gives back: the reduced problem, the way back from it, and its figures."""

from typing import NamedTuple

from blockelim.reconstruction.stack import StackRecord
from blockelim.store.clauses import Clauses
from blockelim.store.preserved import Preserved
from blockelim.store.problem import Problem
from blockelim.support.buffers import flags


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


class Sizes(NamedTuple):
    variables: int  # those that occur
    clauses: int
    literals: int


def sizes_of(clauses: Clauses) -> Sizes:
    used = bytes(clauses.used_variables(flags(clauses.count)))
    return Sizes(used.count(1), clauses.count, clauses.literal_count)


class SimplificationStats(Stats):
    """`removed` is net of the clauses that a technique added. No fixpoint is sought."""

    def __init__(
        self,
        before: Sizes,
        after: Sizes,
        removed: dict[str, int],
        applied: dict[str, int],
        rounds: int,
        timed_out: bool,
        seconds: float,
    ) -> None:
        super().__init__(before.clauses, removed, 0, timed_out, seconds)
        self.fixpoint = False
        self.variables_in, self.variables_out = before.variables, after.variables
        self.literals_in, self.literals_out = before.literals, after.literals
        self.applied = applied
        self.rounds = rounds
        self.findings: dict[str, str] = {}  # in words, by technique
        self.evidence: dict[str, list[dict[str, object]]] = {}  # for a finding, by technique
        self.level = 0
        self.cut_short: list[str] = []  # those that ran out of steps while they were succeeding
        self.found_by: dict[str, int] = {}  # the constraints of each finder, for `-v`


class Reduction:
    """The clauses of `reduced` that `removed` does not flag are what is left of `original`."""

    def __init__(
        self,
        original: Problem,
        reduced: Problem,
        removed: memoryview,
        stack: StackRecord,
        stats: Stats,
        preserved: Preserved,
    ) -> None:
        self.original = original
        self.reduced = reduced
        self.removed = removed
        self.stack = stack
        self.stats = stats
        self.preserved = preserved
