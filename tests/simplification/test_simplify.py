"""`simplify` against enumeration: every kind, each technique alone and all together."""

import itertools
import random
from collections import Counter

import pytest
from circuits import cnf_text, models, random_circuit, truth
from simplifying import all_but, check_models, extended, in_names, parsed, through_files
from support import is_model, lines_of, random_clause, run_interpreted

from blockelim.kinds.qbf import outermost_values
from blockelim.simplification.limits import Limits
from blockelim.simplification.schedule import SWITCHES, TECHNIQUES

FOR_COUNTS = {"backbone", "definitions"}  # see `test_counting`
CHOICES = {name: all_but(name) for name in TECHNIQUES if name not in FOR_COUNTS}
CHOICES |= {"bc": {*TECHNIQUES, "set"}, "set": {*TECHNIQUES, "sup"}, "sup": set(TECHNIQUES)}
# These do nothing alone on a random circuit, and have tests of their own.
del CHOICES["lex"], CHOICES["arithmetic"], CHOICES["integers"]
del CHOICES["cardinality"]  # these circuits have nothing to count; see `test_cardinality`
CHOICES |= {"all": set(), "no units": {"units"}, "no variables": {"variables"}}
every_choice = pytest.mark.parametrize("choice", CHOICES)
SEEDS = 120
LOWERED = Limits(least_literals=50, shared_lists_literals=0, least_batch=2)


def check_frozen_models(seed, choice, notion="sup", **settings):
    rng = random.Random(seed)
    variables = rng.randint(4, 7)
    clauses = random_circuit(rng, variables)
    return check_models(variables, clauses, CHOICES[choice], rng, notion, **settings)


def has_fired(choice, applied):
    return applied[choice] > 0 if choice in SWITCHES else applied.total() > 0


@every_choice
def test_every_model_extends_and_frozen_variables_keep_theirs(choice):
    applied = Counter()
    for seed in range(2 * SEEDS):
        applied.update(check_frozen_models(seed, choice).applied)
    assert has_fired(choice, applied)
    assert not CHOICES[choice] & set(applied)


def test_with_all_notions():
    assert sum(check_frozen_models(seed, "sup", "all").applied["rat"] for seed in range(SEEDS))


def weighted_count(problem):
    """As a counter would read the file."""
    lines = [line.split() for line in problem.counting.lines]
    weights = {int(words[3]): int(words[4]) for words in lines if words[2] == b"weight"}
    shown = [int(word) for words in lines if words[2] == b"show" for word in words[3:-1]]
    shown = shown if problem.counting.has_projection else range(1, problem.variable_count + 1)
    total = 0
    for values in {
        tuple(m[v - 1] for v in shown) for m in models(problem.variable_count, [*problem])
    }:
        product = 1
        for literal in values:
            product *= weights.get(literal, 1)
        total += product
    return total


@every_choice
def test_counts(choice):
    applied = Counter()
    for seed in range(SEEDS):
        rng = random.Random(seed)
        shown = rng.sample(range(1, 8), rng.randint(1, 4))  # 7 is in no clause
        lines = [rng.choice(["c t mc", *[f"c p show {' '.join(map(str, shown))} 0"] * 3])]
        lines += [f"c p weight {-name} {name + 1} 0" for name in shown[:2]]
        text = cnf_text(7, random_circuit(rng, 6), *lines)
        reduced, _, stats = through_files(text, CHOICES[choice], rng)
        assert weighted_count(reduced) == weighted_count(parsed(text.encode())), seed
        applied.update(stats.applied)
    assert has_fired(choice, applied) == (choice != "lucky")


def costs(problem):
    """The cost of each model of the hard clauses."""
    rows = list(enumerate(problem))
    hard = [clause for place, clause in rows if not problem.clauses.is_soft(place)]
    return {
        values: sum(problem.clauses.weight_of(p) for p, c in rows if not is_model(values, [c]))
        for values in models(problem.variable_count, hard)
    }


@every_choice
def test_maxsat_costs(choice):
    applied = Counter()
    for seed in range(SEEDS):
        rng = random.Random(seed)
        top = rng.choice(["h", "99", str(2**64 - 1)])
        rows = [[top, *clause] for clause in random_circuit(rng, 6)] + [[top, 6, 5, 4]]
        rows += [[rng.choice((1, 3, 0.5)), *c[:2]] for c in random_circuit(rng, 6)[:2]]
        rng.shuffle(rows)
        text = ("" if top == "h" else f"p wcnf 6 {len(rows)} {top}\n") + lines_of(rows)
        reduced, stack, stats = through_files(text, CHOICES[choice], rng)
        applied.update(stats.applied)
        before, after = costs(parsed(text.encode())), costs(reduced)
        assert min(before.values(), default=None) == min(after.values(), default=None), seed
        if not stats.applied.get("symmetry") and not stats.applied.get("lex"):
            assert set(before.values()) == set(after.values()), seed
        assert all(before[tuple(extended(stack, m))] == cost for m, cost in after.items()), seed
    assert has_fired(choice, applied) == (choice != "lucky")


@every_choice
def test_truth_and_outermost_values_of_a_qbf(choice):
    seen = set()
    for seed in range(2 * SEEDS):
        rng = random.Random(seed)
        order = [(rng.choice("eea"), variable) for variable in rng.sample(range(1, 8), 7)]
        clauses = random_circuit(rng, 7)[: rng.randint(4, 20)]
        free = order[0][0] == "e" and rng.random() < 0.3
        text = cnf_text(7, clauses, *(f"{q} {variable} 0" for q, variable in order[free:]))
        reduced, stack, _ = through_files(text, CHOICES[choice], rng)
        new_order = [(q, name) for q, names in reduced.prefix for name in names]
        bound = {name for _, name in new_order}
        new_order[:0] = [("e", n) for n in range(1, reduced.variable_count + 1) if n not in bound]
        is_true = truth(order, clauses)
        assert truth(new_order, list(reduced)) == is_true, seed
        quantifier, _ = stack.outermost
        if is_true == (quantifier == "e"):
            seen.add(is_true)
            check_certificates(order, clauses, new_order, list(reduced), stack, is_true)
    assert seen == {True, False}


def check_certificates(order, clauses, new_order, new_clauses, stack, is_true):
    outermost = stack.outermost[1]
    number_of = stack.numbering.number_of if stack.numbering else int
    numbers = [number_of(name) for name in stack.kept.among(outermost)]
    inner = [pair for pair in order if pair[1] not in outermost]
    new_inner = [pair for pair in new_order if pair[1] not in numbers]
    for values in itertools.product(*((n, -n) for n in numbers)):
        if truth(new_inner, new_clauses, frozenset(values)) == is_true:
            given = stack.new_model()
            for literal in values:
                given.give(literal)
            certificate = frozenset(outermost_values(given, is_true, stack))
            assert truth(inner, clauses, certificate) == is_true


@pytest.mark.parametrize("seed", range(20))
def test_a_variable_with_more_neighbours_than_a_mask_has_bits(seed):
    """Too large to enumerate, so the independent checker is the judge."""
    rng = random.Random(seed)
    clauses = [
        [sign, *(rng.choice((v, v, v, v, v, v, v, -v)) for v in rng.sample(range(2, 120), 25))]
        for sign in (1, 1, 1, -1, -1)[: rng.randint(4, 5)]
    ]
    _, _, stats = through_files(cnf_text(120, clauses), CHOICES["variables"], rng, range(2, 121))
    assert stats.applied["variables"] == 1


def test_an_untouched_clause_is_written_as_it_came():
    rng = random.Random(0)
    clauses = [random_clause(rng, 30, 5) for _ in range(200)]
    text = cnf_text(31, [*clauses[:99], [31, 1], *clauses[99:]])
    reduced, _, stats = through_files(text, (), rng, range(1, 31))
    assert list(reduced) == clauses and stats.applied["variables"] == 1


def test_sparse_names():
    for seed in range(SEEDS):
        rng = random.Random(seed)
        clauses = [[n * 10**5 for n in clause] for clause in random_circuit(rng, 6)]
        reduced, stack, _ = through_files(cnf_text(6 * 10**5, clauses), (), rng, [10**5])
        names = {abs(n) for n in in_names(stack, itertools.chain(*reduced))}
        assert names <= {abs(n) for clause in clauses for n in clause}


def test_rare_paths_on_the_interpreted_source():
    """With the thresholds lowered, small formulas take the paths of large and hard ones."""
    program = (
        "import test_simplify as t\n"
        "for seed in range(100):\n"
        "    for choice in ('all', 'variables', 'no variables'):\n"
        "        t.check_frozen_models(seed, choice, limits=t.LOWERED)"
    )
    run_interpreted(program, {"support/constants": "LONG_CLAUSE = 3,OVERFLOW = 4"})
