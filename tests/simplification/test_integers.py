"""`integers`: models in each encoding against enumeration, their proofs, and what it leaves."""

import itertools
import random
from pathlib import Path

import pytest
from circuits import cnf_text
from planted_integers import ENCODINGS, Planted, random_model, rivals
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF
from pysat.solvers import Solver
from simplifying import all_but, extended, in_names, through_files
from support import is_model, lines_of, needs_built, shell

import blockelim

ALONE = all_but("integers")
every_encoding = pytest.mark.parametrize("encoding", ENCODINGS)


def simplified(planted, without=ALONE, frozen=(), **settings):
    text = cnf_text(planted.top, planted.clauses)
    return through_files(text, {*without, "lucky"}, random.Random(len(text)), frozen, **settings)


def some_models(clauses, variables):
    """One for each assignment of the variables."""
    variables = {abs(n) for clause in clauses for n in clause}.intersection(variables)
    with Solver("minisat22", clauses) as solver:
        while solver.solve():
            yield (model := solver.get_model())
            solver.add_clause([-literal for literal in model if abs(literal) in variables])


def shuffled(planted, rng):
    names = [n * rng.choice((1, -1)) for n in rng.sample(range(1, planted.top + 1), planted.top)]
    clauses = [[names[abs(n) - 1] * (n // abs(n)) for n in clause] for clause in planted.clauses]
    return [rng.sample(clause, len(clause)) for clause in rng.sample(clauses, len(clauses))]


@every_encoding
def test_the_models_extend_to_exactly_the_solutions(encoding):
    translated = 0
    for seed in range(8):
        planted = random_model(random.Random(seed), encoding)
        reduced, stack, stats = simplified(planted)
        inner = range(planted.integers_top + 1, planted.top + 1)  # they tell no solutions apart
        names = range(1, reduced.variable_count + 1)
        deciding = {name for name in names if in_names(stack, [name]).isdisjoint(inner)}
        models = [extended(stack, model) for model in some_models(list(reduced), deciding)]
        assert all(is_model(model, planted.clauses) for model in models)
        found, solutions = set(map(planted.values_in, models)), planted.solutions()
        assert found <= solutions and bool(found) == bool(solutions)
        # What is taken for an auxiliary gets only one of its values back.
        translated += stats.applied["integers"] == len(planted.terms) and found == solutions
    assert translated >= 6


@every_encoding
def test_with_all_techniques_and_other_clauses_on_the_old_variables(encoding):
    translated = 0
    for seed in range(8):
        rng = random.Random(seed)
        planted = random_model(rng, encoding)
        variables = [*itertools.chain(*planted.terms), *planted.new(2)]
        for size in rng.choices((1, 2, 3, 5), k=5):
            planted.clauses.append([n * rng.choice((1, -1)) for n in rng.sample(variables, size)])
        planted.clauses = shuffled(planted, rng)
        reduced, stack, stats = simplified(planted, rng.choice(((), ALONE)))
        translated += stats.applied["integers"] > 0
        models = list(itertools.islice(some_models(list(reduced), range(9999)), 20))
        assert bool(models) == any(some_models(planted.clauses, ()))
        assert all(is_model(extended(stack, model), planted.clauses) for model in models)
    assert translated >= 4


@pytest.mark.parametrize("encoding", ["order", "binary", "binary+direct"])
def test_each_step_of_a_run_with_no_proof_holds(encoding):
    planted = rivals(5, 4, encoding, "gates")
    assert len(planted.clauses) < 400
    assert simplified(planted, proof_format=None)[2].applied["integers"] == 5


def test_frozen_and_counted_variables_get_no_new_neighbours():
    planted = rivals(5, 5, "order", "gates")
    frozen = list(planted.terms[0])
    for settings in ({"frozen": frozen}, {"preserve": "count"}):
        reduced, _, stats = simplified(planted, **settings)
        assert stats.applied["integers"] == 0 and len(reduced) == len(planted.clauses)


@every_encoding
def test_the_optimum_over_soft_order_variables_stays(encoding):
    translated = 0
    for seed in range(3):
        rng = random.Random(seed)
        planted = random_model(rng, encoding)
        prices = {x: rng.randint(1, 9) for x in rng.sample(range(len(planted.terms)), 2)}
        soft = [(p * w, -n) for x, p in prices.items() for n, w in planted.terms[x].items()]
        text = "".join(f"h {line}\n" for line in lines_of(planted.clauses).splitlines())
        text += "".join(f"{weight} {literal} 0\n" for weight, literal in soft)
        translated += through_files(text, (), rng)[2].applied["integers"] > 0
        result = blockelim.simplify(WCNF(from_string=text))
        costs = [sum(p * case[x] for x, p in prices.items()) for case in planted.solutions()]
        with RC2(result.to_pysat()) as search:
            if model := search.compute():
                assert is_model(model := result.extend(model), planted.clauses)
                assert sum(weight for weight, n in soft if n not in model) == min(costs)
        assert bool(model) == bool(costs)
    assert translated >= 2


@pytest.mark.parametrize(
    ("encoding", "style", "words"),
    [
        ("order", "clauses", "the order encoding"),
        ("order", "sums", "the order encoding"),
        ("direct", "sums", "the direct encoding"),
        ("binary", "clauses", "the binary encoding"),
        ("binary", "gates", "the binary encoding"),
        ("order+direct", "gates", "the direct and order encodings"),
        ("binary+direct", "sums", "the direct encoding"),
    ],
)
def test_counting_refutes_too_many_rivals_in_any_numbering(encoding, style, words):
    planted = rivals(10, 9, encoding, style)
    for clauses in planted.clauses, shuffled(planted, random.Random(0)):
        result = blockelim.simplify(clauses)
        assert result.stats.findings["integers"] == f"10 integers of 9 values, in {words}"
        assert result.clauses == [[]] and result.stats.applied["cardinality"] == 1


def test_counting_sees_the_values_in_bounds():
    planted = Planted()
    for _ in range(19):
        planted.add_integer(6, "binary+direct")
    for x, y in itertools.combinations(range(19), 2):
        if (x + y) % 5 == 0:
            planted.differ(x, y, "gates")
    for value in range(6):
        planted.at_most(3, value)
    for clauses in planted.clauses, shuffled(planted, random.Random(0)):
        assert blockelim.simplify(clauses).stats.applied["cardinality"] == 1


def test_symmetry_sees_that_colours_can_be_exchanged():
    planted, rng = Planted(), random.Random(0)
    for _ in range(20):
        planted.add_integer(6, "binary")
    for x, y in itertools.combinations(range(20), 2):
        if rng.random() < 0.4:
            planted.differ(x, y, "gates")
    assert simplified(planted, ())[2].applied["symmetry"] > 0
    assert simplified(planted, ["integers"])[2].applied["symmetry"] < 3


def test_64_values():
    planted = rivals(16, 64, "order", "clauses")
    reduced, stack, stats = simplified(planted, proof_format=None)
    assert stats.findings["integers"] == "16 integers of 64 values, in the order encoding"
    assert is_model(extended(stack, next(some_models(list(reduced), ()))), planted.clauses)


def test_a_schedule_keeps_its_order_encoding():
    planted = Planted()
    for _ in range(8):
        planted.add_integer(10, "order")
    for x, y in itertools.combinations(range(8), 2):
        (guard,) = planted.new(1)
        planted.encode_less(x, y, 2, guard)
        planted.encode_less(y, x, 2, -guard)
    reduced, _, stats = simplified(planted)
    assert stats.applied["integers"] == 0 and len(reduced) == len(planted.clauses)


@pytest.mark.parametrize("proof_format", ["drat", "dsr"])
@needs_built("drat-trim")
@needs_built("dsr-trim")
def test_a_checker_accepts_the_whole_refutation(proof_format):
    planted = rivals(6, 5, "order", "sums")
    planted.clauses.append([planted.cubes[0][0][0]])
    Path("in").write_text(cnf_text(planted.top, planted.clauses))
    run = shell(f"blockelim simplify in -o out --proof proof --proof-format {proof_format}")
    assert "5 integers" in run.stderr
    assert (
        "s VERIFIED"
        in shell(f"{proof_format}-trim in proof" + " lsr" * (proof_format == "dsr")).stdout
    )
