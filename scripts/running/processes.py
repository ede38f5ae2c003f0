"""What the scripts share: timed processes, and formulas as files."""

import lzma
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

# The installed command of this Python, as users start it.
BLOCKELIM = str(Path(sys.executable).with_name("blockelim"))
PYTHON_TOOL = [sys.executable, str(Path(__file__).parent.parent / "python-tool")]
TIMED_OUT = 124

Command = Sequence[str | Path]


class Run(NamedTuple):
    status: int
    seconds: float
    output: str


def run(command: Command, limit: float | None = None, given: str = "") -> Run:
    """The status is `TIMED_OUT` if the limit in seconds ended it."""
    timeout = ["timeout", "--kill-after=5", f"{limit:.3f}"] if limit is not None else []
    started = time.perf_counter()
    done = subprocess.run([*timeout, *command], input=given, capture_output=True, text=True)
    seconds = time.perf_counter() - started
    late = limit is not None and seconds >= limit
    return Run(TIMED_OUT if late else done.returncode, seconds, done.stdout)


def measure(command: Command, output: Path) -> tuple[float, float]:
    """Wall seconds and peak megabytes of a process whose standard output goes to a file."""
    # GNU time is the parent, as a child of Python would start from Python's own peak.
    with tempfile.NamedTemporaryFile("r") as usage, open(output, "wb") as sink:
        words = ["time", "--quiet", "--format=%M", f"--output={usage.name}", *command]
        started = time.perf_counter()
        done = subprocess.run(words, stdin=subprocess.DEVNULL, stdout=sink, stderr=subprocess.PIPE)
        seconds = time.perf_counter() - started
        if done.returncode not in (0, 10, 20):
            sys.exit(f"{command[0]} failed: {os.fsdecode(done.stderr)}")
        return seconds, int(usage.read()) / 1024


def unpacked(formula: Path, folder: Path) -> Path:
    """Peers do not all read xz, so everyone gets the plain file."""
    if formula.suffix != ".xz":
        return formula.resolve()
    plain = folder / formula.stem
    plain.write_bytes(lzma.decompress(formula.read_bytes()))
    return plain


def dimacs(clauses: Iterable[Sequence[int]]) -> str:
    lines, largest = [], 0
    for clause in clauses:
        largest = max(largest, max(map(abs, clause), default=0))
        lines.append(" ".join(map(str, [*clause, "0\n"])))
    return f"p cnf {largest} {len(lines)}\n" + "".join(lines)
