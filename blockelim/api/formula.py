"""`Formula`, and the other forms in which callers give clauses."""

import os
from collections.abc import Iterable, Iterator

from blockelim.store.clauses import Clauses
from blockelim.store.problem import Problem
from blockelim.support.errors import InputError, described


class Formula:
    """A formula in compact form, as `read_formula` gives it. It cannot be changed.

    >>> import blockelim
    >>> formula = blockelim.read_formula("examples/set-blocked.cnf")
    >>> formula.kind, formula.variable_count, len(formula), formula.warnings
    ('cnf', 3, 4, [])
    >>> list(formula)
    [[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]]
    """

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.kind = problem.kind
        self.variable_count = problem.variable_count
        self.warnings = problem.warnings

    def __len__(self) -> int:
        return len(self._problem)

    def __iter__(self) -> Iterator[list[int]]:
        return iter(self._problem)

    def __repr__(self) -> str:
        return f"<Formula: {self.kind}, {self.variable_count} variables, {len(self)} clauses>"


def problem_of(source: Iterable[Iterable[int]]) -> Problem:
    """Copy any iterable of clauses, or a PySAT `CNF`."""
    if isinstance(source, Formula):
        return source._problem
    if getattr(source, "atmosts", None) or hasattr(source, "soft"):
        raise InputError("cardinality constraints and weights cannot be given as clauses")
    if isinstance(source, (str, bytes, os.PathLike)):
        raise InputError(f"{described(source)} is not clauses; `read_formula` reads a file")
    if not hasattr(source, "__iter__"):
        raise InputError(f"{described(source)} is not an iterable of clauses")
    clauses = Clauses()
    for numbers in source:
        clauses.add_clause(numbers)
    problem = Problem(clauses, getattr(source, "nv", 0))
    if comments := getattr(source, "comments", None):  # PySAT keeps a projection there
        from blockelim.formats.formulas.counting_lines import counting_in

        problem.counting = counting_in(str(line).strip().encode() for line in comments)
    return problem
