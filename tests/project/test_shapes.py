"""The generated formulas of the benchmark are what they claim to be."""

import pytest
from benchmarking.shapes import SIMPLIFY_SHAPES, identical_miter, pigeonhole
from benchmarking.traps import TRAPS
from pysat.solvers import Glucose3

import blockelim
from blockelim.api.formula import problem_of
from blockelim.elimination.options import Options
from blockelim.simplification.integers.technique import Integers
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.workbench import Workbench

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


def test_no_look_reads_a_long_clause_once_for_each_of_its_variables():
    problem = problem_of((SIMPLIFY_SHAPES | TRAPS)["tied long_clause"](100_000))
    with Workbench(Plan(problem, Options())) as bench:
        bench.editor.load()
        Integers(bench).run()
        assert bench.editor.budget.steps < 20 * problem.clauses.literal_count
