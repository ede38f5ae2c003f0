"""Standard error: messages, and progress bars where a terminal shows them."""

import contextlib
import os
import sys
from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any

from blockelim.formats.formulas.dimacs import read_problem
from blockelim.formats.streams.printer import Write
from blockelim.formats.streams.sources import STANDARD_STREAM
from blockelim.store import clauses
from blockelim.store.problem import KindName, Problem

IS_COMPILED = not clauses.__file__.endswith(".py")
SLOW_WHEN_INTERPRETED_BYTES = 1_000_000
SECONDS_BEFORE_BARS = 0.2
BAR_FORMAT = "{l_bar}{bar}| {n_fmt}/{total_fmt}{unit} [{elapsed}]"  # no rate holds for long
TURN_FORMAT = "{:<12} {:>8} variables {:>9} clauses {:>9} literals {:7.3f} s"
# By the first word of the phase.
UNITS = {"reading": "B", "writing": "B", "hard": " steps", "simplifying": " changes"}


def say(message: str) -> None:
    with contextlib.suppress(OSError):  # a closed standard error is no reason to fail
        if sys.stderr is not None:
            sys.stderr.write(f"blockelim: {message}\n")
            sys.stderr.flush()


def unit_of(phase: str) -> str:
    return UNITS.get(phase.partition(" ")[0], " clauses")


class Console:
    def __init__(self, quiet: bool, verbose: bool = False) -> None:
        self.quiet, self.verbose = quiet, verbose
        self.shows_bars = not quiet and os.isatty(2)
        self.started = monotonic()
        self.warned_of_speed = IS_COMPILED
        self.phase = self.technique = ""
        self.bar: Any = None

    def __enter__(self) -> "Console":
        return self

    def __exit__(self, *_: object) -> None:
        self.close_bar()

    def seconds(self) -> float:
        return monotonic() - self.started

    def note(self, message: str) -> None:
        if not self.quiet:
            self.close_bar()
            say(message)

    def warn(self, *messages: str) -> None:
        for message in messages:
            self.close_bar()
            say(f"warning: {message}")

    @contextlib.contextmanager
    def turn(self, technique: str, measure: Callable[[], tuple[int, int, int]]) -> Iterator[None]:
        self.technique, started = technique, monotonic()
        yield
        self.technique, seconds = "", monotonic() - started
        if self.verbose:
            self.note(TURN_FORMAT.format(technique, *measure(), seconds))

    def announce_terminal(self, path: str, what: str) -> None:
        if path == STANDARD_STREAM and os.isatty(0):
            self.note(f"reading {what} from the terminal; end it with Ctrl-D")

    def read(
        self, path: str, kind: KindName | None, relaxed: bool, keeps_comments: bool = False
    ) -> Problem:
        self.announce_terminal(path, "the formula")
        formula = read_problem(path, kind, relaxed, self.progress, keeps_comments)
        self.warn(*formula.warnings)
        return formula

    def progress(self, phase: str, done: int, total: int | None) -> None:
        if not self.warned_of_speed and self.looks_large(phase, total or done):
            self.warned_of_speed = True
            self.warn(
                "this install is interpreted, which is about 100 times slower; "
                "install it again with a C compiler at hand"
            )
        if not self.shows_bars or self.seconds() < SECONDS_BEFORE_BARS:
            return
        if phase != self.phase:
            from tqdm import tqdm

            self.close_bar()
            # A monitor thread would take the signals that `signals_held` means to put off.
            tqdm.monitor_interval = 0
            self.bar = tqdm(
                desc=phase,
                total=total,
                initial=done,
                unit=unit_of(phase),
                bar_format=BAR_FORMAT if total and unit_of(phase) != "B" else None,
                unit_scale=True,
                leave=False,
                miniters=0,
            )
            self.phase = phase
        self.bar.total, self.bar.desc = total, f"{phase}: {self.technique}".removesuffix(": ")
        self.bar.update(done - self.bar.n)

    def with_bar(self, write: Write) -> Write:
        written = 0

        def write_and_show(data: bytes | memoryview) -> None:
            nonlocal written
            write(data)
            written += len(data)
            self.progress("writing", written, None)

        return write_and_show

    @staticmethod
    def looks_large(phase: str, amount: int) -> bool:
        bytes_per_unit = 1 if unit_of(phase) == "B" else 20
        return amount * bytes_per_unit > SLOW_WHEN_INTERPRETED_BYTES

    def close_bar(self) -> None:
        if self.bar is not None:
            self.bar.close()
        self.bar, self.phase = None, ""
