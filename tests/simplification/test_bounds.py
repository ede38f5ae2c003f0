"""The view of bounds: what it recovers, and that all it says is true."""

import itertools
import random
from collections import Counter

import pytest
from circuits import cnf_text, shuffled
from encodings_of import FOR_ANY_BOUND, FOR_AT_MOST_ONE, FOR_WEIGHTS, Model, assignment
from pysat.card import ITotalizer
from pysat.solvers import Solver
from simplifying import allows, parsed
from support import random_clause, run_interpreted

from blockelim.elimination.options import Options
from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.constraints.view import find_constraints
from blockelim.simplification.limits import Limits
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.techniques.units import Units
from blockelim.simplification.workbench import Workbench


def viewed(variables, clauses, limits=None, **options):
    """The clauses after unit propagation, by their places, and the bounds. Both are in numbers."""
    problem = parsed(cnf_text(variables, clauses).encode())
    with Workbench(Plan(problem, Options(**options), limits=limits)) as bench:
        bench.editor.load()
        Units(bench).run()
        store, names = bench.editor.store, bench.editor.names
        if bench.editor.is_refuted:
            return {}, []
        places = [place for place in store.clauses.to_list() if store.sizes[place]]
        left = {place: [*map(names.number_of, store.literals_of(place))] for place in places}
        bounds = [
            bound._replace(
                inputs=[*map(names.number_of, bound.inputs)],
                auxiliaries=[*map(names.name_of, bound.auxiliaries)],
            )
            for bound in bench.view(find_constraints)
        ]
        return left, bounds


def is_at_most_one(bound):
    return bound.cardinality() is not None and bound.meaning.most == 1


def is_met(constraint, case):
    values, meaning = [n in case for n in constraint.inputs], constraint.meaning
    if isinstance(meaning, Diagram):
        return allows(meaning, values)
    return meaning.least <= sum(itertools.compress(meaning.weights, values)) <= meaning.most


def equal_bounds(variables, clauses):
    bounds = viewed(variables, clauses)[1]
    return Counter(
        (len(b.inputs), *b.meaning[1:]) for b in bounds if b.is_equal and b.cardinality()
    )


@pytest.mark.parametrize("encoding", FOR_AT_MOST_ONE)
def test_at_most_one_is_recovered_in_any_order(encoding):
    model = assignment(17, 6, 1, encoding)
    assert equal_bounds(model.variables, model.clauses)[17, 0, 1] == 6
    whole = 0
    for seed in range(3):
        mixed = shuffled(random.Random(seed), model.variables, model.clauses)
        bounds = filter(is_at_most_one, viewed(model.variables, mixed)[1])
        whole += min(6, sum(len(bound.inputs) >= 17 for bound in bounds))
    assert whole >= 16  # clauses that meet by chance can pass for a small block, and split one


@pytest.mark.parametrize("encoding", FOR_ANY_BOUND)
def test_at_most_and_at_least_are_recovered(encoding):
    model = assignment(13, 4, 5, encoding)
    for first in range(1, 5):
        model.at_least(list(range(first, 53, 4)), 3, encoding)
    found = equal_bounds(model.variables, model.clauses)
    assert found[13, 0, 5] == found[13, 0, 10] == 4


def test_a_block_with_both_bounds_and_both_directions():
    """A totalizer whose outputs are defined, for 2 to 4 of 7."""
    model = Model(7)

    def count(literals):
        if len(literals) == 1:
            return literals
        left, right = count(literals[: len(literals) // 2]), count(literals[len(literals) // 2 :])
        outputs = model.new(len(literals))
        for i, j in itertools.product(range(len(left) + 1), range(len(right) + 1)):
            if i + j > 0:
                model.clauses.append(
                    [outputs[i + j - 1], *(-n for n in left[i - 1 : i] + right[j - 1 : j])]
                )
            if i + j < len(outputs):
                model.clauses.append([-outputs[i + j], *left[i : i + 1], *right[j : j + 1]])
        return outputs

    outputs = count([*range(1, 8)])
    clauses = [[*range(1, 8)], *model.clauses, [outputs[1]], [-outputs[4]]]
    assert equal_bounds(model.variables, clauses).keys() & {(7, 2, 4), (7, 3, 5)}


def test_a_large_clique_earns_its_steps():
    model = assignment(150, 3, 1, "bitwise")
    limits = Limits(least_literals=20_000, diagram_steps=0)
    bounds = viewed(model.variables, model.clauses, limits)[1]
    assert [len(bound.inputs) for bound in bounds] == 3 * [150]


def planted(rng, inputs):
    """Bounds on some inputs, now and then with a clause lost or an auxiliary variable shared."""
    model = Model(inputs)
    model.clauses += [random_clause(rng, inputs, inputs) for _ in range(rng.randint(1, 2))]
    for _ in range(rng.randint(1, 3)):
        literals = random_clause(rng, inputs, rng.randint(4, inputs))
        most = rng.choice((1, rng.randint(1, len(literals) - 2)))
        model.at_most(literals, most, rng.choice(FOR_ANY_BOUND if most > 1 else FOR_AT_MOST_ONE))
    return flawed(rng, model)


def flawed(rng, model):
    for _ in range(rng.choice((0, 0, 1, 1, 2))):
        place = rng.randrange(len(model.clauses))
        lost = model.clauses[place]
        strange = random_clause(rng, model.variables, rng.randint(2, 3))
        model.clauses[place : place + 1] = rng.choice(([], [lost, strange], [lost[1:] or lost]))
    if rng.random() < 0.25:
        model.clauses = shuffled(rng, model.variables, model.clauses)
    return model


def cases_of(inputs, rng):
    """All of them, unless they are too many."""
    if len(inputs) < 11:
        return itertools.product(*((n, -n) for n in inputs))
    return ([n if rng.random() < share / 500 else -n for n in inputs] for share in range(500))


def kind_of(bound):
    if bound.cardinality():
        return bound.is_equal, bool(bound.auxiliaries), is_at_most_one(bound)
    return type(bound.meaning).__name__, bound.is_equal


def check_planted(seed, plant=planted):
    rng = random.Random(seed)
    model = plant(rng, 7)
    frozen = rng.sample(range(1, model.variables + 1), rng.choice((0, 0, 1, 3)))
    preserve = rng.choice((None, None, None, "models"))
    clauses, bounds = viewed(model.variables, model.clauses, frozen=frozen, preserve=preserve)
    for bound in bounds:
        own = [clauses[place] for place in bound.clauses]
        assert len({abs(n) for n in bound.inputs}) == len(bound.inputs)
        with Solver(bootstrap_with=own if bound.is_equal else clauses.values()) as solver:
            for case in cases_of(bound.inputs, rng):
                meets = is_met(bound, case)
                if bound.is_equal or not meets:
                    assert solver.solve(case) == meets, (seed, bound)
        if bound.is_equal:
            others = [clause for place, clause in clauses.items() if place not in bound.clauses]
            assert set(bound.auxiliaries).isdisjoint(
                [*frozen, *map(abs, itertools.chain(*others))]
            ), seed
            assert set(map(abs, itertools.chain(*own))) == {
                *map(abs, bound.inputs),
                *bound.auxiliaries,
            }
            assert not (preserve and bound.auxiliaries)
    return [kind_of(bound) for bound in bounds]


def test_every_bound_is_implied_and_an_equal_one_says_all_that_its_clauses_do():
    kinds = Counter(kind for seed in range(500) for kind in check_planted(seed))
    assert sum(count > 10 for kind, count in kinds.items() if len(kind) == 3) == 7, kinds


def planted_sums(rng, inputs):
    """Now and then with a guard, as an equation, or with weights near the end of 64 bits."""
    model, encoding = Model(inputs + 1), rng.choice(FOR_WEIGHTS)
    model.clauses += [[*range(1, inputs + 2)], random_clause(rng, inputs + 1, inputs + 1)]
    for _ in range(rng.randint(1, 3)):
        largest = rng.choice((9, 1 << 60)) if encoding == "ADDER" else 9
        weights = {
            n: rng.randint(largest // 4, largest) for n in random_clause(rng, inputs, inputs)
        }
        most = sum(list(weights.values())[: rng.randint(3, 4)])
        guard, is_equation = rng.choice((None, None, inputs + 1, -inputs - 1)), rng.random() < 0.15
        model.weigh(weights, most, encoding, guard, is_equation)
    return flawed(rng, model)


def test_every_weighted_sum_is_implied_and_an_equal_one_says_all_that_its_clauses_do():
    kinds = Counter(kind for seed in range(90) for kind in check_planted(seed, planted_sums))
    assert min(kinds["Diagram", True], kinds["Diagram", False], kinds["Linear", False]) > 2, kinds


def test_a_counter_whose_outputs_are_fixed_by_units():
    model = Model(12)
    model.clauses.append([*range(1, 13)])
    with ITotalizer([*range(1, 13)], ubound=8, top_id=12) as counter:
        clauses = [*model.clauses, *counter.cnf.clauses, [-counter.rhs[4]]]
        assert equal_bounds(counter.top_id, clauses)[12, 0, 4] == 1


def test_an_edit_ends_only_the_constraints_that_it_touches():
    model = assignment(9, 4, 3, "totalizer")
    with Workbench(
        Plan(parsed(cnf_text(model.variables, model.clauses).encode()), Options())
    ) as bench:
        bench.editor.load()
        Units(bench).run()
        first, second, *others = bench.view(find_constraints)
        bench.editor.drop(first.clauses[0])
        bench.editor.derive_binary(2 * second.auxiliaries[0], others[0].inputs[0])
        assert list(bench.constraints) == others and len(others) == 2
        while not bench.editor.store.collect_garbage():
            bench.editor.drop(bench.editor.derive_binary(2, 4))
        assert list(bench.constraints) == []
        assert all(
            any(set(a.inputs) == set(b.inputs) for a in bench.view(find_constraints))
            for b in others
        )


def test_lines_are_constraints_too():
    text = b"p knf 4 3\n1 2 3 4 0\nk 3 1 1 2 -3 3 -4 0\nx 1 -1 2 2 -3 4 0\n"
    with Workbench(Plan(parsed(text), Options())) as bench:
        bench.editor.load()
        weighted, parity = bench.view(find_constraints)
    assert weighted[:2] == ([2, 4, 9], ([2, 1, 1], 2, 4))
    assert parity[:2] == ([6, 8], (True,))


def test_the_interpreted_source():
    run_interpreted("import test_bounds as t\nfor seed in range(25): t.check_planted(seed)", {})


def test_a_hard_block_costs_no_more_than_is_set_aside_for_failures():
    """Random clauses behind the inputs. With all of them true, no sample can be decided."""
    rng = random.Random(0)
    clauses = [
        [*range(201, 261)],
        *([-201 - n % 60, *random_clause(rng, 200, 3)] for n in range(900)),
    ]
    steps = []
    for most in (500_000, 50_000_000):
        plan = Plan(
            parsed(cnf_text(260, clauses).encode()),
            Options(),
            limits=Limits(most_diagram_steps=most),
        )
        with Workbench(plan) as bench:
            bench.editor.load()
            assert not any(bound.auxiliaries for bound in bench.view(find_constraints))
            steps.append(bench.editor.budget.steps)
    assert 2 * steps[0] < steps[1]
