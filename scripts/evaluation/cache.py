"""Runs each command once for the same inputs, in a folder of its own that keeps what it wrote.

A folder's name starts with `ours-` if blockelim had a part in it, and else with `alone-`.
"""

import json
import math
import os
import shutil
import signal
import subprocess
import time
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from hashlib import sha256
from pathlib import Path
from threading import Lock, Timer
from typing import NamedTuple

import blockelim

PACKAGE = Path(blockelim.__file__).parent


class NotRun(Exception):
    """The cache lacks a step, and there is no time left to take it."""


class Step(NamedTuple):
    folder: Path
    seconds: float
    status: int  # negative after a signal

    def text(self, name: str = "stdout") -> str:
        return (self.folder / name).read_text("latin-1")


@cache
def digest(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest()


class Cache:
    def __init__(self, folder: Path, deadline: float) -> None:
        self.folder, self.deadline = folder.resolve(), deadline
        self.version = [digest(path) for path in sorted(PACKAGE.rglob("*.[ps][yo]"))]
        self.locks: dict[Path, Lock] = defaultdict(Lock)

    def made(self, key: object, make: Callable[[Path], object], is_ours: bool = False) -> Path:
        """The folder that `make` fills. It gets its name last, so it is whole or missing."""
        name = sha256(repr(key).encode()).hexdigest()[:24]
        folder = self.folder / f"{'ours' if is_ours else 'alone'}-{name}"
        with self.locks[folder]:
            if not folder.exists():
                if time.monotonic() >= self.deadline:
                    raise NotRun
                shutil.rmtree(draft := folder.with_suffix(f".{os.getpid()}"), ignore_errors=True)
                draft.mkdir(parents=True)
                make(draft)
                if not folder.exists():  # another process may share the cache
                    draft.rename(folder)
        return folder

    def run(
        self,
        command: str,
        inputs: dict[str, Path],
        limit: float,
        is_ours: bool,
        by_wall: bool = False,
    ) -> Step:
        """A step of ours is taken again if the source or the build has changed."""

        def take_step(folder: Path) -> None:
            for name, path in inputs.items():
                (folder / name).symlink_to(path)
            cost = (wall_cost_of if by_wall else cost_of)(command, folder, limit)
            (folder / "cost").write_text(json.dumps(cost))

        version = self.version if command.startswith("blockelim") else None
        key = command, [*map(digest, inputs.values())], limit, version, by_wall
        folder = self.made(key, take_step, is_ours)
        return Step(folder, *json.loads((folder / "cost").read_text()))


def started(command: str, folder: Path, most_seconds: float) -> subprocess.Popen[bytes]:
    limits = f"ulimit -c 0; ulimit -t {math.ceil(most_seconds)}"
    script = f"{limits}; exec >stdout 2>stderr </dev/null; exec {command}"
    # In its own session, so that Ctrl-C cannot pass for its result.
    return subprocess.Popen(script, shell=True, cwd=folder, start_new_session=True)


def wall_cost_of(command: str, folder: Path, limit: float) -> tuple[float, int]:
    start, process = time.perf_counter(), started(command, folder, 2 * limit)
    (timer := Timer(limit, process.terminate)).start()  # so that it waits for its own processes
    status = process.wait()
    timer.cancel()
    return time.perf_counter() - start, status


def cost_of(command: str, folder: Path, limit: float) -> tuple[float, int]:
    """Processor time, which other work disturbs less than wall time, and the exit status."""
    process = started(command, folder, 2 * limit)
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        # `ulimit` is only a backstop: on a busy machine it strikes up to a fifth too early.
        fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
        if int(fields[11]) + int(fields[12]) > limit * os.sysconf("SC_CLK_TCK"):
            os.kill(process.pid, signal.SIGKILL)
        time.sleep(0.01)
    _, status, usage = ended
    process.returncode = os.waitstatus_to_exitcode(status)
    return usage.ru_utime + usage.ru_stime, process.returncode
