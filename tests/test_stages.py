"""The ways in which a stage saves work lose no clause that they should find."""

import random

import pytest
from judges import verify_through_files
from support import random_clause

import blockelim
from blockelim.theory.blocking import is_blocked
from blockelim.theory.logic import fixpoint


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
