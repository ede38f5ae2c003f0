"""The bounds of the search for weighted sums."""

WEIGHTED_SLACK = 8192  # clauses between those of such a block's first variable
LEAST_WEIGHTED_INPUTS = 6  # a solver copes with fewer, and circuits have many such blocks
WEIGHING_STEPS = 10_000  # for each clause of a block; a level multiplies this and the next by ten
MOST_WEIGHING_STEPS = 60_000_000  # for one block, less five times those that have gone on failures
