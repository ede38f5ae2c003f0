"""Remove redundant clauses from a CNF formula, and map models back.

>>> import blockelim
>>> result = blockelim.eliminate([[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]])
>>> result.clauses
[]
>>> result.extend([-1, -2, -3])
[1, 2, 3]

The names in `__all__` are the public interface. All submodules are private.
"""

import os
from collections.abc import Iterable

from blockelim.core.arguments import checked_kind, checked_path, checked_progress, require_instance
from blockelim.core.errors import InputError
from blockelim.core.formula import Formula, Kind, formula_of
from blockelim.core.progress import Progress
from blockelim.core.stack import Stack
from blockelim.elimination.loop import Elimination
from blockelim.elimination.options import Options
from blockelim.elimination.result import Result, Stats
from blockelim.formats.compression import SUFFIXES
from blockelim.formats.destinations import writing
from blockelim.formats.dimacs import DimacsReader
from blockelim.formats.formula_writer import write_reduced
from blockelim.formats.sources import input_name, reading
from blockelim.formats.stack_file import read_stack, write_stack

__version__ = "0.1.0"
__all__ = [
    "Formula",
    "InputError",
    "Result",
    "Stack",
    "Stats",
    "eliminate",
    "load_stack",
    "read_formula",
    "save_stack",
    "write_formula",
]


def eliminate(
    clauses: Iterable[Iterable[int]],
    notion: str | Iterable[str] = "sup",
    k: int | None = None,
    *,
    frozen: Iterable[int | range] = (),
    ignore_projection: bool = False,
    effort: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Result:
    """Remove the clauses that are redundant under `notion`, until none is left.

    `clauses` is any iterable of clauses, a PySAT `CNF` or a `Formula`, and is left
    unchanged. The other arguments are the options of the command. Bad input raises
    `InputError`.

    >>> eliminate([[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]], notion="bc").clauses
    [[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]]
    >>> eliminate([[1, 2], [2, 3]], frozen=[1, 2]).clauses
    [[1, 2]]
    """
    options = Options(notion, k, frozen, ignore_projection, effort, time_limit)
    formula = formula_of(clauses)
    if comments := getattr(clauses, "comments", None):  # PySAT keeps a projection there
        from blockelim.formats.counting_lines import counting_in

        formula._counting = counting_in(str(line).strip().encode() for line in comments)
    elimination = Elimination(formula, options, checked_progress(progress))
    try:
        return elimination.run()
    finally:
        elimination.close()


def read_formula(
    path: str | os.PathLike[str],
    *,
    kind: Kind | None = None,
    relaxed: bool = False,
    progress: Progress | None = None,
) -> Formula:
    """Read a CNF, WCNF or QDIMACS file, compressed or not; `-` is standard input.

    `kind` is `cnf`, `wcnf` or `qdimacs`, for a file whose content does not show which.
    `relaxed` accepts a file with fewer clauses than its header declares.

    >>> read_formula("examples/super-blocked.cnf")
    <Formula: cnf, 5 variables, 10 clauses>
    """
    path, kind = checked_path(path), checked_kind(kind)
    named_wcnf = path.lower().endswith(tuple(f".wcnf{suffix}" for suffix in ("", *SUFFIXES)))
    with reading(path, checked_progress(progress)) as blocks:
        formula = DimacsReader(blocks, relaxed, named_wcnf, kind).read()
    formula.warnings = [f"{input_name(path)}: {warning}" for warning in formula.warnings]
    return formula


def write_formula(result: Result, path: str | os.PathLike[str]) -> None:
    """Write the reduced formula, whole or not at all, compressed as its suffix says.

    >>> write_formula(eliminate([[1], [-1], [1, 2]]), folder / "out.cnf.gz")
    >>> list(read_formula(folder / "out.cnf.gz"))
    [[1], [-1]]
    """
    require_instance(result, Result)
    with writing(checked_path(path)) as destination:
        write_reduced(result, destination.write)


def save_stack(stack: Stack, path: str | os.PathLike[str]) -> None:
    """Write a stack file for `load_stack` or `blockelim extend`, whole or not at all.

    >>> save_stack(eliminate([[1, 2]]).stack, folder / "saved.stack")
    """
    require_instance(stack, Stack)
    with writing(checked_path(path)) as destination:
        write_stack(stack, destination.write)


def load_stack(path: str | os.PathLike[str]) -> Stack:
    """Read a stack file. One that is damaged, or from a newer release, raises `InputError`.

    >>> save_stack(eliminate([[1], [-1, 2]]).stack, folder / "saved.stack")
    >>> load_stack(folder / "saved.stack").extend([])
    [1, 2]
    """
    with reading(checked_path(path)) as blocks:
        return read_stack(blocks)
