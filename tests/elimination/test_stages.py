"""The ways in which a stage saves work lose no clause that they should find."""

import itertools
import random
from collections import Counter

import pytest
from judges import verify_through_files
from support import dense_formula, random_clause, run_interpreted

import blockelim
from blockelim.theory.blocking import is_blocked
from blockelim.theory.hierarchy import PROPERTIES
from blockelim.theory.logic import assignments, fixpoint, satisfies, variables


@pytest.mark.parametrize("seed", range(40))
def test_bc_with_long_clauses_hubs_and_literals_that_share_a_bit(seed):
    rng = random.Random(seed)
    clauses = [random_clause(rng, 12, rng.choice((2, 3, 4, 5, 9, 10))) for _ in range(30)]
    clauses += [[rng.choice((13, -13)), *random_clause(rng, 12, 7)] for _ in range(seed * 2)]
    names = rng.sample(range(1, 300, 16), 13)
    clauses = [[names[abs(n) - 1] * (n // abs(n)) for n in clause] for clause in clauses]
    result = blockelim.eliminate(clauses, "bc")
    assert result.clauses == fixpoint(clauses, is_blocked)
    verify_through_files(result)


def chain(first, last):
    return [[-variable, variable + 1] for variable in range(first, last)]


def test_a_reserve_too_small_for_full_checks_is_spread_over_all_clauses(monkeypatch):
    """The check of each branch walks the chain, and the shortcuts come last in the sweep."""
    monkeypatch.setattr("blockelim.elimination.loop.RESERVE", 50_000_000)
    near, far = [-1, 3], [-10, 150]
    branches = [[-variable, 20_000 + variable] for variable in range(1, 10_000)]
    result = blockelim.eliminate([near, far, *chain(1, 20_000), *branches], "at")
    assert result.clauses == chain(1, 20_000) + branches
    assert result.stats.undecided > 5000 and not result.stats.fixpoint


def test_a_skim_passes_over_a_hub(monkeypatch):
    monkeypatch.setattr("blockelim.elimination.loop.RESERVE", 0)
    hub = [[-1, variable] for variable in range(10, 10_000)]
    kept = [[-1, 2], [-2, 3], [-3, 4], [5, -2], [5, 6], [-6, 1], *hub]
    result = blockelim.eliminate([[-1, -2, 4], *kept], "at")
    assert [-1, -2, 4] not in result.clauses
    verify_through_files(result)


def test_a_chosen_effort_checks_in_full(monkeypatch):
    monkeypatch.setattr("blockelim.elimination.loop.RESERVE", 0)
    result = blockelim.eliminate([[-1, 2000], *chain(1, 2000)], "at", effort=10**6)
    assert result.clauses == chain(1, 2000) and result.stats.fixpoint


def test_skims_on_the_interpreted_source():
    """Only there can the limits be lowered until small formulas are skimmed."""
    run_interpreted("import test_stages; test_stages.judge_skims()", lowered={})


def judge_skims():
    from blockelim.elimination import loop, skimming_stage
    from blockelim.engines import propagator
    from blockelim.support import budget

    skimming_stage.SAMPLE_SIZE = 1
    propagator.CROWDED, propagator.SKIMMED_STEPS = 3, 5
    budget.SHARE = budget.SHARE_PER_LITERAL = loop.RESERVE_PER_LITERAL = 0
    outcomes = Counter()
    for seed, notion in itertools.product(range(120), ("at", "abc", "rat")):
        rng = random.Random(seed)
        clauses, frozen = dense_formula(rng), [1] * (seed % 2)
        loop.RESERVE = rng.choice((1, 100, 300, 1000, 3000))
        result = blockelim.eliminate(clauses, notion, frozen=frozen)
        kept = result.clauses
        verify_through_files(result)
        for model in assignments(variables(clauses)):
            if satisfies(model, kept):
                extended = frozenset(result.extend(model))
                assert satisfies(extended, clauses) and model & set(frozen) <= extended, seed
        has_property = PROPERTIES["AT" if frozen else notion.upper()]
        missed = sum(has_property(kept[:n] + kept[n + 1 :], kept[n]) for n in range(len(kept)))
        assert missed <= result.stats.undecided, (seed, notion)
        outcomes[missed > 0, result.stats.fixpoint] += 1
    assert outcomes[True, False] >= 5 and outcomes[False, True] >= 5, outcomes
