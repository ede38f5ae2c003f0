"""The budgets and bounds of `arithmetic`."""

from blockelim.support.constants import OBJECT_STEPS

# Steps of one turn, scaled by the level. Cones that are a part of the formula get that part of
# the first two, as a merge in a corner seldom decides anything.
ENUMERATION_STEPS = 400_000_000  # each is an operation on a block; about two seconds in all
DIAGRAM_STEPS = 20_000_000
EQUATION_STEPS = 20_000  # for each variable of the cones; most take a tenth, and wide words more

MOST_INPUTS = 42  # no level tries all values of more
WINDOW = 4096  # variables in which the solver confirms a carry, or refutes the constraints

GATE_STEPS = 5 * OBJECT_STEPS  # the price of a gate or an equation in interpreted code
