"""`extend`, with the output of enumerators and samplers."""

import select
import subprocess
from itertools import product
from pathlib import Path

import pytest
from support import INPUTS, is_model, model_in, needs, run, shell, start

import blockelim
from blockelim.formats.answers.answer_stream import AnswerStream

NAMED = INPUTS / "reported" / "named.cnf"
CLAUSES = list(blockelim.read_formula(NAMED))
GIVEN = ["-1 -2 3 -4 0\n", "1 2 3 -4 0\n", "1 2 -3 4 0\n"]
EXTENDED = [[-1, -2, 3, -4], [1, 2, 3, 4], [1, 2, -3, 4]]
ANNOUNCED = "".join(f"s SATISFIABLE\nv {line}" for line in GIVEN)


@pytest.fixture(autouse=True)
def stack(in_empty_folder):
    result = blockelim.eliminate(CLAUSES, frozen=[1, 2, 3])
    blockelim.save_stack(result.stack, "s")
    return result.stack._record


def models_in(output):
    return [model_in(answer) for answer in output.split("s SATISFIABLE\n")[1:]]


def test_the_reported_models():
    done = run("extend", "s", INPUTS / "reported" / "two-models.txt", "--check", NAMED)
    assert (done.returncode, models_in(done.stdout)) == (10, EXTENDED[:2])
    assert done.stderr == "blockelim: 2 models are extended and checked\n"


@needs("picosat", "cryptominisat5")
@pytest.mark.parametrize("command", ["eliminate", "simplify", "simplify --renumber"])
@pytest.mark.parametrize("solver", ["picosat --all", "cryptominisat5 --maxsol 99"])
def test_an_enumeration_is_complete_on_the_frozen_variables(command, solver):
    done = shell(
        f"blockelim {command} {NAMED} --freeze 2-4 --stack new | {solver} "
        f"| blockelim extend new --check {NAMED}"
    )
    assignments = product(*((name, -name) for name in (1, 2, 3, 4)))
    expected = {model[1:] for model in assignments if is_model(model, CLAUSES)}
    assert done.returncode == 10, done.stderr
    assert {tuple(model[1:]) for model in models_in(done.stdout)} == expected


@needs("picosat", "cryptominisat5")
@pytest.mark.parametrize("solver", ["picosat --all", "cryptominisat5 --maxsol 99"])
@pytest.mark.parametrize(
    ("clauses", "status", "answer"),
    [("1 0\n-1 2 0", 10, "s SATISFIABLE\nv 1 2 0\n"), ("1 0\n-1 0", 20, "s UNSATISFIABLE\n")],
)
def test_an_enumeration_of_one_model_or_none(solver, clauses, status, answer):
    line = f"blockelim simplify --renumber --stack new | {solver} | blockelim extend new"
    done = shell(line, input=f"p cnf 2 2\n{clauses}\n")
    assert (done.returncode, done.stdout) == (status, answer), done.stderr


@pytest.mark.parametrize(
    "text",
    [
        "".join(GIVEN),
        "".join(GIVEN).strip().replace("\n", " \r\n"),
        "".join(f"SAT\n{line}" for line in GIVEN) + "UNSAT\n",
        "".join(f"c Answer\nv {line}" for line in GIVEN) + "s SATISFIABLE\n",
        "".join(f"v {line}" for line in GIVEN) + "s UNKNOWN\n",
        ANNOUNCED.replace(" 0\n", "\nv 0\nc found: 10\n") + "s INDETERMINATE\nc time 0\n",
        ANNOUNCED.replace("\n", "\r") + "s SOLUTIONS 3",
    ],
    ids=range(7),
)
def test_forms_in_blocks_of_any_size(stack, text):
    for size in (1, 7, 1000):
        blocks = (text[start : start + size].encode() for start in range(0, len(text), size))
        models = [answer.model.to_list() for answer in AnswerStream(blocks).answers(stack, None)]
        assert models == [model_in(f"v {line}") for line in GIVEN]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ANNOUNCED + "s SATISFIABLE\nv 1 2", "model 4: the model is cut short"),
        (ANNOUNCED + "s SATISFIABLE\n", "model 4: the solver printed no model"),
        (ANNOUNCED + "s UNSATISFIABLE\n" + ANNOUNCED, "the answer says both"),
        (ANNOUNCED + "s SATISFIABLE\nv 1 2 -3 -4 0\n", None),
        (ANNOUNCED + "s SATISFIABLE\nv -1 2 -3 -4 0\n", "model 4: the model is wrong"),
        ("1 0\n2 0\n3 0\n4 0\n", "the same variables"),
    ],
    ids=range(6),
)
def test_each_model_is_held_to_account(text, message):
    done = run("extend", "s", "--check", NAMED, "-o", "models", given=text)
    if message is None:
        assert models_in(Path("models").read_text()) == [*EXTENDED, [1, 2, -3, 4]]
    else:
        assert (done.returncode, message in done.stderr) == (1, True), done.stderr
        assert not Path("models").exists()


@pytest.mark.parametrize(
    "text",
    [
        f"o 1\nv {GIVEN[0]}o 0\nv {GIVEN[1]}s SATISFIABLE\n",
        f"1 0 0\n2 5 0\ns SATISFIABLE\nv {GIVEN[1]}3 7 0\n",
        "s cnf 1 4 3\nV 1 0\nV 2 0\nV 3 0\nV -4 0\n",
    ],
    ids=["improving", "statistics", "qdimacs"],
)
def test_one_answer_may_have_many_zeros(text):
    assert models_in(run("extend", "s", given=text).stdout) == [EXTENDED[1]]


def test_samples_of_the_projection_keep_their_values_with_one_warning():
    done = run("extend", "s", given="-1 -2 3 0\n1 2 -3 0\n1 -2 3 0\n")
    assert [model[:3] for model in models_in(done.stdout)] == [[-1, -2, 3], [1, 2, -3], [1, -2, 3]]
    assert done.stderr.count("the model is partial") == 1


def test_models_come_out_while_the_solver_runs():
    with start("extend", "s", stdin=subprocess.PIPE, bufsize=0) as process:
        process.stdin.write(GIVEN[0].encode())
        for given, expected in ((GIVEN[1], EXTENDED[:2]), (GIVEN[2], EXTENDED[2:])):
            process.stdin.write(given.encode())
            output = b""
            while output.count(b" 0\n") < len(expected):
                assert select.select([process.stdout], [], [], 60)[0]
                output += process.stdout.read(1000) or pytest.fail("the output ended")
            assert models_in(output.decode()) == expected
        process.stdin.close()
        assert process.wait() == 10
