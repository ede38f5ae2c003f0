"""No permutation is used once it is no symmetry, whatever becomes of hashes and budgets."""

import itertools
import random
from types import SimpleNamespace

import pytest
from circuits import closed_under, cnf_text, shuffled
from simplifying import all_but, check_models, through_files
from support import random_clause, run_interpreted
from test_symmetry import chain_of, colouring, orbits_of, parities, planted

from blockelim.simplification.limits import Effort, Limits
from blockelim.simplification.symmetries import breaker
from blockelim.simplification.symmetries.groups import chain as chains
from blockelim.simplification.symmetries.groups.permutation import Permutation
from blockelim.simplification.symmetries.reading import vector_of
from blockelim.support.constants import FREE
from blockelim.support.literals import positive
from blockelim.support.vector import Vector


def copies(rng):
    """Of one formula, sharing the variables 1 and 2. A unit in one copy spreads far."""
    size, count = rng.randint(3, 5), rng.randint(2, 4)
    variables = 2 + size * count
    turn = {n: 3 + (n - 3 + size) % (size * count) for n in range(3, variables + 1)}
    seeds = [random_clause(rng, 2 + size, rng.choice((2, 3, 3))) for _ in range(2 * size)]
    seeds += [list(range(3, variables + 1, size)), [-4, -4 - size]][: rng.randint(0, 2)]
    return variables, closed_under([turn | {-n: -image for n, image in turn.items()}], seeds)


def assert_only_symmetries(chain):
    store, literals = chain.outline.store, chain.graph.literals
    present = [clause for clause in store.clauses.to_list() if store.sizes[clause]]
    clauses = {frozenset(store.literals[c : c + store.sizes[c]]) for c in present}
    for generator in chain.group.generators:
        moves = {literals[p]: literals[q] for p, q in enumerate(generator.images) if p != q}
        moves = {n: image for n, image in moves.items() if chain.outline.occurs(n)}
        assert all(chain.outline.editor.scope.roles[literal // 2] == FREE for literal in moves)
        assert all(moves.get(literal ^ 1) == image ^ 1 for literal, image in moves.items())
        assert {frozenset(moves.get(n, n) for n in clause) for clause in clauses} == clauses


@pytest.mark.parametrize("others", [(), ("units",), ("units", "equivalences", "subsumption")])
def test_every_generator_is_a_symmetry_of_the_clauses_of_the_moment(others, monkeypatch):
    survivors = []

    class JudgedChain(chains.Chain):
        def search(self):
            super().search()
            assert_only_symmetries(self)

        def stabilise(self, root):
            super().stabilise(root)
            assert_only_symmetries(self)
            survivors.extend(self.group.generators)

    monkeypatch.setattr(breaker, "Chain", JudgedChain)
    for seed in range(200):
        rng = random.Random(seed)
        variables, clauses = rng.choice((copies, planted, colouring))(rng)
        clauses += rng.choices(clauses, k=rng.choice((0, 0, 2)))
        frozen = rng.sample(range(1, variables + 1), rng.choice((0, 0, 1, 2)))
        text = cnf_text(variables, shuffled(rng, variables, clauses))
        through_files(text, all_but("symmetry", *others), rng, frozen)
    assert len(survivors) > 100


def orbits_after(change):
    """Six variables are interchangeable until the change. Then the first one is the root."""
    chain = chain_of(6, [list(triple) for triple in itertools.combinations(range(1, 7), 3)])
    change(chain.outline)
    chain.stabilise(list(chain.graph.literals).index(positive(1)))
    return [{literal // 2 for literal in orbit} for orbit in orbits_of(chain)]


def test_with_no_change_all_but_the_root_stay_interchangeable():
    assert orbits_after(lambda outline: None) == 2 * [{2, 3, 4, 5, 6}]


@pytest.mark.parametrize("variables", [{2, 3}, {2, 3, 4}])
def test_a_new_clause_parts_its_variables_from_the_others(variables):
    clause = vector_of(positive(variable) ^ 1 for variable in variables)
    for orbit in orbits_after(lambda outline: outline.require(clause, 1)):
        assert orbit <= variables or orbit.isdisjoint(variables)


def test_a_variable_that_is_gone_is_no_image():
    def satisfy(outline):
        outline.store.gather(positive(2), clauses := Vector())
        for clause in clauses.to_list():
            outline.store.remove(clause)

    assert not any(2 in orbit for orbit in orbits_after(satisfy))


def test_an_orbit_of_units_is_left_alone():
    text = cnf_text(3, [[1], [2], [-1, -2, 3]])
    assert through_files(text, all_but("symmetry"), random.Random(0))[2].applied["symmetry"] == 0


@pytest.mark.parametrize(
    ("images", "is_taken"),
    [
        ([2, 3, 0, 1, 4, 5, 6, 7], True),
        ([4, 5, 2, 3, 0, 1, 6, 7], False),  # it swaps variables of different clauses
        ([2, 1, 0, 3, 4, 5, 6, 7], False),  # it swaps two literals, but not their negations
    ],
)
def test_the_search_is_not_trusted(images, is_taken, monkeypatch):
    proposal = Permutation(len(images))
    for point, image in enumerate(images):
        proposal.images[point] = image
    walks = SimpleNamespace(next_candidate=lambda: proposal)
    monkeypatch.setattr(chains, "Walks", lambda *_: walks)
    assert bool(chain_of(4, [[1, 2], [3, 4]]).group.generators) == is_taken


def accepts_a_false_candidate():
    """Turning 1, 2, 3, 4 round keeps these clauses only while all four are there."""
    chain = chain_of(4, closed_under([{1: 2, 2: 3, 3: 4, 4: 1}], [[1, 2, 3]]))
    store, turn = chain.outline.store, [1, 2, 3, 4, 1]
    store.remove(store.clauses.to_list()[-1])
    chain.candidate.clear()
    for variable, image in itertools.pairwise(turn):
        chain.candidate.move(positive(variable), positive(image))
    return chain.candidate.is_symmetry()


def test_clauses_with_equal_hashes_are_told_apart():
    program = (
        "import test_broken_symmetry as t\n"
        "from blockelim.simplification.symmetries import outline\n"
        "outline.scrambled = lambda word: 0\n"
        "assert not t.accepts_a_false_candidate()"
    )
    run_interpreted(program, {})


def test_a_budget_may_end_anywhere():
    count = 0
    for seed in range(90):
        rng = random.Random(seed)
        steps = int(2 ** rng.uniform(3, 12))
        limits = Limits(least_literals=1, symmetry=Effort(steps, 0, steps, 0))
        variables, clauses = rng.choice((planted, colouring, parities))(rng)
        without = all_but("symmetry", "lex", rng.choice(("symmetry", "units")))
        clauses = shuffled(rng, variables, clauses)
        stats = check_models(variables, clauses, without, rng, limits=limits)
        count += stats.applied["symmetry"] > 0
    assert 10 < count < 60
