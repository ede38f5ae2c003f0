"""The budgets and bounds of `integers`."""

from blockelim.simplification.limits import Effort

MOST_VALUES = 64  # a set of values is one word
MOST_INPUTS = 2 * MOST_VALUES + 2  # of a block that shows which variables belong together
MOST_INTEGERS = 3  # in one table,
MOST_CASES = MOST_VALUES**2  # and the combinations of their values
LARGEST_TABLE = 200_000  # literals of one block in it; more is the rest of the problem
NOGOODS_PER_VALUE = 3  # a table with more is like x < y, for which the order encoding is better
CASE_CONFLICTS = 200  # an encoding needs next to none; a block with more is a problem of its own
LEAST_SHARE = 5  # per cent of the formula that must gain, or all stays as the user wrote it
MOST_GROWTH = 3  # of the clauses that it rewrites; a few bits are smaller than any other encoding
MOST_IMPLIED = 6 * MOST_VALUES  # literals, among which the other values of an integer must be
MANY_RIVALS = 8  # a choice with so many gets the steps to look at them all,
ADVANCES = 3  # so often
LARGEST_UNGUARDED = 400  # literals of such a block; a choice of x < y or x > y has fewer
SAMPLES, SAMPLED_BLOCKS = 40, 8  # clauses for the first look, and those of a literal near each
EVIDENCE = 8  # so many of them must relate integers, or two if they are in blocks of several
SHARE_OF_SUMS = 15  # per cent of those clauses
CLIQUE_TRIES = 3  # a value also excludes the same value of other integers


def effort_at(level: int) -> Effort:
    """A look at a fair sample. A success is a long clause of an integer, or a literal gained."""
    return Effort(*(10**level * steps for steps in Effort(1, 200, 2000)))
