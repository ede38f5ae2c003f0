"""Arguments with weighted sums: their diagrams, verdicts, fixed variables, words and proofs."""

import itertools
import json
import random
from collections import Counter
from functools import partial
from pathlib import Path

import pytest
from circuits import cnf_text
from encodings_of import FOR_WEIGHTS, Model, packing
from pysat.solvers import Solver
from simplifying import all_but, allows, extended, in_names, through_files
from support import is_model, lines_of, random_clause, run, run_interpreted

import blockelim
from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.constraints.diagrams import Diagrams
from blockelim.simplification.sums.cutting import Cutting
from blockelim.support.budget import Budget
from blockelim.support.constants import ALWAYS, NEVER

ALONE = all_but("cardinality", "units")
SIZES = [9, 8, 8, 7, 6, 5, 5, 4, 3, 3, 2, 1]  # they fill three bins of 20, and 1 is left


def stats_of(model):
    return blockelim.simplify(model.clauses, without=ALONE).stats


def is_refuted(model):
    return "cardinality" in stats_of(model).evidence


def test_a_diagram_knows_its_heaviest_path_and_which_inputs_can_be_exchanged():
    exchanges = 0
    for seed in range(60):
        rng, diagrams, edge = random.Random(seed), Diagrams(Budget(None, bool), 10**9), ALWAYS
        for _ in range(rng.randint(1, 2)):
            weights = {2 * n + (rng.random() < 0.2): rng.randint(1, 3) for n in range(1, 7)}
            edge = diagrams.conjoin(edge, diagrams.at_least(weights, rng.randint(2, 5)))
        assert edge != NEVER
        diagram = Diagram(diagrams, edge, diagrams.from_the_top([*range(2, 14, 2)]))
        cases = set(filter(partial(allows, diagram), itertools.product((False, True), repeat=6)))
        prices = [rng.randint(-(2**64), 2**64) for _ in range(6)]
        assert diagram.heaviest(prices) == max(sum(itertools.compress(prices, c)) for c in cases)
        for last, first in enumerate(diagram.colours()):
            order = [{first: last, last: first}.get(place, place) for place in range(6)]
            assert cases == {tuple(case[place] for place in order) for case in cases}, seed
            exchanges += first != last
    assert exchanges > 60


@pytest.mark.parametrize("encoding", FOR_WEIGHTS)
def test_one_unit_too_much(encoding):
    assert is_refuted(packing(SIZES, [20, 20, 20], encoding))
    assert not is_refuted(packing(SIZES, [20, 21, 20], encoding))


@pytest.mark.parametrize("seed", [4, 24])
def test_sums_whose_lengths_differ_by_one_clause(seed):
    """Such a clause may also be a guard's, which the shorter sum lacks."""
    rng, model = random.Random(seed), Model(0)
    sizes = [rng.randint(3, 12) for _ in range(24)]
    choices = [dict(zip(rng.sample(range(8), 6), model.new(6), strict=True)) for _ in sizes]
    model.clauses += [list(choice.values()) for choice in choices]
    for place in range(8):
        weights = {c[place]: size for c, size in zip(choices, sizes, strict=True) if place in c}
        model.weigh(weights, (sum(sizes) - 1) // 8, "seqcounter")
    assert is_refuted(model)


def test_sums_after_many_other_clauses():
    rng, model = random.Random(0), packing(2 * SIZES, [20] * 6, "bdd")
    others = [random_clause(rng, 30_000, 3) for _ in range(90_000)]
    shifted = [[n + 30_000 if n > 0 else n - 30_000 for n in clause] for clause in model.clauses]
    model.clauses = others + shifted
    assert is_refuted(model)


def test_three_crates_never_fit():
    """There is room enough for their sum, so the modeller's own inequalities give nothing."""
    stats = stats_of(packing([34, 35, 36, 37, 38, 39, 40, 41, 70], [100] * 4, "bdd"))
    assert stats.evidence["cardinality"]


@pytest.mark.parametrize("encoding", ["bdd", "adder", "TOTALIZER"])
def test_a_knapsack_has_nothing_but_its_sums(encoding):
    sizes = dict(enumerate(2 * SIZES, 1))
    for too_much in (0, 1):
        model = Model(len(sizes))
        model.weigh(sizes, 40, encoding)
        model.weigh({-n: size for n, size in sizes.items()}, 82 - too_much, encoding)
        assert is_refuted(model) == too_much


@pytest.mark.parametrize("encoding", ["bdd", "adder"])
def test_bounds_with_guards(encoding):
    """Of four bins, three may be used."""
    model = packing(SIZES, [99] * 4, encoding)
    guards = model.new(4)
    for place, guard in enumerate(guards):
        column = dict(zip(range(place + 1, 49, 4), SIZES, strict=True))
        model.weigh({**column, -guard: 20}, 20, encoding)
    model.clauses.append([-guard for guard in guards])
    assert is_refuted(model)


@pytest.mark.parametrize("too_little", [0, 1 << 55])
def test_weights_near_the_end_of_64_bits(too_little):
    sizes = [
        (size << 56) + random.Random(place).getrandbits(56) for place, size in enumerate(SIZES)
    ]
    rooms = [sum(sizes[start::3]) - too_little for start in range(3)]
    assert is_refuted(packing(sizes, rooms, "ADDER")) == bool(too_little)


def test_proposed_prices_are_not_trusted(monkeypatch):
    monkeypatch.setattr(
        Cutting, "is_contradiction_at", lambda self, scale: self.descent.slack_if_rounded(9) < 1e99
    )
    assert not is_refuted(packing(SIZES, [20, 21, 20], "bdd"))


def tight_model(rng):
    """Three bins that are about full, each with its own sizes or not, and often with a flaw."""
    encoding, items = rng.choice(FOR_WEIGHTS), rng.randint(6, 7)
    model, sizes = Model(3 * items), [rng.randint(2, 7) for _ in range(items)]
    model.clauses += [[3 * item + 1, 3 * item + 2, 3 * item + 3] for item in range(items)]
    for place in range(3):
        own = {3 * n + place + 1: size + rng.choice((0, 0, 0, 3)) for n, size in enumerate(sizes)}
        model.weigh(own, sum(sizes) // 3 + rng.choice((0, 0, 1)), encoding)
    if rng.random() < 0.3:
        del model.clauses[rng.randrange(len(model.clauses))]
    if rng.random() < 0.3:
        model.clauses.append(random_clause(rng, model.variables, 2))
    return model, 3 * items


def check_near_miss(seed):
    """As each kind of file. The output implies no literal that a model of the input lacks."""
    rng = random.Random(seed)
    model, inputs = tight_model(rng)
    clauses, variables = model.clauses, model.variables
    frozen = [
        *range(1, inputs + 1),
        *rng.sample(range(inputs + 1, variables + 1), rng.randint(0, 1)),
    ]
    text, preserve = rng.choice(
        [
            (cnf_text(variables, clauses), None),
            (cnf_text(variables, clauses), "count"),
            (cnf_text(variables, clauses), "models"),
            (cnf_text(variables, clauses, "c p show 1 2 0"), None),
            (lines_of([*(["h", *clause] for clause in clauses), [3, -1], [2, 1, -2]]), None),
        ]
    )
    frozen = frozen[rng.choice((0, inputs)) :] if preserve != "count" else []
    proof_format = "drat" if seed % 8 == 0 else None
    reduced, stack, stats = through_files(
        text, ALONE, rng, frozen, preserve=preserve, proof_format=proof_format
    )
    hard = [clause for place, clause in enumerate(reduced) if not reduced.clauses.is_soft(place)]
    with Solver(bootstrap_with=clauses) as before, Solver() as after:
        after.append_formula(hard)
        assert before.solve() == after.solve(), seed
        if has_model := before.solve():
            values = [n for n in after.get_model() if abs(n) <= reduced.variable_count]
            assert is_model(extended(stack, values), clauses), seed
            for unit in in_names(stack, [clause[0] for clause in hard if len(clause) == 1]):
                assert not before.solve([-unit]), seed
    return (
        has_model,
        "cardinality" in stats.evidence,
        "fixed" in stats.findings.get("cardinality", ""),
    )


def test_only_what_has_no_model_is_refuted_or_fixed():
    outcomes = Counter(map(check_near_miss, range(70)))
    assert outcomes[False, True, False] > 12 and outcomes[True, False, True] > 1, outcomes


def test_a_fixed_variable_has_that_value_in_every_model():
    fixed = 0
    for seed in range(60):
        model, _ = tight_model(random.Random(seed))
        run = blockelim.simplify(model.clauses, without=ALONE, preserve="models")
        with Solver(bootstrap_with=model.clauses) as solver:
            for clause in filter(lambda clause: len(clause) < 2, run.clauses):
                assert not solver.solve([-n for n in clause]), seed
        fixed += "fixed" in run.stats.findings.get("cardinality", "")
    assert fixed > 3


def test_the_interpreted_source():
    run_interpreted("import test_sums as t\nfor seed in range(1, 4): t.check_near_miss(seed)", {})


@pytest.mark.parametrize("encoding", ["bdd", "TOTALIZER", "binmerge", "adder"])
def test_ten_items_are_proved(encoding):
    model = packing(SIZES[:10], [19, 19, 19], encoding)
    text = cnf_text(model.variables, model.clauses)
    reduced, _, stats = through_files(text, ALONE, random.Random(0), proof_format="drat")
    assert list(reduced) == [[]] and "left out" not in stats.findings["cardinality"]


def named_packing(rooms, encoding):
    model = packing(SIZES, rooms, encoding)
    names = [f"c {n + 1} item{n // 3}@{n % 3}" for n in range(36)]
    Path("in.cnf").write_text("\n".join([*names, cnf_text(model.variables, model.clauses)]))


def test_explain_gives_the_argument_in_the_names_of_the_comments(in_empty_folder):
    named_packing([20, 20, 20], "adder")
    first, *lines = run("explain", "in.cnf").stdout.splitlines()
    assert first.startswith("no model: 12 constraints need a weight of ")
    assert any(line.endswith("at least 1 of item0@0, item0@1, item0@2") for line in lines)
    assert any("9 (item0@1) + 8 (item1@1)" in line and line.endswith("<= 20") for line in lines)
    document = json.loads(run("explain", "in.cnf", "--json").stdout)
    assert document["is_refuted"] and document["names"]["4"] == "item1@0"
    totals = Counter()
    for record in document["constraints"]:  # as sums that are at least 0
        sign = record["weight"] if "at_least" in record else -record["weight"]
        totals[0] -= sign * record.get("at_least", record.get("at_most"))
        weights = record.get("weights", itertools.repeat(1))
        totals.update({n: sign * weight for n, weight in zip(record["of"], weights, strict=False)})
    assert totals.pop(0) + sum(max(weight, 0) for weight in totals.values()) < 0


def test_explain_says_when_it_has_no_argument(in_empty_folder):
    named_packing([20, 21, 20], "bdd")
    assert run("explain", "in.cnf").stdout == "found no counting argument\n"
    Path("units.cnf").write_text("p cnf 2 3\n1 0\n-1 2 0\n-2 0\n")
    assert run("explain", "units.cnf").stdout == "no model: unit propagation finds a conflict\n"
