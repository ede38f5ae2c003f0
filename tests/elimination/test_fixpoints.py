"""The fast checks give what the definitions give."""

import random
from collections import Counter

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from judges import judge_local, judge_non_local, verify_through_files
from support import CLEAN, dense_formula, is_model, random_clause, run_interpreted

import blockelim
from blockelim.theory.blocking import is_blocked, is_set_blocked
from blockelim.theory.logic import fixpoint, is_tautology
from blockelim.theory.variable_elimination import vanishes_by_elimination

dense_formulas = st.integers(0, 2**32).map(lambda seed: dense_formula(random.Random(seed)))
literals = st.integers(-4, 4).filter(bool)
odd_formulas = st.lists(st.lists(literals, max_size=4, unique=True), max_size=12)


def test_local_fixpoints_equal_the_theory():
    beyond = Counter()

    @settings(max_examples=300)
    @given(dense_formulas)
    def check(clauses):
        left = judge_local(clauses)
        beyond["set"] += left["set", None] < left["bc", None]
        beyond["sup"] += left["sup", None] < left["set", None]
        beyond["sets in sup"] += left["sup", None] < left["sup", 1]

    check()
    assert min(beyond.values()) >= 10, beyond


@settings(max_examples=200)
@given(dense_formulas)
def test_no_kept_clause_has_a_chosen_property(clauses):
    judge_non_local(clauses)


@settings(max_examples=200)
@given(odd_formulas)
@example([[1], [1], [-1, 2], [-1, 2], [-2, 3], [3, 4], [-3, -4, 2]])
@example([[], [], [1]])
@example([[1], [-1, 2], [-2], [1, 2], [3]])
def test_units_copies_tautologies_and_empty_clauses(clauses):
    judge_local(clauses)
    judge_non_local(clauses)


def test_rare_paths_on_the_interpreted_source():
    """With the thresholds lowered, small formulas take the paths of large and hard ones."""
    lowered = {
        "support/constants": "LONG_CLAUSE = 1",
        "store/copies": "FREQUENT = 1",
        "store/prefetch": "CACHED_LITERALS = 0",
        "elimination/stage": "STEPS_WORTH_RECORDING = 0",
        "notions/blocked": "LONG_LIST = 0",
        "engines/propagator": "CROWDED = 3",
        "engines/repair_search": "NODE_LIMIT = 2,NODES_PER_LITERAL = 0",
        "engines/found_sets": "TRIES_PER_GUARD = 1",
    }
    program = (
        "import random, judges, support\n"
        "for seed in range(150):\n"
        "    clauses = support.dense_formula(random.Random(seed))\n"
        "    judges.judge_local(clauses); judges.judge_non_local(clauses)"
    )
    run_interpreted(program, lowered)


@pytest.mark.parametrize("seed", range(150))
def test_long_partners(seed):
    """Padding variables are frozen, so long clauses cannot go on account of them."""
    rng = random.Random(seed)
    clauses = [clause for clause in dense_formula(rng) if not is_tautology(clause)]
    signs = {variable: rng.choice((1, -1)) for variable in range(7, 400)}
    padded = [list(clause) for clause in clauses]
    long_places = rng.sample(range(len(padded)), min(rng.randint(1, 6), len(padded)))
    for place in long_places:
        padding = [signs[variable] * variable for variable in rng.sample(range(8, 400), 200)]
        padded[place] += padding + rng.choice([[], [], [7], [-7]])
    short = [[literal for literal in clause if abs(literal) <= 7] for clause in padded]
    for notion in ("bc", "set", "sup"):
        result = blockelim.eliminate(padded, notion, frozen=range(7, 400))
        # Padding of one sign satisfies no partner that the adversary wants false.
        expected = blockelim.eliminate(short, notion, frozen=[7]).clauses
        assert [[n for n in clause if abs(n) <= 7] for clause in result.clauses] == expected
        verify_through_files(result)


@pytest.mark.parametrize("seed", range(5))
def test_clauses_of_hundreds_of_literals(seed):
    rng = random.Random(seed)
    clauses = [random_clause(rng, 300, 250) for _ in range(3)]
    clauses += [random_clause(rng, 300, 2) for _ in range(450)]
    assert blockelim.eliminate(clauses, "bc").clauses == fixpoint(clauses, is_blocked)
    kept = blockelim.eliminate(clauses, "sup").clauses
    for place, clause in enumerate(kept):
        if len(clause) == 2:
            others = kept[:place] + kept[place + 1 :]
            assert not vanishes_by_elimination(others, clause)
            assert not is_set_blocked(others, clause)


def test_a_blocking_set_of_hundreds_of_literals():
    size = 400
    clauses = [list(range(1, size + 1))] + [[-v, v % size + 1] for v in range(1, size + 1)]
    result = blockelim.eliminate(clauses, "set")
    assert result.clauses == clauses[1:]
    assert is_model(result.extend([]), clauses)
    assert blockelim.eliminate(clauses, "set", size - 1).stats.removed["set"] == 0


def test_many_copies_share_one_fate():
    clauses = list(blockelim.read_formula(CLEAN))
    once, many = blockelim.eliminate(clauses), blockelim.eliminate(clauses * 100)
    assert many.clauses == once.clauses * 100
    verify_through_files(many)
    assert len(blockelim.eliminate([[1, 2]] * 100, "s").clauses) == 1


def test_sparse_variable_names_change_nothing():
    def spread(clauses):
        return [[literal * 100_000_007 for literal in clause] for clause in clauses]

    clauses = list(blockelim.read_formula(CLEAN))
    result = blockelim.eliminate(spread(clauses), frozen=[400_000_028])
    assert result.clauses == spread(blockelim.eliminate(clauses, frozen=[4]).clauses)
    verify_through_files(result)


def test_a_long_chain_needs_no_recursion():
    chain = [[1]] + [[-variable, variable + 1] for variable in range(1, 50_000)]
    for clauses in (chain, chain[::-1]):
        result = blockelim.eliminate(clauses)
        assert result.clauses == []
        assert result.extend([]) == list(range(1, 50_001))
