"""`blockelim-solve` and `solve --race`: what tools read, who wins, and that nothing stays."""

import json
import os
import random
import re
import signal
import subprocess
from contextlib import ExitStack
from itertools import combinations
from pathlib import Path

import cnfgen
import pytest
from families import descendants_of, is_running
from support import (
    BLOCKELIM,
    CLEAN,
    EXAMPLES,
    INPUTS,
    PATH,
    dimacs,
    heed_signals,
    is_model,
    lines_of,
    model_in,
    needs,
    pigeonhole,
    random_clause,
    read,
    run,
    shell,
    wait_until,
)

import blockelim
from blockelim.solving import limits
from blockelim.solving.choice import Choice
from blockelim.solving.race import Race, unchanged

STAND_IN = f"{BLOCKELIM}-solve"
PIGEONS = dimacs(pigeonhole(14))
rng = random.Random(1)
ENDLESS = dimacs([random_clause(rng, 600, 3) for _ in range(2800)])


def stand_in(*arguments, given="", **options):
    words = [STAND_IN, *map(str, arguments)]
    return subprocess.run(
        words, input=given, capture_output=True, text=True, timeout=120, **options
    )


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("p cnf 0 0\n", 0),
        ("p cnf 3 0\n", 3),
        ("c ind 1 0\np cnf 120 2\n1 -2 0\n2 50 0\n", 120),
        ("p cnf 90000 2\n90000 7 0\n-7 0\n", 90000),
    ],
)
def test_the_answer_is_as_the_strictest_tool_reads_it(text, count):
    """CBMC splits at single blanks, wants `s` first, and needs each variable of the header."""
    done = stand_in(given=text)
    assert (done.returncode, done.stderr) == (10, "")
    assert re.fullmatch(
        r"s SATISFIABLE\n(v( -?[1-9][0-9]*)+\n)*v( -?[1-9][0-9]*)* 0\n", done.stdout
    )
    assert list(map(abs, model_in(done.stdout))) == list(range(1, count + 1))
    assert is_model(model_in(done.stdout), read(text))


@pytest.mark.parametrize("text", [PIGEONS, "p cnf 0 1\n0\n"], ids=["pigeons", "empty"])
def test_a_refutation_even_on_one_core(text):
    def one_core():
        os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])

    done = stand_in(given=text, preexec_fn=one_core)
    assert (done.returncode, done.stdout, done.stderr) == (20, "s UNSATISFIABLE\n", "")


@pytest.mark.parametrize("sameas", ["kissat", "sat4j"], ids=["from a pipe", "from a file"])
def test_under_cnfgen(sameas):
    assert cnfgen.PigeonholePrinciple(15, 14).solve(cmd=STAND_IN, sameas=sameas) == (False, None)
    is_satisfiable, model = (formula := cnfgen.PigeonholePrinciple(5, 5)).solve(STAND_IN, sameas)
    assert is_satisfiable and is_model(model, formula)


@pytest.mark.parametrize("option", [["-t", "0.2"], ["--time=0"]])
def test_the_time_limits_that_savile_row_passes(option):
    done = stand_in(*option, given=ENDLESS)
    assert (done.returncode, done.stdout) == (0, "s UNKNOWN\n")


@pytest.mark.parametrize(
    "file", ["missing", EXAMPLES / "qbf.qdimacs", INPUTS / "edges" / "xor.cnf"]
)
def test_what_it_cannot_solve_is_an_error_in_one_line(file):
    done = stand_in(file)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)


@pytest.mark.parametrize("command", ["blockelim-solve", "blockelim solve --simplify"])
def test_a_hard_call_of_rc2_gets_help(command):
    holes = [list(range(first, first + 13)) for first in range(1, 183, 13)]
    hard = [
        ["h", -a, -b] for column in zip(*holes, strict=True) for a, b in combinations(column, 2)
    ]
    soft = [[weight, *clause] for weight, clause in enumerate(holes, 100)]
    Path("in.wcnf").write_text(lines_of(hard + soft))
    done = shell(f"{command} in.wcnf")
    assert done.returncode == 30 and done.stdout.startswith("o 100\ns OPTIMUM FOUND\n")


@pytest.mark.parametrize(
    "options",
    [[], ["--solver", "m22"], pytest.param(["--command", "cadical -q {}"], marks=needs("cadical"))],
)
def test_the_flag(options):
    os.mkdir("tmp")
    env = {**PATH, "TMPDIR": os.path.abspath("tmp")}
    done = run("solve", "--race", "--report", "report", *options, given=PIGEONS, env=env)
    assert done.returncode == 20 and "after simplify" in done.stderr and not os.listdir("tmp")
    assert json.loads(Path("report").read_text())["clauses_out"] == 1
    done = run("solve", "--race", "-O3", CLEAN, *options)
    assert is_model(model_in(done.stdout), blockelim.read_formula(CLEAN))


@pytest.mark.parametrize(
    ("command", "status", "message"),
    [("echo v -1 -2 -3 -4 -5 -6 0", 1, "falsifies"), ("echo s UNKNOWN", 0, ""), ("false", 1, "1")],
)
def test_no_lane_has_an_answer(command, status, message):
    done = run("solve", "--race", "--command", command, given=dimacs(pigeonhole(3)))
    assert done.returncode == status and message in done.stderr


def winner_of(text, simplify):
    formula = read(text)._problem
    race = Race(formula, Choice(), 0, lambda level: simplify(formula, level))
    with ExitStack() as scope:
        return race.run(scope).status, race.winner, [*map(str, race.failures)]


def test_the_level_rises_when_a_share_runs_out(monkeypatch):
    def simplify(formula, level):
        return unchanged(formula) if level < 2 else blockelim.simplify(list(formula))._reduction

    monkeypatch.setattr(limits, "SHARE_SECONDS", 0.001)
    monkeypatch.setattr(limits, "HIGHER_LEVELS_NICENESS", 0)
    status, winner, failures = winner_of(PIGEONS, simplify)
    assert (status, winner[-3:], failures) in [("UNSATISFIABLE", f"-O{n}", []) for n in (2, 3)]


def test_the_others_go_on_after_a_crash():
    def simplify(formula, level):
        os.kill(os.getpid(), signal.SIGKILL)

    status, winner, failures = winner_of(dimacs(pigeonhole(8)), simplify)
    assert (status, winner) == ("UNSATISFIABLE", "the solver alone")
    assert all("crashed" in failure for failure in failures)


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGINT])
@pytest.mark.parametrize(
    ("words", "size"),
    [
        ([STAND_IN], 3),
        ([BLOCKELIM, "solve"], 1),
        ([BLOCKELIM, "solve", "--command", "sh -c 'sleep 100; true' {}"], 2),
        ([BLOCKELIM, "solve", "--race", "--command", "sh -c 'sleep 100; true' {}"], 5),
    ],
    ids=["blockelim-solve", "solve", "a wrapper script", "a race of those"],
)
def test_no_process_outlives_the_command(words, size, number):
    Path("in.cnf").write_text(ENDLESS)
    os.mkdir("tmp")
    env = {**PATH, "TMPDIR": os.path.abspath("tmp")}
    process = subprocess.Popen([*words, "in.cnf"], env=env, preexec_fn=heed_signals)
    wait_until(lambda: len(descendants_of(process.pid)) >= size)
    family = descendants_of(process.pid)
    process.send_signal(number)
    try:
        assert process.wait(60) == -number and (number == signal.SIGKILL or not os.listdir("tmp"))
    finally:
        process.kill()
    wait_until(lambda: not any(map(is_running, family)))
