"""A problem: its clauses, and what else its file says about them."""

from collections.abc import Iterator
from typing import Any, Literal

from blockelim.store.carried import CarriedLine, CarriedLines
from blockelim.store.clauses import Clauses
from blockelim.store.counting import Counting

KindName = Literal["cnf", "wcnf", "qdimacs"]
Block = tuple[str, list[int]]
"""A quantifier, `a` or `e`, with its variables."""

__all__ = ["Block", "CarriedLine", "KindName", "Problem", "add_block"]  # old pickles look here


class Problem:
    def __init__(self, clauses: Clauses, declared_variables: int = 0) -> None:
        clauses.normalise()
        self.clauses = clauses
        self.kind: KindName = "wcnf" if clauses.weighted else "cnf"
        self.variable_count = max(declared_variables, clauses.largest_name)
        self.prefix: list[Block] = []  # no block is empty, and neighbours differ
        self.counting = Counting()
        self.comments: list[bytes] = []  # the other comments, where they are asked for
        self.carried = CarriedLines()
        self.format_name = b"cnf"  # or that of a header for carried lines: `knf` or `inccnf`
        self.has_header = True
        self.has_true_header = True  # it has counts, and the content keeps to them
        self.warnings: list[str] = []

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Old pickles lack some fields, or hold the carried lines in a list."""
        vars(self).update(vars(Problem(Clauses())) | state)
        self.carried = CarriedLines(self.carried)

    def __len__(self) -> int:
        return self.clauses.count

    def __iter__(self) -> Iterator[list[int]]:
        return map(self.clauses.numbers_of, range(len(self)))

    def carried_names(self) -> set[int]:
        return self.carried.names(self.variable_count)

    def copy(self, clauses: Clauses | None = None) -> "Problem":
        """One that shares all its parts with this one, or all but the clauses."""
        copied = Problem.__new__(Problem)
        vars(copied).update(vars(self))
        if clauses is not None:
            clauses.normalise()
            copied.clauses = clauses
            copied.variable_count = max(self.variable_count, clauses.largest_name)
        return copied


def add_block(prefix: list[Block], quantifier: str, names: list[int]) -> None:
    """Add to a prefix so that no block is empty, and neighbours differ."""
    if prefix and prefix[-1][0] == quantifier:
        prefix[-1][1].extend(names)
    elif names:
        prefix.append((quantifier, names))
