"""All that some clauses say about a few integers."""

from collections.abc import Iterator

from blockelim.simplification.integers.blocks import Block
from blockelim.simplification.integers.integer import Integer
from blockelim.support.vector import Vector


class Cases:
    """What becomes of each *case*, which is a value for each integer of a table.

    Tables of one shape share it, so its variables are places in `Table.variables`, from 1.
    """

    def __init__(self) -> None:
        self.nogoods: list[tuple[int, ...]] = []  # those that are forbidden,
        self.lemmas = Vector()  # and the clauses by which propagation shows it; each ends in `NONE`
        # Each other case has a *solution*: some literals of the inputs, which are true in it,
        # and some of auxiliaries, which then satisfy all clauses. Both parts end in `NONE`.
        self.solutions = Vector()


class Table:
    def __init__(self, scope: list[Integer]) -> None:
        self.scope = scope
        self.blocks: list[Block] = []
        self.clauses: list[int] = []
        self.size = 0  # their literals
        self.variables: list[int] = []
        self.cases: Cases

    def take(self, block: Block) -> None:
        self.blocks.append(block)
        self.clauses += block.clauses
        self.size += block.size

    def parts(self) -> Iterator["Table"]:
        """A table for each encoded constraint, for `x != y` may gain where `x < y` does not."""
        for block in self.blocks if len(self.blocks) > 1 and len(self.scope) > 1 else ():
            if len(block.clauses) > 1:
                (part := Table(self.scope)).take(block)
                yield part

    def nogood_size(self) -> int:
        return len(self.cases.nogoods) * len(self.scope)
