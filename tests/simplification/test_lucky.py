"""Lucky assignments, and a model that stands for the formula."""

import random
from dataclasses import replace
from pathlib import Path

import pytest
from circuits import cnf_text
from drat import is_valid_drat
from logs import Run
from simplifying import all_but, extended, through_files
from support import is_model, lines_of, run

import blockelim
from blockelim.simplification.limits import Effort, Limits

ALONE = all_but("lucky")
SOME_TRUE = [[1, 2, 3], [-1, -2], [-2, -3], [2, -3, 4], [3, 4]]


def model_after(variables, clauses, **settings):
    text = cnf_text(variables, clauses)
    reduced, stack, _ = through_files(text, ALONE, random.Random(0), **settings)
    return None if len(reduced) else extended(stack, [])


def test_a_value_that_fails_at_once_is_turned():
    clauses = [[1, 2], [1, -2], [-3, 4], [-3, -4], [5, 6], [5, -6], [-7, 8], [-7, -8]]
    assert is_model(model_after(8, clauses), clauses)


def test_each_order_and_sign_is_tried():
    """Two values of the first variables lead into a core that no propagation refutes."""
    core = [[a, b] for a in (3, -3) for b in (4, -4)]
    for traps in ([[1, 2]], [[1, 2], [-1, -2], [5, 6]], [[1, 2], [-1, -2], [-5, -6]]):
        clauses = [trap + clause for trap in traps for clause in core]
        assert is_model(model_after(6, clauses), clauses)
    traps = [[1, 2], [-1, -2], [5, 6], [-5, -6]]
    assert model_after(6, [trap + clause for trap in traps for clause in core]) is None


def test_a_long_clause_costs_linear_steps():
    clauses = [list(range(1, 3001)), list(range(-3000, 0))]
    assert is_model(model_after(3000, clauses, limits=Limits(least_literals=0)), clauses)
    assert model_after(3000, clauses, limits=Limits(lucky=Effort(0))) is None


@pytest.mark.parametrize(
    "options", [{"frozen": [4]}, {"preserve": "count"}, {"preserve": "models"}]
)
def test_it_is_off_where_more_than_one_model_matters(options):
    assert blockelim.simplify(SOME_TRUE).stats.applied["lucky"] == 1
    assert not blockelim.simplify(SOME_TRUE, **options).stats.applied.get("lucky")


def test_a_drat_checker_accepts_each_step(in_empty_folder):
    Path("in.cnf").write_text(cnf_text(4, SOME_TRUE))
    assert "lucky 1" in run("simplify", "in.cnf", "-o", "out", "--proof", "proof").stderr
    assert is_valid_drat("in.cnf", "proof", refutes=False)


def test_verify_holds_the_model_against_the_clauses():
    steps = [[3], [-3, 1, 2], ["d", 1, 2], [-3, -1, -2], ["d", -1, -2], ["d", 3], [-3]]
    steps += [["d", -3, 1, 2], ["d", -3, -1, -2], ["d", -3]]

    def carrying(model):
        entries = [(2, [3], f"f 3 {model}"), (5, [-3], "r -3")]
        return Run([[1, 2], [-1, -2]], lines_of(steps), [], entries, added=1)

    assert carrying("1 -2").flaw() is None
    for model in ("1 2", "1", "1 -2 2", "1 -2 -3"):
        assert carrying(model).flaw()
    assert "frozen" in replace(carrying("1 -2"), frozen=[2]).flaw()
    assert "unknown" in carrying("1 -2 7").flaw()


def test_a_blocked_clause_of_an_added_variable_needs_no_model():
    steps = lines_of([[3, -1], [-3, 1], ["d", -3, 1], ["d", 3, -1]])
    entries = [(0, [-3, 1], "f -3"), (1, [3, -1], "f 3")]
    assert Run([[1, 2]], steps, [[1, 2]], entries, added=1).flaw() is None
