"""The limits, the levels, and the order of turns."""

import random
import re
from contextlib import contextmanager
from itertools import combinations

import pytest
from circuits import cnf_text, gate_clauses
from simplifying import all_but, parsed, through_files
from support import ROOT, random_clause

import blockelim
from blockelim.elimination.options import Options
from blockelim.simplification.limits import Effort, Limits, Sampled
from blockelim.simplification.run import simplify_problem
from blockelim.simplification.schedule import SCHEDULE, TECHNIQUES
from blockelim.support.progress import no_progress


def test_a_level_multiplies_the_budgets_and_leaves_the_bounds():
    default, higher = Limits(), Limits(2)
    assert higher.probing == Effort(*(100 * steps for steps in default.probing))
    assert higher.literal_growth == default.literal_growth
    assert higher.rounds == 3 * default.rounds


def test_every_limit_is_read_and_every_patience_has_a_second_turn_to_act_on():
    sources = [path for path in (ROOT / "blockelim").rglob("*.py") if path.name != "limits.py"]
    read = set(re.findall(r"limits\.(\w+)", "".join(path.read_text() for path in sources)))
    assert {name for name in vars(Limits) if not name.startswith("_")} <= read
    repeated = [*SCHEDULE.round, *(r for r in SCHEDULE.opening if SCHEDULE.opening.count(r) > 1)]
    assert set(Limits.patience) == {spec.name for spec in repeated}


def test_the_manual_lists_each_technique_once():
    table = re.findall(r"(?m)^\| `(\w+)` \|", (ROOT / "docs" / "techniques.md").read_text())
    assert sorted(name for name in table if name in TECHNIQUES) == sorted(TECHNIQUES)


@pytest.mark.parametrize("level", [-1, 4, 1.0, True, "1"])
def test_a_bad_level_is_refused(level):
    with pytest.raises(blockelim.InputError, match="the level must be from 0 to 3"):
        blockelim.simplify([[1]], level=level)


def test_the_equivalences_that_probing_finds_are_substituted_at_once():
    """They are too few to make the next turn of `equivalences` due."""
    rng, turns = random.Random(0), []
    clauses = [[-1, 2], [-1, -2, 3], [1, -4], [1, 4, -3]]
    clauses += [random_clause(rng, 400, 4) for _ in range(2000)]

    @contextmanager
    def watch(name, measure):
        yield turns.append(name)

    problem, without = parsed(cnf_text(400, clauses).encode()), all_but("probing", "equivalences")
    run = simplify_problem(problem, Options(), no_progress, without, watch=watch)
    assert turns[:3] == ["equivalences", "probing", "equivalences"]
    assert run.stats.applied["equivalences"] == 1


FAILING = cnf_text(900, [[-n, sign * (n + 1)] for n in range(1, 900, 2) for sign in (1, -1)])


def test_a_technique_that_runs_out_while_it_succeeds_says_so():
    def cut_short(**changed):
        limits = Limits(least_literals=1, **changed)
        without = all_but("probing")
        return through_files(FAILING, without, random.Random(0), limits=limits)[2].cut_short

    assert cut_short(probing=Effort(1, 0)) == ["probing"]
    assert cut_short() == []


def test_a_proof_stays_within_its_room():
    written, limits = [], Limits(proof_growth=0, least_proof_bytes=1000)
    problem, without = parsed(FAILING.encode()), all_but("probing")
    run = simplify_problem(
        problem, Options(), no_progress, without, False, written.append, limits=limits
    )
    assert 700 < sum(map(len, written)) <= 1000
    assert run.stats.findings == {"probing": "stopped, as the proof would grow too large"}


@pytest.mark.parametrize("has_blocked_clauses", [False, True])
def test_a_large_formula_is_sampled_before_the_notions_take_a_turn(has_blocked_clauses):
    """In a colouring, the clauses that forbid a second colour are blocked."""
    rng, turns = random.Random(0), []
    vertices = [range(first, first + 8) for first in range(1, 480, 8)]
    clauses = [[*vertex] for vertex in vertices]
    for one, other in rng.sample([*combinations(vertices, 2)], 600):
        clauses += [[-a, -b] for a, b in zip(one, other, strict=True)]
    if has_blocked_clauses:
        clauses += [[-a, -b] for vertex in vertices for a, b in combinations(vertex, 2)]

    @contextmanager
    def watch(name, measure):
        yield turns.append(name)

    problem, without = parsed(cnf_text(480, clauses).encode()), all_but("variables", "bc")
    limits = Limits(small_literals=0)
    run = simplify_problem(problem, Options(), no_progress, without, watch=watch, limits=limits)
    assert ("notions" in turns) == (run.stats.applied["bc"] > 0) == has_blocked_clauses


def test_sampled_work_starts_with_less_and_earns_the_rest():
    def found(effort):
        limits = Limits(least_literals=1, probing=effort)
        stats = through_files(FAILING, all_but("probing"), random.Random(0), limits=limits)[2]
        return stats.applied["probing"]

    assert 0 < 6 * found(Sampled(1)) < found(Effort(1)) < found(Sampled(1, 1000)) == 450


def test_elimination_that_has_spent_all_in_vain_gets_no_turn_with_a_higher_bound():
    rng, turns = random.Random(0), []
    clauses = [random_clause(rng, 100, 4) for _ in range(1500)]

    @contextmanager
    def watch(name, measure):
        yield turns.append(name)

    problem, limits = parsed(cnf_text(100, clauses).encode()), Limits(least_literals=1)
    limits.variables = Effort(1)
    simplify_problem(
        problem, Options(), no_progress, all_but("variables"), watch=watch, limits=limits
    )
    assert turns == ["variables"]


@pytest.mark.parametrize("has_choice", [False, True])
def test_symmetry_passes_over_a_large_circuit_unless_it_has_a_choice(has_choice):
    """The inputs can be exchanged, as each two have a gate, and each gate is tied to one more."""
    clauses = [[*range(38, 46)]] if has_choice else []
    for gate, pair in zip(range(9, 37), combinations(range(1, 9), 2), strict=True):
        clauses += [*gate_clauses("and", gate, list(pair)), [gate, 37, 46], [-gate, -37, -46]]

    def steps(**changed):
        text, without = cnf_text(46, clauses), all_but("symmetry")
        return through_files(text, without, random.Random(0), limits=Limits(**changed))[2].applied

    assert steps()["symmetry"] > 0
    assert (steps(small_literals=0, most_gate_share=0.4)["symmetry"] > 0) == has_choice
