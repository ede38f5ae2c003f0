"""Small files where a fault would be silent, each with the real tool that reads the output."""

import shutil
from pathlib import Path

import pytest
from counters import PACKAGES, count
from pysat.formula import CNF
from pysat.solvers import Glucose3
from support import INPUTS, ROOT, needs, needs_built, read, run, shell

import blockelim

EDGES = INPUTS / "edges"
JOIN = "blockelim join out.stack first"


def enumerated(formula):
    """As PySAT's own enumerator does it: by the clauses, whatever the header says."""
    with Glucose3(bootstrap_with=formula) as solver:
        return sum(1 for _ in solver.enum_models())


@pytest.mark.parametrize("preserve", ["count", "models"])
def test_the_last_variables_count_though_no_clause_needs_them(preserve):
    source = EDGES / "free-at-end.cnf"
    Path("in").write_text(source.read_text().replace("p cnf 5", "p cnf 6"))
    for path, expected in ((source, 12), ("in", 24)):
        run("simplify", path, "--preserve", preserve, "-o", "out", "--proof", "proof")
        assert enumerated(CNF(from_file="out")) == expected
        assert run("verify", path, "out", "out.stack", "--proof", "proof").returncode == 0
    assert {count(counter, "out") for counter in PACKAGES} == {24}
    result = blockelim.simplify(blockelim.read_formula("in"), preserve=preserve)
    assert enumerated(result.to_pysat()) == 24


@pytest.mark.parametrize(
    ("flags", "counters"), [([], ["ganak"]), (["--ignore-projection"], PACKAGES)]
)
def test_a_line_that_may_name_a_support(flags, counters):
    source = EDGES / "ind-support.cnf"
    done = run("simplify", source, "--preserve", "count", *flags, "-o", "out", "--proof", "proof")
    assert ("only a counter that honours it" in done.stderr) == (not flags)
    assert {count(counter, "out") for counter in counters} == {46}
    assert run("verify", source, "out", "out.stack", "--proof", "proof").returncode == 0


@pytest.mark.parametrize(
    ("command", "is_said"),
    [("eliminate", True), ("simplify", True), ("simplify --preserve models", False)],
)
def test_any_run_that_takes_it_for_a_projection_says_so(command, is_said):
    done = run(*command.split(), EDGES / "ind-support.cnf")
    assert ("only a counter that honours it" in done.stderr) == is_said


@pytest.mark.parametrize("lines", ["c p show 1 0|c p show 2 4 0", "cr 1 2 4"])
def test_a_projection_becomes_one_line_that_d4_takes(lines):
    formula = read("p cnf 4 1\n1 2 3 0\n" + lines.replace("|", "\n"))
    blockelim.write_formula(blockelim.simplify(formula, preserve="count"), "out")
    assert Path("out").read_text().count("c p show") == 1 and count("d4", "out") == 8


def test_verify_takes_a_projection_that_was_respelt_for_d4():
    source = EDGES / "ind-support.cnf"
    run("simplify", source, "--preserve", "count", "-o", "out", "--proof", "proof")
    Path("out").write_text(Path("out").read_text().replace("c ind", "c p show"))
    assert run("verify", source, "out", "out.stack", "--proof", "proof").returncode == 0
    assert count("d4", "out") == 46


def test_a_projection_beyond_the_clauses_of_pysat():
    source = EDGES / "pysat-show-beyond-nv.cnf"
    for name, formula in {
        "one": CNF(from_file=str(source)),
        "other": read(source.read_text()),
    }.items():
        blockelim.write_formula(blockelim.simplify(formula, preserve="count"), name)
    assert Path("one").read_text() == Path("other").read_text()
    assert count("d4", "one") == pytest.approx(count("d4", source))


def test_pysat_forgets_the_header():
    source = EDGES / "pysat-unused-vars.cnf"
    for formula, expected in (
        (CNF(from_file=str(source)), 4),
        (blockelim.read_formula(source), 16),
    ):
        assert enumerated(blockelim.simplify(formula, preserve="count").to_pysat()) == expected
    assert "forgets the header" in (ROOT / "docs" / "library.md").read_text()


def test_a_stack_that_forgets_a_whole_projection():
    files = [EDGES / f"forged.{ending}" for ending in ("cnf", "out.cnf", "stack")]
    done = run("verify", *files, "--proof", EDGES / "forged.proof")
    assert done.returncode == 1 and "forgets a whole projection" in done.stderr


@pytest.mark.parametrize(
    ("name", "solver"),
    [
        pytest.param(
            "binary-with-comments.cnf", "cadical %s out /dev/stdout", marks=needs("cadical")
        ),
        pytest.param("kissat-stdout.cnf", "kissat %s out -", marks=needs_built("kissat")),
    ],
)
def test_a_proof_among_the_messages_of_its_solver(name, solver):
    run("simplify", EDGES / name, "-o", "out", "--proof", "first")
    done = shell(f"{solver % ''} | {JOIN} -o whole")
    if done.returncode != 0:
        assert "give it -q" in done.stderr and not Path("whole").exists()
        assert shell(f"{solver % '-q'} | {JOIN} -o whole").returncode == 0
    if shutil.which("drat-trim"):
        assert "s VERIFIED" in shell(f"drat-trim {EDGES / name} whole").stdout


@pytest.mark.parametrize("start", ["o proof DRUP", "%RUPD32 130 620  "])
def test_the_first_line_of_an_old_proof_is_skipped(start):
    run("simplify", EDGES / "kissat-stdout.cnf", "-o", "out", "--proof", "first")
    assert shell(JOIN, input=f"{start}\n0\n").stdout == Path("first").read_text() + "0\n"


@needs_built("cadical-2.2")
@pytest.mark.parametrize("name", ["LRAT", "FRAT", "VeriPB", "IDRUP"])
def test_other_formats_of_proof_are_named(name):
    run("simplify", EDGES / "kissat-stdout.cnf", "-o", "out", "--proof", "first")
    for form in ("true", "false"):
        done = shell(f"cadical-2.2 -q --{name.lower()} --binary={form} out second; {JOIN} second")
        assert done.returncode == 1 and f"not {name}" in done.stderr


@needs_built("dsr-trim")
def test_dsr_trim_takes_a_refutation_after_a_tautology():
    source = EDGES / "tautology.cnf"
    run("simplify", source, "-o", "out", "--proof", "proof", "--proof-format", "dsr")
    assert "s VERIFIED" in shell(f"dsr-trim {source} proof").stdout
    assert run("verify", source, "out", "out.stack", "--proof", "proof").returncode == 0


def test_a_header_with_no_counts():
    formula = blockelim.read_formula(EDGES / "header-no-counts.cnf")
    assert list(formula) == [[1, 3], [2, -3]] and "has no counts" in formula.warnings[0]


def test_a_comment_inside_a_clause():
    formula = blockelim.read_formula(EDGES / "comment-in-clause.cnf")
    assert list(formula) == [[1, -2, 3], [-1]] and formula.warnings == []
