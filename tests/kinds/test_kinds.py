"""Frozen variables, projections, MaxSAT and QBF keep what they promise."""

import random
from pathlib import Path

import pytest
from circuits import truth
from dense import VARIABLES, projected_models, random_qbf
from judges import verify_through_files
from pysat.formula import CNF
from support import CLEAN, EXAMPLES, dense_formula, dimacs, lines_of, needs, read, run, shell

import blockelim
from blockelim.kinds.qbf import outermost_values
from blockelim.reconstruction.model import Model
from blockelim.theory.logic import assignments

SEEDS = range(150)


@pytest.mark.parametrize("notion", ["bc", "set", "sup", "s", "rs", "at", "abc", "rat", "all"])
def test_projected_models_stay_the_same(notion):
    removed = 0
    for seed in SEEDS:
        rng = random.Random(seed)
        clauses, shown = dense_formula(rng), rng.sample(VARIABLES, rng.randint(0, 4))
        result = blockelim.eliminate(read(f"c ind {lines_of([shown])}{dimacs(clauses)}"), notion)
        assert result.clauses == blockelim.eliminate(clauses, notion, frozen=shown).clauses
        assert projected_models(result.clauses, shown) == projected_models(clauses, shown)
        verify_through_files(result)
        removed += len(result.stack)
    assert removed > 100


@pytest.mark.parametrize(
    "freeze",
    [["1-3,6"], ["1 2 3", "6"], ["list"], ["shown"], ["6", "1..3"], ["1-3,6-1000000000"]],
    ids=repr,
)
def test_ways_to_freeze(freeze):
    Path("list").write_text("c inputs\n1 2 0\n3, 6  # outputs\n")
    Path("shown").write_text("c ind 1 2 0\nc p show 3 6 0\nc 4 is free\n")
    expected = blockelim.eliminate(blockelim.read_formula(CLEAN), frozen=[1, 2, -3, 6]).clauses
    done = run(CLEAN, *(word for value in freeze for word in ("--freeze", value)))
    assert done.stdout == dimacs(expected) != run(CLEAN).stdout


def test_a_file_that_freezes_nothing_is_pointed_out():
    Path("list").write_text("c 1 2 3\n")
    assert "list names no variable" in run(CLEAN, "-q", "--freeze", "list").stderr


@pytest.mark.parametrize(
    "text", ["p cnf 2 1\n1 2 0\n%\nc ind 1 2 0\n0\n", "p cnf 2 1\ne 1\nc ind 1 2 0\n2 0\n1 2 0\n"]
)
def test_a_projection_in_an_odd_place(text):
    assert read(text)._problem.counting.shown == [1, 2]


def test_the_projection_of_a_pysat_formula():
    formula = CNF(from_string="c ind 1 2 0\np cnf 3 2\n1 2 0\n2 3 0\n")
    assert blockelim.eliminate(formula).clauses == [[1, 2]]
    assert blockelim.eliminate(formula, ignore_projection=True).clauses == []


def test_counting_lines_are_found_anywhere_and_carried():
    text = "c p show 1 0\nc t pwmc\np cnf 3 2\n1 2 0\nc p weight 1 1/4 0\n2 3 0\nc p show 2 0"
    carried = "c p show 1 0\nc p weight 1 1/4 0\nc p show 2 0\n"
    assert run(given=text).stdout == f"c t pwmc\np cnf 3 1\n{carried}1 2 0\n"
    assert run("--ignore-projection", given=text).stdout == "p cnf 3 0\n"


@pytest.mark.parametrize("line", ["c t mc", "c t wmc", "c t pmc", "c p weight 1 0.5 0"])
def test_an_unprojected_count_is_kept(line):
    formula = read(f"{line}\np cnf 3 3\n1 2 0\n1 2 3 0\n3 -3 0\n")
    assert blockelim.eliminate(formula).clauses == [[1, 2], [1, 2, 3]]
    assert blockelim.eliminate(formula, "all").clauses == [[1, 2]]


def test_a_bad_projection_is_refused():
    with pytest.raises(blockelim.InputError, match="line 2: found 'x'"):
        read("p cnf 2 1\nc ind 1 x 0\n1 2 0\n")


def cost(model, formula):
    """`None` if a hard clause is false."""
    false = [place for place, clause in enumerate(formula) if model.isdisjoint(clause)]
    if all(map(formula._problem.clauses.is_soft, false)):
        return sum(map(formula._problem.clauses.weight_of, false))


@pytest.mark.parametrize("notion", ["bc", "set", "sup", "all"])
def test_maxsat_models_extend_at_no_higher_cost(notion):
    for seed in SEEDS:
        rng = random.Random(seed)
        rows = [[rng.choice(["h", 0, 1, 2, 2**63 - 1]), *c] for c in dense_formula(rng)]
        formula = read(lines_of(rows), "given.wcnf")
        reduced, stack = verify_through_files(blockelim.eliminate(formula, notion))
        for model in assignments(range(1, formula.variable_count + 1)):
            if (before := cost(model, reduced)) is not None:
                extended = frozenset(stack.extend(model))
                assert cost(extended, formula) == cost(extended, reduced) <= before


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("p wcnf 2 4 9\n9 1 0\n3 -1 0\n3 -1 0\n12 2 0\n", "p wcnf 2 3 9\n9 1 0\n3 -1 0\n3 -1 0\n"),
        ("p wcnf 2 3\n1 1 0\n2 -1 0\n3 2 0\n", "p wcnf 2 2\n1 1 0\n2 -1 0\n"),
        (f"{2**63 - 1} 1 0\n4 0\nh -1 0\n", f"c MaxSAT instance\n{2**63 - 1} 1 0\n4 0\nh -1 0\n"),
        ("h 1 0\n", "c MaxSAT instance\n"),
        ("5 1 0\n" * 60_000 + "h -1 0\n", "c MaxSAT instance\n" + "5 1 0\n" * 60_000 + "h -1 0\n"),
    ],
    ids=range(5),
)
def test_wcnf_passes_through(text, kept):
    assert run(given=text).stdout == run(given=kept).stdout == kept


@pytest.mark.parametrize(
    ("name", "kind"), [("a.wcnf", "wcnf"), ("a.WCNF.gz", "wcnf"), ("a.wcnf.cnf", "cnf")]
)
def test_the_name_decides_where_the_content_cannot(name, kind):
    assert read("3 1 0\n", name).kind == kind


def test_a_wcnf_file_may_hold_only_comments():
    formula = read("c nothing is left\n", "given.wcnf")
    assert (formula.kind, len(formula)) == ("wcnf", 0)


def test_wcnf_that_may_be_cut_short_is_refused():
    with pytest.raises(blockelim.InputError, match="ends in a weight"):
        read("h 1 0\n5", relaxed=True)
    with pytest.raises(blockelim.InputError, match="--relaxed"):
        read("h 1 0\n5 -1")
    assert list(read("h 1 0\n5 -1", relaxed=True)) == [[1], [-1]]


@pytest.mark.parametrize(
    ("answer", "status", "output"),
    [
        ("o 5\no 3\ns OPTIMUM FOUND\nv 10\n", 30, "o 3\ns OPTIMUM FOUND\nv 1011\n"),
        ("s OPTIMUM FOUND\no 3\nv 1 -2\n", 30, "o 3\ns OPTIMUM FOUND\nv 1 -2 3 4 0\n"),
        ("o 8\nv 00\no 5\nv 01\ns SATISFIABLE\n", 10, "o 5\ns SATISFIABLE\nv 0111\n"),
        ("s UNSATISFIABLE\n", 20, "s UNSATISFIABLE\n"),
        ("o 4\ns UNKNOWN\n", 0, "s UNKNOWN\n"),
        ("o 5\ns UNKNOWN\nv 01\n", 0, "o 5\ns UNKNOWN\nv 0111\n"),
        ("o 5\nv -1 2\no 3\nv 1 -2\ns OPTIMUM FOUND\n", 30, "o 3\ns OPTIMUM FOUND\nv 1 -2 3 4 0\n"),
        ("o 3\ns OPTIMUM FOUND\nv 1\nv 0\n", 30, "o 3\ns OPTIMUM FOUND\nv 1011\n"),
        ("s cnf 1 4 5\n", 1, ""),
        ("o 3\ns OPTIMUM FOUND\nv 1\n", 1, ""),
        ("o 2\ns OPTIMUM FOUND\nv 10\n", 1, ""),
        ("o 3\ns OPTIMUM FOUND\n", 1, ""),
        ("s SATISFIABLE\nv 11\n", 1, ""),
    ],
)
def test_maxsat_answers(answer, status, output):
    run(EXAMPLES / "maxsat.wcnf", "--stack", "s")
    done = run("extend", "s", "--check", EXAMPLES / "maxsat.wcnf", given=answer)
    assert (done.returncode, done.stdout) == (status, output)


@pytest.mark.parametrize(
    ("text", "status", "start"),
    [
        ((EXAMPLES / "maxsat.wcnf").read_text(), 30, "o 3\n"),
        ("h 1 0\n0 -1 0\n7 0\n2 -1 0\n2 -1 0\n", 30, "o 11\n"),
        ("h 1 0\n3 2 0\n", 30, "o 0\n"),
        ("h 1 0\n" + f"{2**63 - 1} -1 0\n" * 3, 30, f"o {3 * (2**63 - 1)}\n"),
        ("h 1 0\nh -1 0\n3 1 0\n2 -1 0\n", 20, "s UNSATISFIABLE\n"),
    ],
)
def test_solving_maxsat(text, status, start):
    done = run("solve", given=text)
    assert (done.returncode, done.stdout[: len(start)]) == (status, start), done.stderr


@pytest.mark.parametrize(("file", "notion"), [("maxsat.wcnf", "s"), ("qbf.qdimacs", "bc,rat")])
def test_unsound_notions_are_refused(file, notion):
    done = run(EXAMPLES / file, "--notion", notion)
    assert (done.returncode, done.stdout, "not sound" in done.stderr) == (1, "", True)


@pytest.mark.parametrize("notion", ["bc", "set", "sup", "s", "at", "all"])
def test_truth_and_outermost_values_of_a_qbf(notion):
    seen = set()
    for seed in range(300):
        rng = random.Random(seed)
        order, clauses = random_qbf(rng)
        free = order[0][0] == "e" and rng.random() < 0.5
        text = f"p cnf 6 {len(clauses)}\n" + lines_of([*order[free:], *clauses])
        result = blockelim.eliminate(read(text), notion)
        _, stack = verify_through_files(result)
        kept, is_true = result.clauses, truth(order, clauses)
        assert truth(order, kept) == is_true
        quantifier, outermost = stack._record.outermost
        inner = [pair for pair in order if pair[1] not in outermost]
        for values in assignments(outermost):
            if truth(inner, kept, values) == is_true == (quantifier == "e"):
                given = Model(6)
                for literal in values:
                    given.give(literal)
                extended = frozenset(outermost_values(given, is_true, stack._record))
                assert truth(inner, clauses, extended) == is_true
                seen.add(is_true)
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("answer", "status", "output", "warns"),
    [
        ("s cnf 1 3 2\nV 1 0\n", 10, "s cnf 1 3 4\nV 1 0\nV 2 0\n", False),
        ("SAT\n", 10, "s cnf 1 3 4\n", False),
        ("s cnf 1 3 2\nV -2 0\n", 10, "s cnf 1 3 4\n", True),
        ("s cnf 0 3 2\nV 1 0\n", 20, "s cnf 0 3 4\n", True),
        ("s SATISFIABLE\nv \n", 1, "", False),
        ("s SATISFIABLE\nv 1 2 3 0\n", 1, "", False),
        ("s cnf -1 3 2\n", 0, "s cnf -1 3 4\n", False),
    ],
)
def test_qbf_answers(answer, status, output, warns):
    Path("in").write_text("p cnf 3 4\ne 1 2 0\na 3 0\n1 3 0\n-1 2 0\n-1 -3 2 0\n1 -3 0\n")
    run("in", "--stack", "s", "--freeze", 1)
    done = run("extend", "s", given=answer)
    assert (done.returncode, done.stdout, "dropped" in done.stderr) == (status, output, warns)


@needs("depqbf")
def test_depqbf_takes_an_empty_matrix():
    qbf = EXAMPLES / "qbf.qdimacs"
    assert run(qbf).stdout == "p cnf 4 1\ne 4 0\n4 0\n"
    done = shell(f"blockelim '{qbf}' --stack s | depqbf --qdo | blockelim extend s")
    assert (done.returncode, done.stdout) == (10, "s cnf 1 3 4\nV 1 0\n")
    assert run("solve", qbf, "--command", "depqbf --qdo").stdout == done.stdout


@needs("depqbf")
def test_depqbf_takes_what_is_left_of_random_formulas():
    sizes = set()
    for seed in range(150):
        rng = random.Random(seed)
        order, clauses = random_qbf(rng)
        result = blockelim.eliminate(read(f"p cnf 6 {len(clauses)}\n{lines_of(order + clauses)}"))
        blockelim.write_formula(result, "out")
        assert shell("depqbf --qdo out").returncode == (10 if truth(order, clauses) else 20)
        sizes.add(len(result.clauses))
    assert {0, 2, 3} <= sizes


def test_a_variable_is_quantified_once():
    with pytest.raises(blockelim.InputError, match="line 3: variable 1 is quantified twice"):
        read("p cnf 1 1\na 1 0\ne 1 0\n1 0\n")


def test_numbers_of_every_length_are_printed_right():
    weights = [10**power + step for power in range(19) for step in (-1, 0, 1)] + [2**63 - 1]
    text = "c MaxSAT instance\n" + "".join(f"{w} -{w % 2**30 or 1} 0\n" for w in weights)
    assert run("--notion", "t", given=text).stdout == text
