"""Carried lines, from the file that has them to the model that is checked against them."""

import pickle
import random
import re
from itertools import product
from pathlib import Path

import pytest
from simplifying import extended, in_names, through_files
from support import (
    INPUTS,
    is_model,
    lines_of,
    model_in,
    needs,
    needs_built,
    random_clause,
    read,
    run,
    shell,
)

import blockelim

EDGES = INPUTS / "edges"
LINES = {"xor.cnf": "x1 2 -3 4 5 0", "at-least.knf": "k 2 1 2 3 0", "cubes.icnf": "a 1 0\na -1 2 0"}


def meets(values, clauses, lines):
    counts = [(line, sum(n in values for n in line.numbers)) for line in lines]
    cubes = [count == len(line.numbers) for line, count in counts if line.letter == b"a"]
    return (
        is_model(values, clauses)
        and all(count % 2 for line, count in counts if line.letter == b"x")
        and all(count >= line.bound for line, count in counts if line.letter == b"k")
        and all(n.numbers[0] in values or c >= n.bound for n, c in counts if n.letter == b"g")
        and any(cubes or [True])
    )


def models_of(problem):
    clauses = list(problem)
    every = product(*[(v, -v) for v in range(1, problem.variable_count + 1)])
    return [values for values in every if meets(values, clauses, problem.carried)]


@pytest.mark.parametrize("preserve", [None, "count"])
def test_against_enumeration(preserve):
    for seed in range(80):
        rng = random.Random(seed)
        rows = [random_clause(rng, 6, rng.randint(1, 3)) for _ in range(rng.randint(0, 9))]
        letter, name = rng.choice([("x", "cnf"), ("k", "knf"), ("g", "knf"), ("a", "inccnf")])
        for _ in range(rng.randint(1, 2)):
            rows.append([letter, *[2] * (letter in "kg"), *random_clause(rng, 7, 3)])
        text = f"p {name}{f' 7 {len(rows)}' * (letter != 'a')}\n{lines_of(rows)}"
        original = read(text)._problem
        reduced, stack, _ = through_files(text, (), rng, preserve=preserve)
        before, after = models_of(original), models_of(reduced)
        assert reduced.warnings == [] and len(reduced.carried) == len(original.carried)
        assert all(tuple(extended(stack, values)) in before for values in after), text
        assert not preserve or len(after) == len(before), text
        names = original.carried_names()
        on_lines = {frozenset(n for n in values if abs(n) in names) for values in before}
        left = {
            frozenset(n for n in in_names(stack, values) if abs(n) in names) for values in after
        }
        assert left == on_lines, text


@pytest.mark.parametrize("command", ["simplify", "eliminate"])
@pytest.mark.parametrize("name", LINES)
def test_they_are_carried_and_verified(name, command):
    done = run(command, EDGES / name, "-o", "out", "--proof", "proof")
    assert "frozen" in done.stderr and "is satisfiable" not in done.stderr
    text, line = Path("out").read_text(), LINES[name]
    assert text.endswith(f"\n{line}\n") and text.split()[1] == (EDGES / name).read_text().split()[1]
    assert blockelim.read_formula("out").warnings == []
    verify = "verify", EDGES / name, "out", "out.stack", "--proof", "proof"
    assert run(*verify).returncode == 0
    Path("out").write_text(text.replace(line, line.replace(" 2 ", " -2 ")))
    assert "carried lines differs" in run(*verify).stderr


@pytest.mark.parametrize(
    ("name", "wrong", "message"),
    [
        ("xor.cnf", "1 2 3 -4 -5", "falsifies the line 'x1 2 -3 4 5 0'"),
        ("at-least.knf", "1 -2 -3 4 5", "falsifies the line 'k 2 1 2 3 0'"),
        ("cubes.icnf", "-1 -2 3", "none of the cubes"),
    ],
)
def test_check_sees_them(name, wrong, message):
    original = (EDGES / name).read_text().replace("2 -3 0\na", "a")
    Path("in").write_text(original)
    blockelim.save_stack(blockelim.simplify(blockelim.read_formula("in")).stack, "stack")
    assert message in run("extend", "stack", "--check", "in", given=f"v {wrong} 0\n").stderr


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x 1 -2 0 3 4 0 X+2 3.0 0 c end", "p cnf 4 3|3 4 0|x 1 -2 0|x2 3 0"),
        ("p cnf 3 1\n1 2 0\nm0m-1 2 3 0", "p cnf 3 2|1 2 0|x-1 2 3 0"),
        ("k 0 1 2 0", "p knf 2 1|k 0 1 2 0"),
        ("p inccnf\na 0", "p inccnf|a 0"),
        ("g 2 5 1 2 3 0", "p knf 5 1|g 2 5 1 2 3 0"),
        ("p knf 4 3\ne 1 2 0\ne -1 3 0\ne k 2 1 2 4 0", "p knf 4 3|1 2 0|-1 3 0|k 2 1 2 4 0"),
    ],
)
def test_other_spellings(text, expected):
    blockelim.write_formula(blockelim.eliminate(read(text), "t"), "out")
    assert Path("out").read_text().splitlines() == expected.split("|")


@needs("cryptominisat5", "cadical")
@pytest.mark.parametrize(
    ("name", "solver"), [("xor.cnf", "cryptominisat5"), ("cubes.icnf", "cadical")]
)
def test_real_solvers(name, solver):
    done = shell(
        f"blockelim simplify {EDGES / name} --renumber -o out; "
        f"{solver} out | blockelim extend out.stack --check {EDGES / name}"
    )
    assert done.returncode == 10 and "the model is checked" in done.stderr
    done = run("solve", "--simplify", EDGES / name, "--command", solver)
    assert tuple(model_in(done.stdout)) in models_of(blockelim.read_formula(EDGES / name)._problem)


@needs("z3")
def test_a_solver_that_would_not_see_them_is_refused():
    assert "would not see the `x` lines" in run("solve", EDGES / "xor.cnf").stderr
    done = run("solve", EDGES / "at-least.knf", "--command", "z3 -dimacs {}")
    assert done.returncode == 1 and "does not heed `k` lines" in done.stderr
    with pytest.raises(blockelim.InputError, match="cannot hold `x` lines"):
        blockelim.simplify(blockelim.read_formula(EDGES / "xor.cnf")).to_pysat()


def test_the_fast_path_reads_what_the_slow_one_does():
    """Capital letters are never scanned."""
    rng, ends = random.Random(0), [" 0\n"] * 5 + [" 0 ", "\t0\n", " 0c note\n", "  00\n"]
    numbers = ["1", "-2", "37", "-999999999", "1073741823", "+4", "005", "6.0"]
    text = "".join(
        rng.choice(["x", "x ", "k 2 ", "k -1 ", "k 0 ", "g 1 ", "e ", ""])
        + " ".join(rng.choices(numbers, k=rng.randint(1, 3)))
        + rng.choice(ends)
        for _ in range(2000)
    )
    fast, slow = (read("p knf 1073741823 2000\n" + t)._problem for t in (text, text.upper()))
    assert list(fast.carried) == list(slow.carried) and list(fast) == list(slow)
    assert len(fast) + len(fast.carried) == 2000
    assert list(pickle.loads(pickle.dumps(fast)).carried) == list(fast.carried)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x 1 0\nx 1 2\n", "line 2: the `x` line does not end in 0"),
        ("x 1 0\nx 0\n", "line 2: the `x` line has no literal"),
        ("x 1 0\nx 1073741824 0\n", "where a literal should be"),
        ("x 1 0\n1 x 2 0\n", "stands between the clauses"),
        ("g 1 2 0\ng 1 0\n", "no guard"),
        ("p inccnf\nx 1 0\na 1 0\nx 2 0\n", "put all `a` lines last"),
        ("a 1 2 0\na -1 0\n", "cubes need `p inccnf`"),
        ("h 1 2 0\no1 4 -1 0\no2 3 -2 0\n", "MCNF"),
        ("o1 4 -1 0\n", "MCNF"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(blockelim.InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("p cnf 3 1\nk 2 1 2 3 0", "reads them as clauses"),
        ("p knf 3 2\nk 1 1 3 0\nk 2 1 1 3 0", "repeated variable, so .* 'k 2 1 1 3 0'"),
        ("p knf 3 1\ng 2 2 1 -1 3 0", "repeated variable"),
        ("p knf 3 1\nk 0 1 2 0", "a bound below 1"),
    ],
)
def test_what_a_solver_of_knf_would_misread_is_named(text, doubt):
    (warning,) = read(text).warnings
    assert re.search(doubt, warning)


@pytest.mark.parametrize("preserve", ["satisfiability", "count"])
@pytest.mark.parametrize("line", ["k 3 7 7 9 0", "k 8 7 9 0", "g 8 7 9 0"])
def test_no_bound_exceeds_the_dense_variables(line, preserve):
    text = f"p knf 9 3\n1 0\n-1 2 0\n{line}\n"
    result = blockelim.simplify(read(text), preserve=preserve, renumber=True)
    blockelim.write_formula(result, "out")
    reduced = blockelim.read_formula("out")._problem
    before, after = models_of(read(text)._problem), models_of(reduced)
    assert next(iter(reduced.carried)).bound <= reduced.variable_count
    assert len(after) == len(before) if preserve == "count" else bool(after) == bool(before)


@needs_built("ccdcl")
@pytest.mark.parametrize("lines", ["1 2 0|g 2 5 1 2 3 0|-5 0", "e 1 2 0|k 2 1 2 3 0|-4 1 0"])
def test_cardinality_cdcl(lines):
    Path("in").write_text("p knf 5 3\n" + lines.replace("|", "\n") + "\n")
    done = shell(
        "blockelim simplify in --renumber -o out; ccdcl out | blockelim extend out.stack --check in"
    )
    assert done.returncode == 10 and "the model is checked" in done.stderr


@needs("cryptominisat5")
def test_a_count_keeps_the_spelling_of_its_projection():
    Path("in").write_text("c ind 1 2 0\np cnf 6 4\n1 5 0\n-5 2 0\n3 4 6 0\nx1 2 3 4 0\n")
    done = shell("blockelim simplify in --preserve count -o out; cryptominisat5 --maxsol 99 out")
    assert done.stdout.count("s SATISFIABLE") == 3
