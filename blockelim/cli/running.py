"""Runs the command of a command line, and turns a failure into one line and a status."""

import os
import signal
import sys

from blockelim.cli.console import say
from blockelim.cli.parsing.declarations import UsageError
from blockelim.cli.parsing.plain import parse_plain_line
from blockelim.cli.signals import Signalled
from blockelim.support.errors import InputError, printable


def run() -> None:
    status = status_of(sys.argv[1:])
    # All files are closed by now, and tearing the interpreter down takes a tenth of a
    # short run. Messages are flushed as they are printed.
    if sys.gettrace() is None and sys.getprofile() is None:
        os._exit(status)
    sys.exit(status)


def status_of(words: list[str]) -> int:
    try:
        return execute(words)
    except BrokenPipeError:
        raise Signalled(signal.SIGPIPE) from None
    except InputError as error:
        message = str(error)
    except OSError as error:
        place = f"{printable(str(error.filename))}: " if error.filename is not None else ""
        message = f"{place}{error.strerror or error}"
    except MemoryError:
        message = "out of memory"
    except ImportError as error:  # a library that is loaded on use may not fit either
        message = f"out of memory, or a broken install: {printable(str(error))}"
    say(f"error: {message}")
    return 1


def execute(words: list[str]) -> int:
    if (call := parse_plain_line(words)) is None:
        from blockelim.cli.parsing.group import parse_any_line

        call = parse_any_line(words)
    command, values = call
    try:
        return command.function(**values) or 0
    except UsageError as error:
        from blockelim.cli.parsing.translation import Translated

        Translated(command).refuse(str(error))
        return 2
