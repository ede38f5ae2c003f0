"""The functions that read and write files."""

import os

from blockelim.api.arguments import checked_kind, checked_path, checked_progress, require_instance
from blockelim.api.formula import Formula
from blockelim.api.result import Result
from blockelim.api.stack import Stack
from blockelim.formats.formulas.dimacs import read_problem
from blockelim.formats.formulas.writer import write_reduced
from blockelim.formats.stack.stack_file import read_stack_file, write_stack
from blockelim.formats.streams.destinations import writing
from blockelim.store.problem import KindName
from blockelim.support.progress import Progress


def read_formula(
    path: str | os.PathLike[str],
    *,
    kind: KindName | None = None,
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
    return Formula(read_problem(path, kind, relaxed, checked_progress(progress)))


def write_formula(result: Result, path: str | os.PathLike[str]) -> None:
    """Write the reduced formula, whole or not at all, compressed as its suffix says.

    >>> from blockelim import eliminate
    >>> write_formula(eliminate([[1], [-1], [1, 2]]), folder / "out.cnf.gz")
    >>> list(read_formula(folder / "out.cnf.gz"))
    [[1], [-1]]
    """
    require_instance(result, Result)
    with writing(checked_path(path)) as destination:
        write_reduced(result._reduction, destination.write)


def save_stack(stack: Stack, path: str | os.PathLike[str]) -> None:
    """Write a stack file for `load_stack` or `blockelim extend`, whole or not at all.

    >>> from blockelim import eliminate
    >>> save_stack(eliminate([[1, 2]]).stack, folder / "saved.stack")
    """
    require_instance(stack, Stack)
    with writing(checked_path(path)) as destination:
        write_stack(stack._record, destination.write)


def load_stack(path: str | os.PathLike[str]) -> Stack:
    """Read a stack file. One that is damaged, or from a newer release, raises `InputError`.

    >>> from blockelim import eliminate
    >>> save_stack(eliminate([[1], [-1, 2]]).stack, folder / "saved.stack")
    >>> load_stack(folder / "saved.stack").extend([])
    [1, 2]
    """
    return Stack(read_stack_file(checked_path(path)))
