"""The store that can change, against a plain list of sets."""

import random

import pytest

from blockelim.store.changing import ChangingClauses
from blockelim.support.vector import Vector

VARIABLES = 12


def vector_of(literals):
    vector = Vector()
    for literal in literals:
        vector.push(literal)
    return vector


def literals_of(store, clause):
    return sorted(store.literals[clause + offset] for offset in range(store.sizes[clause]))


@pytest.mark.parametrize("seed", range(10))
def test_lists_stay_right_while_clauses_come_and_go(seed):
    rng, store, expected, found = random.Random(seed), ChangingClauses(VARIABLES, 0), [], Vector()
    store.index()
    for _ in range(400):
        present = [clause for clause in store.clauses.to_list() if store.sizes[clause]]
        if present and rng.random() < 0.6:
            clause = rng.choice(present)
            literals = literals_of(store, clause)
            if len(literals) > 1 and rng.random() < 0.5:
                store.add(vector_of(literals[1:]))
                expected.append(literals[1:])
            store.remove(clause)
            expected.remove(literals)
        else:
            variables = rng.sample(range(1, VARIABLES + 1), rng.randint(1, 6))
            expected.append(sorted(2 * variable + rng.randint(0, 1) for variable in variables))
            store.add(vector_of(expected[-1]))
        store.collect_garbage()
        assert (store.count, store.literal_count) == (len(expected), sum(map(len, expected)))
        assert store.used <= 1.5 * (store.literal_count + 2 * store.count) + VARIABLES
        for literal in range(2, 2 * VARIABLES + 2):
            store.gather(literal, found)
            listed = sorted(literals_of(store, clause) for clause in found.to_list())
            assert listed == sorted(clause for clause in expected if literal in clause)
            assert store.counts[literal] == len(listed)


def test_trimming_a_large_store_loses_nothing():
    variables, found = 100_000, Vector()
    store = ChangingClauses(variables + 50, 0)
    store.drop_last_variables(50)
    store.index()
    clauses = [store.add(vector_of([2 * n, 2 * n + 3])) for n in range(1, variables)]
    for clause in clauses[: variables // 2]:
        store.remove(clause)
    assert store.collect_garbage()
    store.trim()
    store.add(vector_of([2, 5]))
    kept = [1, *range(variables // 2 + 1, variables)]
    for n in kept:
        store.gather(2 * n + 3, found)
        assert [literals_of(store, clause) for clause in found.to_list()] == [[2 * n, 2 * n + 3]]
    assert (store.count, store.variable_count) == (len(kept), variables)
