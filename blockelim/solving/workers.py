"""Work in a forked process, which shares the formula, and can crash or be ended without harm."""

import math
import os
import pickle
import select
import signal
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Generic, NoReturn, TypeVar

from blockelim.formats.streams.destinations import ENDING_SIGNALS, signals_held
from blockelim.solving.lifeline import Lifeline
from blockelim.solving.limits import WAKE_SECONDS
from blockelim.support.errors import InputError

Value = TypeVar("Value")


class Crash(InputError):
    def __init__(self, who: str, number: int) -> None:
        super().__init__(who, number)  # as pickle calls it again
        self.who, self.signal = who, number

    def __str__(self) -> str:
        return f"{self.who} crashed: {signal.strsignal(self.signal)} (signal {self.signal})"


@contextmanager
def unwinding() -> Iterator[None]:
    """Within it, a worker that is stopped cleans up first. It must not be deep in C code."""

    def unwind(number: int, _frame: object) -> None:
        for other in numbers:
            signal.signal(other, signal.SIG_IGN)
        raise Crash("the solver", number)

    all_numbers = (*ENDING_SIGNALS, signal.SIGALRM)
    numbers = [number for number in all_numbers if signal.getsignal(number) == signal.SIG_DFL]
    for number in numbers:
        signal.signal(number, unwind)
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


class Worker(Generic[Value]):
    """It lives no longer than `scope`."""

    def __init__(self, name: str, work: Callable[[], Value], scope: ExitStack) -> None:
        self.name, self.has_ended = name, False
        with signals_held() as release:  # until we know which process to end
            lifeline = Lifeline()
            scope.callback(lifeline.close)
            reading_end, writing_end = os.pipe()
            self.pipe = scope.enter_context(open(reading_end, "rb"))
            if (pid := os.fork()) == 0:
                self.live(work, writing_end, lifeline, release)
            self.pid = pid
            os.close(writing_end)
            scope.callback(self.end)

    def live(
        self,
        work: Callable[[], Value],
        pipe: int,
        lifeline: Lifeline,
        release: Callable[[], object],
    ) -> NoReturn:
        try:
            lifeline.tie(whole_group=False)
            for number in ENDING_SIGNALS:
                if number == signal.SIGTERM or signal.getsignal(number) != signal.SIG_IGN:
                    signal.signal(number, signal.SIG_DFL)
            release()
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # some of PySAT's solvers print remarks
            with open(pipe, "wb") as file:
                pickle.dump(self.outcome_of(work), file)
        finally:
            os._exit(0)

    def outcome_of(self, work: Callable[[], Value]) -> Value | Exception:
        try:
            return work()
        except (InputError, OSError, MemoryError, ImportError) as error:
            return error
        except Exception as error:
            # PySAT has no common exception type, and the user is owed a line, not a traceback.
            return InputError(f"{self.name} failed: {str(error) or type(error).__name__}")

    def fileno(self) -> int:
        return self.pipe.fileno()

    def result(self) -> Value:
        """Waits for it, and raises what the work has raised."""
        first_to_end([self])
        try:
            outcome: Value | Exception = pickle.load(self.pipe)
        except (EOFError, pickle.UnpicklingError):
            if (status := self.wait()) < 0:
                raise Crash(self.name, -status) from None
            raise InputError(f"{self.name} failed with exit status {status}") from None
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def stop(self) -> None:
        if not self.has_ended:
            with suppress(ProcessLookupError):
                os.kill(self.pid, signal.SIGTERM)

    def wait(self) -> int:
        with signals_held():
            self.has_ended = True
            try:
                return os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
            except ChildProcessError:  # our own parent had SIGCHLD ignored
                return 0

    def end(self) -> None:
        if not self.has_ended:
            self.stop()
            self.wait()


def first_to_end(
    workers: Collection[Worker[Value]], deadline: float = math.inf
) -> Worker[Value] | None:
    while (seconds := deadline - time.monotonic()) > 0:
        for worker in select.select(workers, [], [], min(seconds, WAKE_SECONDS))[0]:
            return worker
    return None
