"""The generated formulas of the benchmark are what they claim to be."""

import pytest
from benchmarking.shapes import SIMPLIFY_SHAPES, identical_miter, pigeonhole
from pysat.solvers import Glucose3

import blockelim

SIZE = 10_000


@pytest.mark.parametrize("name", sorted(set(SIMPLIFY_SHAPES) - {"parity_chains"}))
def test_a_shape_outlasts_simplify(name):
    """Or its growth would be that of the reader. Parity may fall, but only to a late technique."""
    assert len(blockelim.simplify(list(SIMPLIFY_SHAPES[name](SIZE))).clauses) > SIZE // 3


@pytest.mark.parametrize(("shape", "size"), [(identical_miter, 300), (pigeonhole, 5)])
def test_a_refutation_needs_the_longest_clause(shape, size):
    *rest, longest = sorted(shape(size), key=len)
    with Glucose3(bootstrap_with=rest) as solver:
        assert solver.solve()
        solver.add_clause(longest)
        assert not solver.solve()
