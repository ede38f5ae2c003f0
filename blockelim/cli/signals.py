"""Ctrl-C and its relatives: clean up, then die of the signal, as shells expect."""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager

from blockelim.formats.streams.destinations import ENDING_SIGNALS


class Signalled(BaseException):
    """Unwinds like `KeyboardInterrupt`, but tells which signal it was."""


def unwind(number: int, _frame: object) -> None:
    for other in ENDING_SIGNALS:
        signal.signal(other, signal.SIG_IGN)  # a second one must not break off the clean-up
    raise Signalled(number)


@contextmanager
def ended_by_signals() -> Iterator[None]:
    try:
        for number in ENDING_SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, unwind)
        yield
    except Signalled as signalled:
        number = signalled.args[0]
        signal.signal(number, signal.SIG_DFL)
        os.kill(os.getpid(), number)
        os._exit(128 + number)
