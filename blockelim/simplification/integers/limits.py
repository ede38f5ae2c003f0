"""The budget and the bounds of `integers`."""

from blockelim.simplification.limits import Effort

# Scaled. It pays for a fair sample. A success is a long clause of an integer, or a literal gained.
EFFORT = Effort(1, 200, 2000)
LARGEST_TABLE = 200_000  # literals of a block; a larger one is the rest of the problem
LEAST_SHARE = 5  # per cent of the formula that must gain, or all stays as the user wrote it
MOST_GROWTH = 3  # of the clauses that are rewritten; a few bits are smaller than any other encoding
