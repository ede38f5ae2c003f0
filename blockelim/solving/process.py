"""Runs an external solver, and reads its answer."""

import contextlib
import os
import signal
import subprocess
import tempfile
from collections.abc import Callable
from operator import methodcaller
from typing import BinaryIO

from blockelim.formats.answers.answer_text import AnswerText
from blockelim.formats.answers.reader import read_answer
from blockelim.formats.formulas.writer import write_reduced
from blockelim.formats.streams.destinations import signals_held
from blockelim.reconstruction.answer import EXIT_STATUS, UNSATISFIABLE, Answer
from blockelim.reconstruction.reduction import Reduction
from blockelim.solving.lifeline import Lifeline
from blockelim.solving.limits import WAKE_SECONDS
from blockelim.solving.workers import Crash
from blockelim.store.carried import AT_LEAST, CUBE, GUARDED, XOR
from blockelim.store.problem import Problem
from blockelim.support.errors import InputError, quoted

FILE_PLACEHOLDER = "{}"
# Two lines with no model, which have one if the carried line is skipped or taken for a clause.
PROBES = {
    XOR: b"x 1 2 0\nx 1 -2 0\n",
    AT_LEAST: b"-1 -2 0\nk 2 1 2 0\n",
    GUARDED: b"-1 0\ng 2 1 2 0\n",
    CUBE: b"-1 -2 0\na 1 2 0\n",
}


def solve(reduction: Reduction, command: list[str], name: str) -> Answer:
    """The solver's answer for the reduced formula."""

    def write(file: BinaryIO) -> None:
        write_reduced(reduction, file.write, reduction.original.counting.is_all_comments)

    status, output = run_on_file(command, name, f"reduced.{reduction.original.kind}", write)
    return answer_in(output, status, reduction, name)


def require_carried_lines_seen(problem: Problem, command: list[str], name: str) -> None:
    """Some solvers skip what they do not know, so each kind of line is tried in a tiny formula."""
    counts = b"" if problem.format_name == b"inccnf" else b" 2 2"
    for letter in problem.carried.distinct_letters():
        probe = b"p %s%s\n%s" % (problem.format_name, counts, PROBES[letter])
        status, output = run_on_file(command, name, "probe.cnf", methodcaller("write", probe))
        if status != EXIT_STATUS[UNSATISFIABLE] and not (
            status == 0 and says_unsatisfiable(output)
        ):
            raise InputError(f"the solver {quoted(name)} does not heed `{letter.decode()}` lines")


def says_unsatisfiable(output: bytes) -> bool:
    try:
        return AnswerText(iter([output])).status == UNSATISFIABLE
    except InputError:
        return False


def run_on_file(
    command: list[str], name: str, file_name: str, write: Callable[[BinaryIO], object]
) -> tuple[int, bytes]:
    with tempfile.TemporaryDirectory(prefix="blockelim-") as folder:
        path = os.path.join(folder, file_name)
        with open(path, "wb") as file:
            write(file)
        words = [word.replace(FILE_PLACEHOLDER, path) for word in command]
        with open(path if words == command else os.devnull, "rb") as standard_input:
            return run(words, standard_input.fileno(), name)


def run(words: list[str], standard_input: int, name: str) -> tuple[int, bytes]:
    def prepare() -> None:
        lifeline.tie(whole_group=True)
        release()

    process, lifeline = None, Lifeline()
    try:
        with signals_held() as release:  # until we know which process to end
            process = subprocess.Popen(
                words,
                stdin=standard_input,
                stdout=subprocess.PIPE,
                start_new_session=True,  # so that a wrapper script ends with its children
                pass_fds=[lifeline.childs_end],
                preexec_fn=prepare,
            )
        output = output_of(process)
    except OSError as error:
        raise InputError(f"the solver {quoted(name)} cannot be run: {error.strerror}") from None
    finally:
        if process is not None:
            with signals_held(), contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()
        lifeline.close()
    return process.returncode, output


def output_of(process: subprocess.Popen[bytes]) -> bytes:
    while True:
        with contextlib.suppress(subprocess.TimeoutExpired):
            return process.communicate(timeout=WAKE_SECONDS)[0]


def answer_in(output: bytes, status: int, reduction: Reduction, name: str) -> Answer:
    solver = f"the solver {quoted(name)}"
    if status < 0:
        raise Crash(solver, -status)
    if status not in EXIT_STATUS.values():
        raise InputError(f"{solver} failed with exit status {status}")
    try:
        answer = read_answer(AnswerText(iter([output])), reduction.stack, reduction.original)
    except InputError as error:
        raise InputError(f"{solver}: {error}") from None
    if status != 0 and (status == 20) != (EXIT_STATUS[answer.status] == 20):
        raise InputError(f"{solver} says {answer.status}, but exits with {status}")
    return answer
