"""How long loops stay in touch with the world. This module must stay interpreted."""

from collections.abc import Callable, Iterator

Progress = Callable[[str, int, int | None], object]
"""Called with the name of a phase, the work done in it, and its total if that is known."""


def no_progress(phase: str, done: int, total: int | None) -> None:
    """The `Progress` of a caller who does not ask."""


def slices(count: int, size: int = 1 << 18) -> Iterator[tuple[int, int]]:
    """Cut `range(count)` into `(first, end)` pairs for a compiled loop to work through.

    Python runs signal handlers and other threads only in interpreted code, so
    coming back here for each slice is what lets Ctrl-C in.
    """
    for first in range(0, count, size):
        yield first, min(first + size, count)
