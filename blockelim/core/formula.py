"""A formula: its clauses, and what else its file says about them."""

import os
from collections.abc import Iterable, Iterator
from typing import Literal

from blockelim.core.clauses import Clauses
from blockelim.core.errors import InputError, described

Kind = Literal["cnf", "wcnf", "qdimacs"]
Block = tuple[str, list[int]]
"""A quantifier, `a` or `e`, with its variables."""

PLAIN_HEADER = b"cnf", None


class Counting:
    """What the header and the lines beside the clauses tell a model counter."""

    def __init__(self) -> None:
        self.lines: list[bytes] = []
        self.before_header: set[bytes] = set()  # those of the lines that are written there
        self.shown: list[int] = []  # projected, weighted or maximised: the count depends on them
        self.weights_in_order = 0  # how many literals have a weight by their position
        self.has_projection = False
        self.marked_unprojected = False
        self.format_name = b"cnf"
        self.declared_shown: int | None = None  # a third number in the header

    @property
    def header_fields(self) -> tuple[bytes, int | None]:
        return self.format_name, self.declared_shown

    @property
    def is_marked(self) -> bool:
        return bool(self.lines) or self.header_fields != PLAIN_HEADER

    @property
    def is_all_comments(self) -> bool:
        """Whether a solver can read past all of it."""
        return self.header_fields == PLAIN_HEADER and all(line[0] in b"cC" for line in self.lines)

    @property
    def counts_all_variables(self) -> bool:
        """Counters take all variables unless a line names some."""
        return self.marked_unprojected or (self.is_marked and not self.has_projection)


class Formula:
    """A formula in compact form, as `read_formula` gives it. It cannot be changed.

    >>> import blockelim
    >>> formula = blockelim.read_formula("examples/set-blocked.cnf")
    >>> formula.kind, formula.variable_count, len(formula), formula.warnings
    ('cnf', 3, 4, [])
    >>> list(formula)
    [[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]]
    """

    def __init__(self, clauses: Clauses, declared_variables: int = 0) -> None:
        clauses.normalise()
        self.kind: Kind = "wcnf" if clauses.weighted else "cnf"
        self.variable_count = max(declared_variables, clauses.largest_name)
        self.warnings: list[str] = []
        self._clauses = clauses
        self._prefix: list[Block] = []  # no block is empty, and neighbours differ
        self._counting = Counting()
        self._has_header = True

    def __len__(self) -> int:
        return self._clauses.count

    def __iter__(self) -> Iterator[list[int]]:
        return map(self._clauses.numbers_of, range(len(self)))

    def __repr__(self) -> str:
        return f"<Formula: {self.kind}, {self.variable_count} variables, {len(self)} clauses>"


def add_block(prefix: list[Block], quantifier: str, names: list[int]) -> None:
    """Add to a prefix so that no block is empty, and neighbours differ."""
    if prefix and prefix[-1][0] == quantifier:
        prefix[-1][1].extend(names)
    elif names:
        prefix.append((quantifier, names))


def formula_of(source: Iterable[Iterable[int]]) -> Formula:
    """Copy any iterable of clauses, or a PySAT `CNF`."""
    if isinstance(source, Formula):
        return source
    if getattr(source, "atmosts", None) or hasattr(source, "soft"):
        raise InputError("cardinality constraints and weights cannot be given as clauses")
    if isinstance(source, (str, bytes, os.PathLike)):
        raise InputError(f"{described(source)} is not clauses; `read_formula` reads a file")
    if not hasattr(source, "__iter__"):
        raise InputError(f"{described(source)} is not an iterable of clauses")
    clauses = Clauses()
    for numbers in source:
        clauses.add_clause(numbers)
    return Formula(clauses, getattr(source, "nv", 0))
