"""Finds the assumptions that a refutation needs, by trying it again without some."""

from collections.abc import Callable

Try = Callable[[list[int]], bool | None]
"""Whether these assumptions are refuted too, or `None` to end the tries."""


def shrunk(assumptions: list[int], is_refuted: Try) -> list[int]:
    """The stretch that is left out doubles after a success, and halves after a failure.

    So a needed assumption takes about one try, and a long run of idle ones takes few.
    """
    needed: list[int] = []
    rest, stretch = assumptions, len(assumptions)
    while rest and (verdict := is_refuted(needed + rest[stretch:])) is not None:
        if verdict:
            rest, stretch = rest[stretch:], 2 * stretch
        elif stretch > 1:
            stretch //= 2
        else:
            needed, rest = [*needed, rest[0]], rest[1:]
        stretch = min(stretch, len(rest))
    return needed + rest
