"""`solve`, with embedded and external solvers."""

import json
import os
import signal
import subprocess
from pathlib import Path

import pytest
from families import children_of, is_running
from support import (
    CLEAN,
    EXAMPLES,
    PATH,
    dimacs,
    is_model,
    model_in,
    needs,
    pigeonhole,
    run,
    start,
    wait_until,
)

import blockelim
from blockelim.solving import process as solver_process


@pytest.mark.parametrize(
    "options",
    [
        [],
        ["--solver", "minisat22"],
        ["--solver", "Glucose"],
        pytest.param(["--command", "cadical -q"], marks=needs("cadical")),
        pytest.param(["--command", "z3 -dimacs {}"], marks=needs("z3")),
        pytest.param(["--command", "minisat -verb=0 {} /dev/stdout"], marks=needs("minisat")),
    ],
)
def test_answers(options):
    for notion in ("sup", "all"):
        done = run("solve", CLEAN, "--notion", notion, *options)
        assert done.returncode == 10, done.stderr
        assert is_model(model_in(done.stdout), blockelim.read_formula(CLEAN))
    for text in (dimacs(pigeonhole(3)), "p cnf 0 1\n0\n"):
        done = run("solve", *options, given=text)
        assert (done.returncode, done.stdout) == (20, "s UNSATISFIABLE\n")


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("no-such-solver", "not found"),
        ("sh -c 'kill -SEGV $$'", "crashed"),
        ("false", "exit status 1"),
        ("true", "no answer"),
        ("echo v -1 -2 -3 -4 -5 -6 0", "falsifies clause"),
        ("sh -c 'echo s UNSATISFIABLE; exit 10'", "exits with 10"),
    ],
)
def test_failing_solvers(command, message):
    done = run("solve", CLEAN, "--command", command)
    assert (done.returncode, done.stdout, message in done.stderr) == (1, "", True), done.stderr


def test_no_shell_is_involved():
    done = run("solve", CLEAN, "--command", "sh -c 'echo s UNKNOWN' ; touch made")
    assert (done.returncode, done.stdout, os.listdir()) == (0, "s UNKNOWN\n", [])


@pytest.mark.parametrize(
    "options", [["--solver", "nope"], ["--command", "'"], ["--solver", "m22", "--command", "true"]]
)
def test_usage_errors(options):
    assert run("solve", CLEAN, *options).returncode == 2


def test_a_qbf_needs_a_command():
    assert "--command" in run("solve", EXAMPLES / "qbf.qdimacs").stderr


@pytest.mark.parametrize("options", [[], ["--command", "sh -c 'sleep 100; true' {}"]])
def test_ctrl_c_leaves_nothing_behind(options):
    Path("in.cnf").write_text(dimacs(pigeonhole(14)))
    os.mkdir("tmp")
    process = start(
        *("solve", "in.cnf", "-q", *options),
        env={**PATH, "TMPDIR": os.path.abspath("tmp")},
    )
    wait_until(lambda: children_of(process.pid))
    family = children_of(process.pid)
    if options:
        wait_until(lambda: children_of(family[0]))
        family += children_of(family[0])
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=30) == (b"", b"")
    assert (process.returncode, os.listdir("tmp")) == (-signal.SIGINT, [])
    wait_until(lambda: not any(map(is_running, family)))


def test_ctrl_c_just_as_the_solver_starts(monkeypatch):
    started, popen = [], subprocess.Popen

    def start_and_interrupt(*arguments, **options):
        started.append(popen(*arguments, **options))
        signal.raise_signal(signal.SIGINT)
        return started[0]

    monkeypatch.setattr(subprocess, "Popen", start_and_interrupt)
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        solver_process.run(["sleep", "30"], subprocess.DEVNULL, "sleep")
    signal.signal(signal.SIGINT, handler)
    assert started[0].poll() == -signal.SIGKILL


def test_the_solver_can_be_signalled():
    done = run("solve", CLEAN, "--command", "grep SigBlk /proc/self/status")
    assert "0" * 16 in done.stderr


def test_a_solver_that_pysat_lacks_is_an_error_with_no_traceback():
    Path("pycryptosat.py").write_text("raise ImportError")
    folders = os.pathsep.join([os.getcwd(), os.environ.get("PYTHONPATH", "")])
    done = run("solve", CLEAN, "--solver", "cryptosat", env={**PATH, "PYTHONPATH": folders})
    assert (done.returncode, done.stdout) == (1, "")


def test_solve_simplifies_as_that_command_does():
    Path("in").write_text(dimacs(pigeonhole(5)))
    run("simplify", "in", "--report", "alone")
    assert run("solve", "--simplify", "in", "--report", "within").returncode == 20
    alone, within = (json.loads(Path(name).read_text()) for name in ("alone", "within"))
    assert alone | {"seconds": 0} == within | {"seconds": 0} and any(alone["applied"].values())
