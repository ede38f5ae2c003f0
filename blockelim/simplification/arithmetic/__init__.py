"""Proves what sweeping cannot: by adders as equations, by all inputs, or by diagrams."""

from blockelim.support.constants import OBJECT_STEPS

MOST_INPUTS = 42  # no level tries all values of more
WINDOW = 4096  # variables in which the solver confirms a carry, or refutes the constraints
GATE_STEPS = 5 * OBJECT_STEPS  # the price of a gate or an equation in interpreted code
FULL = 0xFF  # the truth table of three inputs that is always true
ROW_WORDS = 32  # so that a hundred rows stay in the fastest cache
