"""`extend`, with answers as solvers print them."""

import csv
from pathlib import Path

import pytest
from support import CLEAN, EXAMPLES, INPUTS, dimacs, is_model, model_in, needs, run, shell

import blockelim

with open(INPUTS / "answers.tsv") as table:
    ROWS = list(csv.DictReader(table, delimiter="\t"))
CLAUSES = list(blockelim.read_formula(CLEAN))

MESSAGES = {
    "no-model.txt": "the solver printed no model",
    "minisat-terminal.txt": "MiniSat writes it to a result file",
    "cut-short.txt": "ends in mid-line",
    "contradiction.txt": "variable 1 both values",
    "empty.txt": "the solver gave no answer",
}


@pytest.fixture(autouse=True)
def stack(in_empty_folder):
    blockelim.save_stack(blockelim.eliminate(CLAUSES).stack, "s")


def assert_whole_model(done, clauses=CLAUSES):
    assert done.returncode == 10, done.stderr
    assert done.stdout.startswith("s SATISFIABLE\nv ") and done.stdout.endswith(" 0\n")
    model = model_in(done.stdout)
    assert list(map(abs, model)) == list(range(1, len(model) + 1))
    assert is_model(model, clauses)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_table_of_answers(row):
    done = run("extend", "s", INPUTS / "answers" / row["file"], "--check", CLEAN)
    if row["outcome"] == "10":
        assert_whole_model(done)
    elif row["outcome"] == "refuse":
        assert (done.returncode, done.stdout) == (1, "")
        assert MESSAGES[row["file"]] in done.stderr
    else:
        status = {"20": "s UNSATISFIABLE\n", "0": "s UNKNOWN\n"}[row["outcome"]]
        assert (done.returncode, done.stdout) == (int(row["outcome"]), status)


@pytest.mark.parametrize(
    "answer",
    [
        "v 1 2 3 4 5 -6 0\ns SATISFIABLE\n",
        "s SATISFIABLE\nv 1 2 3 4 5 -6 0",
        "s\tSATISFIABLE\r v\t+1 2.0 3\rv 4 5 -6\rv 0\r",
        "sat\n1 2 3 5 -6 \n",
        "1 2 3 4 5 -6",
        "-6\n5\n3\n2\n1\n",
        "[1, 2, 3,\n 5, -6]",
        "[ 1  2  3  4  5 -6]\n",
        "0.01 seconds\nsolver banner\ns SATISFIABLE\nv 1 2 3 4 5 -6 0\n12 MB\n",
        "s SATISFIABLE\r\nv 1 2 3 4 5 -6 0\r\n".encode("utf-16"),
    ],
)
def test_other_forms(answer):
    assert_whole_model(run("extend", "s", given=answer))


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("s SATISFIABLE\nv 1 2 3\n", "cut short"),
        ("s SATISFIABLE\nv 1 2\nv 3 4 \n", "cut short"),
        ("s SATISFIABLE\nv 1 2 3 ", "cut short"),
        ("s SATISFIABLE\nv 1 2 3 4 5 -", "found '-'"),
        ("SAT\n1 2 3 4", "cut short"),
        ("[1, 2, 3", "cut short"),
        ("SAT\n 0\n", "no model"),
        ("None\n", "no answer"),
        ("s SATISFIABLE\nv 1 2 x 0\n", "found 'x'"),
        ("SAT\n1 2 x 3\n4 5 -6 0\n", "mixed with other text"),
        ("v 1 2 3 0\nv 4 5 -6 0\n", "one model at a time"),
        ("s SATISFIABLE\ns UNSATISFIABLE\n", "both"),
        ("s UNSATISFIABLE\nv 1 2 3 4 5 6 0\n", "has a model"),
        ("s SATISF", "not understood"),
        ("s cnf 1 6 7\n", "no model"),
        ("o 0\ns OPTIMUM FOUND\nv 111110\n", "another kind"),
        ("s SATISFIABLE\nv 1 2 3\n4 5\nv -6 0\n", "wrapped"),
        (CLEAN.read_text(), "no answer"),
    ],
)
def test_refusals(answer, message):
    done = run("extend", "s", "-o", "model", given=answer)
    assert (done.returncode, message in done.stderr) == (1, True), done.stderr
    assert not Path("model").exists()


def test_unknown_variables_are_dropped_with_a_warning():
    done = run("extend", "s", "-q", given="v 1 2 3 4 5 -6 7 -99999999999999999999999 0\n")
    assert_whole_model(done)
    assert len(model_in(done.stdout)) == 6
    assert "dropped 2 values" in done.stderr


def test_a_partial_model_is_pointed_out_unless_it_is_checked():
    answer = "s SATISFIABLE\nv 1 2 3 5 0\n"
    assert "the model is partial: 1 variable" in run("extend", "s", "-q", given=answer).stderr
    assert run("extend", "s", "-q", "--check", CLEAN, given=answer).stderr == ""


def test_the_first_full_line_of_a_model_is_not_taken_for_all_of_it():
    clauses = [[sign * variable] for variable in range(1, 60) for sign in (1, -1)]
    run("--stack", "s", given=dimacs(clauses))
    line = " ".join(map(str, range(1, 29)))
    assert "cut short" in run("extend", "s", given=f"s SATISFIABLE\nv {line} \n").stderr


def test_a_qbf_solver_may_answer_for_plain_cnf():
    values = "".join(f"V {literal} 0\n" for literal in (1, 2, 3, 4, 5, -6))
    assert_whole_model(run("extend", "s", given=f"s cnf 1 6 7\n{values}"))
    assert run("extend", "s", given="s cnf 0 6 7\n").returncode == 20


def test_check_names_the_false_clause():
    done = run("extend", "s", "--check", CLEAN, given="v -1 -2 -3 -4 -5 -6 0\n")
    assert (done.returncode, done.stdout) == (1, "")
    assert "clause 4 of the original: 1 5 6 0" in done.stderr


SOLVERS = {
    "cadical": "cadical",
    "picosat": "picosat",
    "cryptominisat5": "cryptominisat5",
    "z3": "{ cat > f.cnf; z3 -dimacs f.cnf; }",
    "minisat": "{ minisat /dev/stdin result > /dev/null; cat result; }",
}


@pytest.mark.parametrize("name", [pytest.param(name, marks=needs(name)) for name in SOLVERS])
@pytest.mark.parametrize("example", ["super-blocked", "set-blocked", "blocked"])
def test_real_solvers_in_a_pipe_with_an_old_stack(name, example):
    formula = EXAMPLES / f"{example}.cnf"
    done = shell(f"blockelim '{formula}' --stack s | {SOLVERS[name]} | blockelim extend s")
    if example == "blocked":
        assert (done.returncode, done.stdout) == (20, "s UNSATISFIABLE\n")
    else:
        assert_whole_model(done, list(blockelim.read_formula(formula)))


def test_a_long_model_is_wrapped():
    clauses = [[variable] for variable in range(1, 40_001)]
    run("--stack", "s", given=dimacs(clauses))
    done = run("extend", "s", given="s SATISFIABLE\nv 0\n")
    assert_whole_model(done, clauses)
    assert max(map(len, done.stdout.splitlines())) < 80
