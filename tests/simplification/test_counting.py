"""`backbone` and `definitions` against enumeration, alone and with the others."""

import random
from collections import Counter

import pytest
from circuits import cnf_text, gate_clauses, models, random_circuit
from simplifying import all_but, extended, in_names, through_files
from support import random_clause

import blockelim
from blockelim.simplification.limits import Effort, Limits

CHOICES = {
    "backbone": all_but("backbone"),
    "definitions": all_but("definitions"),
    "with units": all_but("backbone", "definitions", "units"),
    "with the notions": all_but("definitions", "variables", "bc", "set", "sup"),
    "all": set(),
}


def values_on(shown, all_models):
    return {tuple(model[variable - 1] for variable in sorted(shown)) for model in all_models}


def check_count(seed, choice, is_projected, limits=None):
    """Dense random clauses define variables in ways that no gate shows."""
    rng = random.Random(seed)
    variables = rng.randint(4, 8)
    clauses = random_circuit(rng, variables)
    if rng.random() < 0.5:
        clauses = [random_clause(rng, variables, 3) for _ in range(3 * variables)]
    shown = range(1, variables + 2)  # the last is in no clause
    shown = rng.sample(shown, rng.randint(2, variables)) if is_projected else shown
    frozen = rng.sample(shown, rng.choice((0, 0, 1, 2)))
    lines = [f"c p show {' '.join(map(str, shown))} 0"] * is_projected
    text = cnf_text(variables + 1, clauses, *lines)
    reduced, stack, stats = through_files(
        text, CHOICES[choice], rng, frozen, preserve="count", limits=limits
    )
    before, after = models(variables + 1, clauses), models(reduced.variable_count, list(reduced))
    counted = range(1, reduced.variable_count + 1)
    if is_projected:
        counted = [*map(int, reduced.counting.lines[-1].split()[3:-1])]
    assert len(values_on(counted, after)) == len(values_on(shown, before)), (text, frozen)
    images = [tuple(extended(stack, model)) for model in after]
    assert set(images) <= set(before), (text, frozen)
    assert values_on(shown, images) == values_on(shown, before), (text, frozen)
    assert not before or set(frozen) <= in_names(stack, counted), (text, frozen)
    return stats


@pytest.mark.parametrize("is_projected", [False, True])
@pytest.mark.parametrize("choice", CHOICES)
def test_the_count_stays(choice, is_projected):
    applied = Counter()
    for seed in range(250):
        applied.update(check_count(seed, choice, is_projected).applied)
    assert all(applied[name] > 5 for name in {"backbone", "definitions"} - CHOICES[choice])


def variables_left(clauses, without, *lines):
    text = cnf_text(max(max(map(abs, clause)) for clause in clauses), clauses, *lines)
    reduced, stack, _ = through_files(text, without, random.Random(0), preserve="count")
    return in_names(stack, range(1, reduced.variable_count + 1))


AND_GATE = [[-3, 1], [-3, 2], [3, -1, -2]]


def test_the_output_of_a_gate_goes_and_its_inputs_stay():
    assert variables_left(AND_GATE, CHOICES["definitions"]) == {1, 2}


def test_half_a_gate_defines_nothing():
    assert variables_left(AND_GATE[:2], set()) == {1, 2, 3}


def test_a_definition_may_need_the_clauses_of_other_variables():
    """With 1 or 2 always true, the first two clauses force 3."""
    clauses = [[3, -1], [-3, -2], [1, 2, 4], [1, 2, -4]]
    assert variables_left(clauses, CHOICES["definitions"], "c p no-touch 1 2 0") == {1, 2, 4}


def test_a_projection_loses_what_the_rest_defines_through_hidden_variables():
    clauses = [*AND_GATE, [-4, 3], [4, -3]]
    assert variables_left(clauses, set(), "c p show 1 2 4 0") == {1, 2}


def test_a_defined_variable_beside_a_hidden_one_stays_counted():
    clauses = [*AND_GATE, [3, 4, 5], [-3, -4, 1], [-4, -5]]
    text, without = cnf_text(5, clauses, "c p show 1 2 3 5 0"), CHOICES["definitions"]
    reduced, _, stats = through_files(text, without, random.Random(0), preserve="count")
    assert len(reduced) == len(clauses) and stats.applied["definitions"] == 0
    assert variables_left(clauses, without) == {1, 2, 4, 5}


def test_a_circuit_with_no_constraint_vanishes_with_no_steps_for_a_solver():
    rng, inputs, size, clauses = random.Random(0), 200, 2000, []
    for output in range(inputs + 1, size + 1):
        pair = rng.sample(range(max(1, output - 2 * inputs), output), 2)
        clauses += gate_clauses(rng.choice(("and", "and", "xor")), output, pair)
    text, limits = cnf_text(size, clauses), Limits(least_literals=1, variables=Effort(1, 400))
    run = through_files(text, CHOICES["definitions"], rng, preserve="count", limits=limits)
    assert run[0].variable_count == inputs and len(run[0]) <= 1


def test_the_backbone_is_found_where_probing_fails():
    clauses = [[1, 2 * a, 3 * b] for a in (1, -1) for b in (1, -1)]
    assert variables_left(clauses, all_but("backbone", "units")) == {2, 3}
    assert variables_left(clauses, all_but("probing", "units")) == {1, 2, 3}


def test_with_budgets_that_end_early_and_a_solver_that_is_renewed():
    limits = Limits(
        least_literals=1,
        generosity={},
        backbone=Effort(10),
        question_conflicts=1,
        gate_nodes=1,
        questions_per_solver=2,
    )
    for seed in range(120):
        check_count(seed, ("definitions", "all")[seed % 2], seed % 3 == 0, limits)


def test_a_chain_of_gates_does_not_become_long_clauses():
    """Link i says that the first i inputs are true, and each link has a reader."""
    inputs = 40
    clauses = []
    for i in range(1, inputs):
        before, link = (inputs + i - 1 if i > 1 else 1), inputs + i
        clauses += [[-link, before], [-link, i + 1], [link, -before, -i - 1]]
    clauses += [[-(inputs + i), 200 + i] for i in range(1, inputs)]
    result = blockelim.simplify(clauses, preserve="count")
    assert result.stats.applied["definitions"] > 10 and max(map(len, result.clauses)) <= 8
