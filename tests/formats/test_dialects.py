"""Files and answers in the dialects of other tools, as users have reported them."""

import lzma
import random
import re
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

import pytest
from circuits import truth
from dense import VARIABLES, projected_models, random_qbf
from judges import verify_through_files
from pysat.solvers import SolverNames
from support import CLEAN, INPUTS, dense_formula, dimacs, lines_of, needs, read, run

import blockelim
from blockelim.solving import backends, embedded

REPORTED = INPUTS / "reported"
GATE = "-4 1 0\n-4 2 0\n4 -1 -2 0\n3 4 0\n"
BLOCKED = "4 -1 -2 0\n"


def reduced_text(text, **options):
    result = blockelim.eliminate(read(text), **options)
    verify_through_files(result)
    blockelim.write_formula(result, "out")
    return Path("out").read_text()


@pytest.mark.parametrize("name", ["weights-line", "weights-line-typed", "w-lines"])
def test_weights_freeze_every_variable(name):
    text = (REPORTED / f"{name}.cnf").read_text()
    assert reduced_text(text) == text
    assert reduced_text(text, ignore_projection=True) == "p cnf 4 0\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", " \t\n"])
@pytest.mark.parametrize(
    "name",
    [
        "maximised",
        "shifted",
        "cr-projection",
        "vp-projection",
        "header-counts-shown",
        "weight-outside-projection",
    ],
)
def test_projections_are_frozen_and_carried(name, ending):
    text = (REPORTED / f"{name}.cnf").read_text()
    expected = text.replace(BLOCKED, "").replace("cnf 4 4", "cnf 4 3")
    expected = re.sub("(c ind.*\n)(p cnf.*\n)", r"\2\1", expected)
    assert reduced_text(text.replace("\n", ending)) == expected
    assert reduced_text(text, ignore_projection=True) == "p cnf 4 0\n"


@pytest.mark.parametrize(
    ("lines", "frozen"),
    [
        (["c ind 5 0", "c weights .5 .5 1e-1 0.9"], [1, 2, 5]),
        (["c p show 5 0", "w\t2\t0.3", "w -3 0.5 0"], [2, 3, 5]),
        (["cr 1 0", "CR\t2 0", "C  Max 4 0", "c max 6 0"], [1, 2, 4, 6]),
        (["vp 1 2 0", "vp 3 0", "c p weight -6 1/3 0"], [1, 2, 3, 6]),
        (["c max 1 0"], VARIABLES),
        (["c MUST SHIFT BY 2"], VARIABLES),
    ],
)
def test_counting_lines_may_stand_anywhere(lines, frozen):
    for seed in range(25):
        rng = random.Random(seed)
        clauses = dense_formula(rng)
        rows = dimacs(clauses).splitlines()
        for line in lines:
            rows.insert(rng.randint(0, len(rows)), line)
        assert set(lines) <= set(reduced_text("\n".join(rows)).splitlines())
        kept = list(blockelim.read_formula("out"))
        assert kept == blockelim.eliminate(clauses, frozen=frozen).clauses
        assert projected_models(kept, frozen) == projected_models(clauses, frozen)


@pytest.mark.parametrize(
    "line", ["c max 5 clauses", "c weights are 1", "created 1 0", "c 1 2 0", "c seed 0", "c a 1 20"]
)
def test_prose_is_only_a_comment(line):
    formula = read(f"{line}\np cnf 4 4\n{GATE}")
    assert (formula._problem.counting.lines, formula.warnings) == ([], [])


def test_an_unknown_list_is_pointed_out_once():
    text = (REPORTED / "unknown-list.cnf").read_text() + "c outputs " + "2 " * 500 + "0\n"
    warning, end = run("-q", given=text).stderr.split("\n")
    assert "'c outputs'" in warning and "--freeze" in warning and end == ""


def test_a_solver_gets_no_line_that_it_cannot_read():
    done = run("solve", REPORTED / "vp-projection.cnf", "--command", "sh -c 'cat >&2; echo UNSAT'")
    assert "p cnf 4 3\n-4 1 0\n" in done.stderr


def test_a_comment_may_touch_the_zero():
    assert list(blockelim.read_formula(REPORTED / "comment-on-zero.cnf")) == [[1, 2], [-1, 3]]
    assert list(read("p cnf 2 1\ne 1 0c outer\n1 2 0C 1 0\n")) == [[1, 2]]


def test_lzma_with_any_header():
    assert len(blockelim.eliminate(read_reported("small-dictionary.cnf.lzma")).clauses) == 7
    for size, lc, lp, pb in [(4096, 0, 0, 0), (5000, 4, 0, 4), (3 << 16, 1, 3, 1)]:
        filters = [{"id": lzma.FILTER_LZMA1, "dict_size": size, "lc": lc, "lp": lp, "pb": pb}]
        data = lzma.compress(CLEAN.read_bytes(), lzma.FORMAT_ALONE, filters=filters)
        assert list(read(data)) == list(blockelim.read_formula(CLEAN))
    with pytest.raises(blockelim.InputError, match=r"lc \+ lp"):
        read(b"\x08" + data[1:])


def read_reported(name, **options):
    return blockelim.read_formula(REPORTED / name, **options)


def test_an_empty_list_freezes_nothing():
    done = run(CLEAN, "-q", "--freeze", "")
    assert (done.stdout, done.stderr) == (run(CLEAN).stdout, "")


@pytest.mark.parametrize(
    ("name", "cost"), [("soft-only.txt", 2), ("decimal-weights.wcnf", 0.5), ("huge-top.wcnf", 2)]
)
def test_optima(name, cost):
    done = run("solve", "--kind", "wcnf", given=(REPORTED / name).read_text())
    assert (done.returncode, done.stdout.splitlines()[0]) == (30, f"o {cost}")


def test_every_command_takes_the_kind():
    path, kind = REPORTED / "soft-only.txt", ("-q", "--kind", "wcnf")
    for words, status in [
        ((path, "-o", "out"), 0),
        (("verify", path, "out", "out.stack"), 0),
        (("explain", path, "--clause", 1), 0),
        (("extend", "out.stack", "--check", path), 10),
    ]:
        done = run(*words, *kind, given="o 2\nv 00\n")
        assert (done.returncode, done.stderr) == (status, "")
    assert read("3 1 0\n", "a.wcnf", kind="cnf").kind == "cnf"


@pytest.mark.parametrize(
    ("name", "kind", "message"),
    [
        ("small.wcnf", "cnf", "the header is `p wcnf`"),
        ("small.wcnf", "qdimacs", "the header is `p wcnf`"),
        ("false.qdimacs", "cnf", "has quantifiers"),
        ("small.wcnf", "maxsat", "not a kind"),
        ("negative-weight.wcnf", None, "line 2: found the negative weight '-3'"),
    ],
)
def test_refused_formulas(name, kind, message):
    with pytest.raises(blockelim.InputError, match=message):
        read_reported(name, kind=kind)


def test_a_cnf_header_in_a_wcnf_file_is_pointed_out():
    (warning,) = read_reported("unweighted.wcnf").warnings
    assert "`p cnf`, so this is read as CNF" in warning


def test_weights_are_exact():
    top = 2**64 - 1
    text = f"p wcnf 1 4 {top}\n{top} 1 0\n0.1 -1 0\n0.2 -1 0\n{top - 1} 1 0\n"
    assert reduced_text(text) == text
    assert run("solve", given=text).stdout.startswith("o 0.3\n")
    assert extend("given.cnf", f"o {0.1 + 0.2}\nv 1\n").stdout.startswith("o 0.3\n")
    assert Path("s").read_text().startswith("blockelim stack 1\n")
    assert "its model costs 0.3" in extend("given.cnf", "o 0.31\nv 1\n").stderr
    assert read(".5e-1 1 0\n", "a.wcnf")._problem.clauses.weight_of(0) == Fraction(1, 20)
    with pytest.raises(blockelim.InputError, match="past the limit"):
        read(f"p wcnf 1 0 {top + 1}\n")


def extend(formula, answer, *options):
    blockelim.save_stack(blockelim.eliminate(blockelim.read_formula(formula)).stack, "s")
    return run("extend", "s", *options, given=answer)


@pytest.mark.parametrize(
    ("answer", "formula", "status", "expected"),
    [
        ("z3-model.txt", "small.wcnf", 10, "o 2\ns SATISFIABLE\nv 1 -2 0\n"),
        ("z3-cost.txt", "small.wcnf", 1, "Z3 prints one with -model"),
        ("cost-only.txt", "small.wcnf", 0, "s UNKNOWN\n"),
        ("spaced-bits.txt", "three.wcnf", 30, "o 2\ns OPTIMUM FOUND\nv 110\n"),
        ("comment-unknown.txt", CLEAN, 0, "s UNKNOWN\n"),
        ("partial-refutation.txt", "false.qdimacs", 20, "s cnf 0 3 3\nV -1 0\n"),
        ("comment-verdict.txt", "false.qdimacs", 20, "s cnf 0 3 3\n"),
        ("sat\n(define-fun k!1 () Bool\n  tr", "small.wcnf", 1, "cut short"),
        ("sat\n(define-fun k!2 () Bool\n  true)\n", "small.wcnf", 1, "cut short"),
        ("o 4\nv 01\no 2\n", "small.wcnf", 10, "o 4\ns SATISFIABLE\nv 01\n"),
        ("[0, 0, 1]\n", "three.wcnf", 10, "o 7\ns SATISFIABLE\nv 001\n"),
        ("v 1 1\n", "three.wcnf", 1, "cut short"),
        ("v 1 1 1 1 1 0\n", CLEAN, 1, "zeros and ones"),
        ("c Satisfiable\n", "false.qdimacs", 10, "s cnf 1 3 3\n"),
        ("c Satisfiable\ns cnf 0 3 3\n", "false.qdimacs", 20, "s cnf 0 3 3\n"),
    ],
)
def test_answers(answer, formula, status, expected):
    text = (REPORTED / answer).read_text() if answer.endswith(".txt") else answer
    done = extend(REPORTED / formula, text)
    assert done.returncode == status, done.stderr
    assert expected in done.stderr if status == 1 else done.stdout == expected


def test_a_model_with_two_readings():
    Path("in").write_text("p wcnf 10 4 9\n9 2 0\n3 -2 0\n1 1 0\n1 -1 0\n")
    assert "ambiguous" in extend("in", "v 1 10 0\n").stderr
    as_bits = "o 4\ns SATISFIABLE\nv 1100000000\n"
    assert extend("in", "o 4\nv 1 10 0\n").stdout == as_bits
    assert extend("in", "v 1 10 0\n", "--check", "in").stdout == as_bits
    assert extend("in", "o 1\nv 1 10 0\n").stdout.endswith(" -9 10 0\n")


@needs("z3")
@pytest.mark.parametrize(
    ("text", "cost"), [((REPORTED / "three.wcnf").read_text(), 2), ("p wcnf 1 1 9\n3 1 0\n", 0)]
)
def test_z3_solves_maxsat(text, cost):
    done = run("solve", "--command", "z3 -wcnf -model {}", given=text)
    assert done.stdout.startswith(f"o {cost}\n"), done.stderr


def test_maplesat_with_no_clause():
    assert run("solve", REPORTED / "no-clauses.cnf", "--solver", "maplesat").returncode == 10
    assert run("solve", "--solver", "maplesat", given="h 1 0\n4 0\n").stdout.startswith("o 4\n")


@pytest.mark.parametrize("choice", [name for name in vars(SolverNames) if name[0] != "_"])
def test_a_solver_that_is_taken_does_the_job(choice):
    name = backends.solver_name(choice)
    if backends.why_unfit(name, for_maxsat=False):
        pytest.skip("not installed")
    assert embedded.solve_sat(read("1 0\n-1 2 0\n")._problem, name) == [1, 2]
    if not backends.why_unfit(name, for_maxsat=True):
        formula = read("h 1 2 3 0\n2 -1 0\n1 -2 0\n2 -3 0\n")
        assert embedded.solve_maxsat(formula._problem, name) == [-1, 2, -3]


def test_an_unfit_solver_is_refused_before_the_elimination():
    done = run("solve", REPORTED / "small.wcnf", "--solver", "lingeling")
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "cannot solve MaxSAT" in done.stderr


def test_a_qbf_is_written_as_the_standard_asks():
    for seed in range(300):
        order, clauses = random_qbf(random.Random(seed))
        text = reduced_text(f"p cnf 6 {len(clauses)}\na 0\n{lines_of(order + clauses)}")
        shape = r"p cnf (\d+) (\d+)\n((?:[ae](?: [1-9])+ 0\n)+)((?:(?:-?[1-9] )+0\n)+)"
        variables, count, prefix, matrix = re.fullmatch(shape, text).groups()
        blocks = [line.split()[:-1] for line in prefix.splitlines()]
        kept = [list(map(int, line.split()[:-1])) for line in matrix.splitlines()]
        new_order = [(block[0], int(name)) for block in blocks for name in block[1:]]
        names = sorted(name for _, name in new_order)
        assert names == sorted({abs(number) for clause in kept for number in clause})
        assert names[-1] <= int(variables) and len(kept) == int(count)
        assert blocks[-1][0] == "e" and all(a[0] != b[0] for a, b in pairwise(blocks))
        assert truth(new_order, kept) == truth(order, clauses)


@pytest.mark.parametrize(
    ("old", "new"), [("e 3", "a 3"), ("\n3 0", "\n-3 0"), ("e 1 0\na 2", "a 2 0\ne 1")]
)
def test_verify_checks_the_shape_of_a_qbf(old, new):
    Path("in").write_text("p cnf 2 2\ne 1 0\na 2 0\n1 2 0\n-1 -2 0\n")
    run("in", "-o", "out")
    assert run("verify", "in", "out", "out.stack").returncode == 0
    Path("out").write_text(Path("out").read_text().replace(old, new))
    assert run("verify", "in", "out", "out.stack").returncode == 1
