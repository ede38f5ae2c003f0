"""The evaluation on a tiny set: its table, its cache, and that wrong answers stop it."""

import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from circuits import cnf_text, models, random_circuit
from evaluation.shuffling import shuffled
from running.pages import fill
from support import ROOT, read

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")


@pytest.fixture(autouse=True)
def tiny_set(in_empty_folder):
    Path("sets/competition").mkdir(parents=True)
    Path("sets/competition/sat.cnf").write_text(cnf_text(3, [[1, 2], [-1, 3]]))
    Path("sets/competition/unsat.cnf").write_text(cnf_text(2, [[1, 2], [-1, 2], [-2]]))


def evaluate(options):
    words = f"sets cache --jobs 1 --set competition {options}".split()
    return subprocess.run(
        [sys.executable, ROOT / "scripts" / "evaluate", *words],
        env=os.environ | {"PATH": f"{Path.cwd()}{os.pathsep}{os.environ['PATH']}"},
        capture_output=True,
        text=True,
    )


def test_a_run_resumes_and_solves_the_same_bytes_once():
    first = evaluate("--solver Glucose --role none simplify").stdout
    assert "| competition, Glucose | 2 | **2 of 2** |" in first
    assert "Of our 2 answers, 2 could be compared" in first
    ablation = "--solver Glucose --role none simplify ablation --without set,sup"
    assert evaluate(f"{ablation} --minutes 0").stdout == first
    steps = len(list(Path("cache").iterdir()))
    assert "| `set,sup` | competition, Glucose | 2 | 2 of 2 |" in evaluate(ablation).stdout
    assert len(list(Path("cache").iterdir())) == steps + 2


def test_the_runs_of_a_solver_alone_outlive_ours():
    evaluate("--solver Glucose --role none simplify")
    for folder in Path("cache").glob("ours-*"):
        shutil.rmtree(folder)
    table = evaluate("--solver Glucose --role none simplify --minutes 0").stdout
    assert "| competition, Glucose | 2 |" in table and "Of our 0 " in table


def test_the_race_is_timed():
    assert "| competition | 2 | 2 | **2 of 2** |" in evaluate("--role race").stdout


def test_an_answer_that_the_set_denies_is_an_error():
    Path("sets/competition/answers.tsv").write_text("file\tanswer\nsat.cnf\t?\nunsat.cnf\tSAT\n")
    done = evaluate("--solver Glucose --role none")
    assert done.stderr.endswith("ANSWERS DIFFER\ncompetition/unsat.cnf: ['SAT', 'UNSAT']\n")


def test_answers_that_differ_are_an_error():
    Path("kissat").write_text("#!/bin/sh\necho s UNSATISFIABLE\n")
    Path("kissat").chmod(0o755)
    done = evaluate("--role none")
    assert done.returncode == 1 and "ANSWERS DIFFER\ncompetition/sat.cnf" in done.stderr


@pytest.mark.parametrize("seed", range(10))
def test_a_shuffle_keeps_the_count(seed):
    clauses = random_circuit(random.Random(seed), 6)
    text = shuffled(cnf_text(6, clauses, "c t mc"), seed)
    assert "c t mc" in text and list(read(text)) != clauses
    assert len(models(6, list(read(text)))) == len(models(6, clauses))


def test_a_table_replaces_only_its_own_place():
    page, other = Path("page.md"), "<!-- two -->\nold\n<!-- end -->\n"
    page.write_text(f"<!-- one -->\n<!-- end -->\n{other}")
    for text in ("first\n", "second\n"):
        fill(page, "one", text)
        assert page.read_text() == f"<!-- one -->\n\n{text}\n<!-- end -->\n{other}"
