"""A counted variable may be forgotten just if it is defined, as enumeration tells."""

import random
from collections import Counter
from dataclasses import replace
from itertools import product

import pytest
from logs import Run
from support import dense_formula, is_model

from blockelim.verification import definitions

# The gate 1 = 2 and 3 is forgotten, and then eliminated.
GATE = Run(
    original=[[-1, 2], [-1, 3], [1, -2, -3], [1, 4]],
    proof="2 4 0\n3 4 0\nd 4 1 0\nd -1 2 0\nd -1 3 0\nd 1 -2 -3 0\n",
    reduced=[[2, 4], [4, 3]],
    entries=[
        (0, [1, 4], "r 1"),
        (1, [-1, 2], "r -1"),
        (2, [-1, 3], "r -1"),
        (3, [1, -2, -3], "r 1"),
    ],
    counted=(1, 2, 3, 4),
    forgotten=[(1, 0)],
)


@pytest.mark.parametrize(
    ("change", "flaw"),
    [
        ({}, None),
        ({"counted": (1, 2), "frozen": (3,)}, None),
        ({"counted": (1, 2, 4)}, "forgets variable 1, but the other counted and frozen"),
        ({"counted": (2, 3, 4)}, "not a counted variable"),
        ({"counted": (2, 3, 4), "frozen": (1,)}, "not a counted variable"),
        ({"forgotten": []}, "entry 1 (line 3 of the proof): it flips 1"),
        ({"forgotten": [(1, 1)]}, "entry 1 (line 3 of the proof): it flips 1"),
        ({"forgotten": [(1, 0), (1, 0)]}, "not a counted variable"),
        ({"forgotten": [(1, 0), (77, 0)]}, "forgets variable 77, but it is not"),
        ({"forgotten": [(1, 0), (4, 4)]}, "forgets variable 4, but the other"),
        ({"forgotten": [(1, 0), (4, 5)]}, "ends before the stack forgets variable 4"),
    ],
)
def test_a_gate(change, flaw):
    found = replace(GATE, **change).flaw()
    assert flaw in found if flaw else found is None


def test_two_variables_cannot_define_each_other():
    run = Run([[1, -2], [-1, 2]], "", [[1, -2], [-1, 2]], counted=(1, 2), forgotten=[(2, 0)])
    assert run.flaw() is None
    assert "variable 1, but the other" in replace(run, forgotten=[(2, 0), (1, 0)]).flaw()


def test_a_forgotten_variable_may_be_substituted():
    run = Run([[1, 2], [1, -2]], "1 1 0\n", [[1, 2], [1, -2], [1]], counted=(1, 2))
    assert "touches variable 1" in run.flaw()
    assert replace(run, forgotten=[(1, 0)]).flaw() is None


def test_a_definition_beyond_any_neighbourhood():
    last = 2000
    chain = [[sign * v, -sign * (v + 1)] for v in range(1, last) for sign in (1, -1)]
    run = Run(chain, "", chain, counted=(1, 1000, last), forgotten=[(1, 0), (1000, 0)])
    assert run.flaw() is None
    assert f"variable {last}," in replace(run, forgotten=[*run.forgotten, (last, 0)]).flaw()


@pytest.mark.parametrize("neighbourhoods", [(), (2, 3), definitions.NEIGHBOURHOODS])
def test_it_passes_just_if_the_count_stays(neighbourhoods, monkeypatch):
    monkeypatch.setattr(definitions, "NEIGHBOURHOODS", neighbourhoods)
    outcomes = Counter()
    for seed in range(200):
        rng = random.Random(seed)
        clauses = dense_formula(rng)
        names = sorted({abs(literal) for clause in clauses for literal in clause})
        models = [m for m in product(*[(v, -v) for v in names]) if is_model(m, clauses)]
        shown = rng.sample(names, rng.randint(max(1, len(names) - 2), len(names)))
        run = Run(clauses, "", clauses, frozen=shown[:1], counted=shown[1:])

        def count(shown, models=models):
            return len({frozenset(n for n in model if abs(n) in shown) for model in models})

        for name in run.counted:
            longer = replace(run, forgotten=[*run.forgotten, (name, 0)])
            is_defined = count(set(shown) - {name}) == count(shown)
            assert (longer.flaw() is None) == is_defined, longer
            outcomes[is_defined] += bool(models)
            if is_defined:
                run, shown = longer, set(shown) - {name}
    assert min(outcomes[True], outcomes[False]) > 50, outcomes
