"""The budgets and bounds of `arithmetic`."""

from blockelim.support.constants import OBJECT_STEPS

# Steps of one turn, which each level multiplies by ten. Cones that are a part of the formula get
# that part of the first two, as a merge in a corner seldom decides anything.
ENUMERATION_STEPS = 400_000_000  # each is an operation on a block; about two seconds in all
DIAGRAM_STEPS = 20_000_000  # a part at first, and another for each pair that is settled:
DIAGRAM_PARTS = 10
EQUATION_STEPS = 20_000  # for each variable of the cones; most take a tenth, and wide words more

PARTIAL_DIVISOR = 50  # of the first, where some pairs have too many inputs anyway
MOST_INPUTS = 42  # no level tries all values of more
SAMPLE = 256  # gates, from which the XORs are estimated
# With more open pairs than these allow, sweeping has lacked steps, and not a method.
XORS_PER_PAIR = 1.5
VARIABLES_PER_PAIR = 40
WINDOW = 4096  # variables in which the solver confirms a carry, or refutes the constraints
CARRY_CONFLICTS = 200  # enough for the lookahead over 128 bits
SIGNATURE_WORDS = 8  # of random inputs, which tell a rare value from a common one

GATE_STEPS = 5 * OBJECT_STEPS  # the price of a gate or an equation in interpreted code
