"""The processes that a command has started."""

from contextlib import suppress
from pathlib import Path


def children_of(pid):
    with suppress(FileNotFoundError, ProcessLookupError):
        return Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return []


def descendants_of(pid):
    return [one for child in children_of(pid) for one in (child, *descendants_of(child))]


def is_running(pid):
    with suppress(FileNotFoundError, ProcessLookupError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    return False
