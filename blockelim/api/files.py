"""The functions that read and write files, named by a path or open already."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO, Any

from blockelim.api.arguments import (
    File,
    checked_file,
    checked_kind,
    checked_progress,
    require_instance,
)
from blockelim.api.formula import Formula
from blockelim.api.result import Result
from blockelim.api.stack import Stack
from blockelim.formats.formulas.dimacs import read_problem
from blockelim.formats.formulas.writer import write_reduced
from blockelim.formats.stack.stack_file import read_stack_file, write_stack
from blockelim.formats.streams.destinations import writing
from blockelim.formats.streams.printer import Write
from blockelim.store.problem import KindName
from blockelim.support.progress import Progress


def read_formula(
    path: File,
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
    source, kind = checked_file(path, "read"), checked_kind(kind)
    return Formula(read_problem(source, kind, relaxed, checked_progress(progress)))


def write_formula(result: Result, path: File) -> None:
    """Write the reduced formula. A path gets it whole or not at all, compressed by its suffix.

    >>> from blockelim import eliminate
    >>> write_formula(eliminate([[1], [-1], [1, 2]]), folder / "out.cnf.gz")
    >>> list(read_formula(folder / "out.cnf.gz"))
    [[1], [-1]]
    """
    require_instance(result, Result)
    with writing_to(path) as write:
        write_reduced(result._reduction, write)


def save_stack(stack: Stack, path: File) -> None:
    """Write a stack file for `load_stack` or `blockelim extend`, as `write_formula` does.

    >>> from blockelim import eliminate
    >>> save_stack(eliminate([[1, 2]]).stack, folder / "saved.stack")
    """
    require_instance(stack, Stack)
    with writing_to(path) as write:
        write_stack(stack._record, write)


def load_stack(path: File) -> Stack:
    """Read a stack file. One that is damaged, or from a newer release, raises `InputError`.

    >>> from blockelim import eliminate
    >>> save_stack(eliminate([[1], [-1, 2]]).stack, folder / "saved.stack")
    >>> load_stack(folder / "saved.stack").extend([])
    [1, 2]
    """
    return Stack(read_stack_file(checked_file(path, "read")))


@contextmanager
def writing_to(path: File) -> Iterator[Write]:
    """An open file is flushed, and left open."""
    target = checked_file(path, "write")
    if isinstance(target, str):
        with writing(target) as destination:
            yield destination.write
    else:
        yield partial(write_text if takes_text(target) else write_bytes, target)
        if hasattr(target, "flush"):
            target.flush()


def takes_text(file: IO[Any]) -> bool:
    """Wrappers such as those of `tempfile` do not show it by their class."""
    try:
        file.write(b"")
    except TypeError:
        return True
    return False


def write_text(file: IO[str], data: bytes | memoryview) -> None:
    file.write(str(data, errors="replace"))


def write_bytes(file: IO[bytes], data: bytes | memoryview) -> None:
    rest = bytes(data)  # the printer uses its buffer again
    while rest:
        written = file.write(rest)
        rest = rest[written or 0 :] if isinstance(file, io.RawIOBase) else b""
