"""The paper's examples, theorems and hierarchy."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from blockelim.theory import reductions
from blockelim.theory.blocking import (
    context_that_needs,
    is_blocked,
    is_semantically_blocked,
    is_set_blocked,
    is_super_blocked,
    literal_blocks,
    set_blocks,
)
from blockelim.theory.hierarchy import ARROWS, PROPERTIES, asymmetric_literals
from blockelim.theory.logic import (
    environment,
    is_redundant,
    is_satisfiable,
    is_tautology,
    restricted,
    variables,
)
from blockelim.theory.qbf import ForallExists, blocking_qbf, is_true
from blockelim.theory.variable_elimination import (
    eliminate_variable,
    vanishes_by_elimination,
    vanishes_on,
)

a, b, c, d, x = 1, 2, 3, 4, 9
FIGURE_1 = [[x, b, -a], [-b, -x], [-b, a]]


def clauses_over(count, least=1):
    literals = st.integers(-count, count).filter(bool)
    return st.lists(literals, min_size=least, max_size=3, unique_by=abs)


clauses = clauses_over(5)
formulas = st.lists(clauses, max_size=9)
any_clauses = st.lists(st.integers(-4, 4).filter(bool), max_size=3, unique=True)
many = settings(max_examples=300)


def test_a_redundant_clause_need_not_be_implied():
    assert is_redundant([[a, b]], [-a, -b])


def test_the_blocked_example():
    formula = [[-a, c], [-b, -a]]
    assert literal_blocks(formula, [a, b], b)
    assert not literal_blocks(formula, [a, b], a)
    # As printed, with the whole environment, the characterisation fails here.
    assert eliminate_variable([*environment(formula, [a, b]), [a, b]], b) != set()
    assert vanishes_on(formula, [a, b], b)


def test_the_set_blocked_example():
    formula = [[-a, b], [-b, a]]
    assert set_blocks(formula, [a, b], [a, b])
    assert not is_blocked(formula, [a, b])


def test_the_super_blocked_example():
    assert is_super_blocked(FIGURE_1, [a, b])
    assert is_semantically_blocked(FIGURE_1, [a, b])
    assert not is_set_blocked(FIGURE_1, [a, b])
    assert not is_super_blocked(FIGURE_1, [a, b], k=1)
    assert set_blocks(restricted(FIGURE_1, frozenset({x})), [a, b], [a])
    assert set_blocks(restricted(FIGURE_1, frozenset({-x})), [a, b], [a, b])


def test_the_variable_elimination_examples():
    after_a = eliminate_variable([[a, b], *FIGURE_1], a)
    assert after_a == {frozenset({-b, -x}), frozenset({b, x})}
    assert eliminate_variable(after_a, b) == set()
    around_tautology = [[a, -b], [-a, -b], [b, a], [b, -a]]
    assert is_semantically_blocked(around_tautology, [b, -b])
    assert not vanishes_by_elimination(around_tautology, [b, -b])


def test_the_asymmetric_literal_example():
    formula = [[b, c], [-c, d], [a, -c, -d]]
    assert asymmetric_literals(formula, [a, b]) == {-c}
    assert PROPERTIES["AT"](formula, [a, b])


@pytest.mark.parametrize(
    ("formula", "clause", "has", "lacks"),
    [
        ([[-a, x], [-b, x], [-c, x], [a, b]], [a, b, c], "S AT AS RAT", "SET_BC SUP_BC"),
        ([], [a], "BC SET_BC SUP_BC RS", "T S AT AS"),
        ([[-a, b], [a, -b]], [a, b], "SET_BC SUP_BC", "BC RAT RAS"),
        (FIGURE_1, [a, b], "SUP_BC", "SET_BC"),
        ([[a, c], [b, -c]], [a, b], "AT AS", "S T"),
        ([[-a, c], [b, c], [-b, x]], [a, b], "ABC RS", "BC AT"),
        ([[-a, c], [c, d], [c, -d], [-b, x]], [a, b], "RAT RAS", "ABC RS"),
    ],
)
def test_separating_examples(formula, clause, has, lacks):
    assert all(PROPERTIES[name](formula, clause) for name in has.split())
    assert not any(PROPERTIES[name](formula, clause) for name in lacks.split())


@many
@given(st.lists(any_clauses, max_size=8), any_clauses)
def test_every_notion_is_a_redundancy_property(formula, clause):
    if any(has(formula, clause) for has in (*PROPERTIES.values(), is_semantically_blocked)):
        assert is_redundant(formula, clause)


@many
@given(formulas, any_clauses)
def test_every_arrow_of_the_hierarchy(formula, clause):
    holds = {name: has(formula, clause) for name, has in PROPERTIES.items()}
    for general, special_ones in ARROWS.items():
        assert all(holds[general] or not holds[special] for special in special_ones), general
    assert (holds["AS"], holds["RAS"]) == (holds["AT"], holds["RAT"])


@many
@given(formulas, clauses)
def test_the_characterisations_of_semantic_blocking_agree(formula, clause):
    blocked = is_semantically_blocked(formula, clause)
    assert is_super_blocked(formula, clause) == blocked
    assert is_true(blocking_qbf(formula, clause)) == blocked
    assert vanishes_by_elimination(formula, clause) == blocked
    assert vanishes_by_elimination(formula, clause[::-1]) == blocked
    assert is_semantically_blocked(environment(formula, clause), clause) == blocked


@many
@given(formulas, clauses)
def test_no_local_notion_is_more_general(formula, clause):
    context = context_that_needs(formula, clause)
    assert (context is None) == is_semantically_blocked(formula, clause)
    if context is not None:
        assert environment(context, clause) == environment(formula, clause)
        assert not is_redundant(context, clause)


@many
@given(formulas, clauses)
def test_the_characterisations_of_literal_blocking_agree(formula, clause):
    assert is_set_blocked(formula, clause, k=1) == is_blocked(formula, clause)
    for literal in clause:
        assert vanishes_on(formula, clause, literal) == literal_blocks(formula, clause, literal)


@given(formulas, clauses)
def test_a_larger_assignment_leaves_fewer_clauses(formula, literals):
    larger, smaller = frozenset(literals), frozenset(literals[1:])
    assert all(clause in restricted(formula, smaller) for clause in restricted(formula, larger))


small_formulas = st.lists(clauses_over(3), min_size=1, max_size=6)


@given(small_formulas)
def test_variable_elimination_keeps_the_truth_value(matrix):
    eliminated = eliminate_variable(matrix, 3)
    assert not any(map(is_tautology, eliminated))
    assert is_satisfiable(eliminated) == is_satisfiable(matrix)
    assert is_true(ForallExists({1}, {2}, eliminated)) == is_true(ForallExists({1}, {2, 3}, matrix))


@given(small_formulas)
def test_the_reductions(formula):
    satisfiable = is_satisfiable(formula)
    assert is_set_blocked(*reductions.sat_to_set_blocking(formula)) == satisfiable
    for k in (1, 2):
        assert is_super_blocked(*reductions.unsat_to_1_super_blocking(formula), k) != satisfiable
    qbf = ForallExists({1}, variables(formula) - {1}, formula)
    assert is_super_blocked(*reductions.forall_exists_to_super_blocking(qbf)) == is_true(qbf)
