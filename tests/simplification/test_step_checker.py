"""The checker of default runs must catch each kind of wrong step."""

import pytest
from checking.step_checker import StepChecker, WrongStepError
from simplifying import parsed

from blockelim.elimination.options import Options
from blockelim.simplification import log
from blockelim.support.constants import FLIP, GUARD, PIVOT
from blockelim.support.vector import vector_of

CNF = b"p cnf 3 3\n1 2 0\n-1 3 0\n-2 -3 0\n"
ONE, NOT_ONE, TWO, NOT_TWO, THREE, NOT_THREE = range(2, 8)


@pytest.mark.parametrize(
    ("text", "options", "step", "clause", "witness", "flaw"),
    [
        (CNF, {}, log.ADD_IMPLIED, [ONE], [], "not implied"),
        (CNF, {}, log.DROP_IMPLIED, [ONE, TWO], [], "not implied"),
        (CNF, {}, log.DROP_IMPLIED, [ONE, THREE], [], "not in the formula"),
        (CNF, {}, log.DROP_WITH_WITNESS, [ONE, TWO], [PIVOT, ONE], "breaks another"),
        (CNF, {}, log.DROP_WITH_WITNESS, [ONE, TWO], [FLIP, ONE, GUARD, THREE], "lacks a repair"),
        (CNF, {"frozen": [1]}, log.DROP_WITH_WITNESS, [ONE, TWO], [PIVOT, ONE], "what is kept"),
        (CNF, {"frozen": [1]}, log.ADD_WITH_WITNESS, [ONE], [], "loses the last model"),
        (b"h 1 2 0\n2 -1 0\n1 -2 0\n", {}, log.ADD_WITH_WITNESS, [ONE], [], "raises the optimum"),
        (b"p cnf 2 1\n1 2 0\n", {"preserve": "count"}, log.FORGET, [ONE], [], "not defined"),
        (b"p cnf 2 1\na 1 0\ne 2 0\n1 2 0\n", {}, log.REDUCE, [TWO], [PIVOT, ONE], "no reduction"),
    ],
)
def test_a_wrong_step_is_caught(text, options, step, clause, witness, flaw):
    checker = StepChecker(parsed(text), Options(**options))
    with pytest.raises(WrongStepError, match=flaw):
        checker.read(step, vector_of(clause), vector_of(witness))


def test_carried_lines_are_part_of_the_formula():
    checker = StepChecker(parsed(b"p cnf 3 2\nx 1 2 0\n1 2 3 0\n"), Options())
    checker.read(log.ADD_IMPLIED, vector_of([NOT_ONE, NOT_TWO]), vector_of([]))
    with pytest.raises(WrongStepError):
        checker.read(log.ADD_IMPLIED, vector_of([NOT_ONE, TWO]), vector_of([]))
