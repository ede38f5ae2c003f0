"""The bounds of the search for constraints."""

MOST_THRIFT = 8  # the factor by which a large formula's steps are cut while nothing is found
SHORT_SLACK, LONG_SLACK = 256, 262_144  # clauses between those of a block's first variable
LEAST_WEIGHTED_INPUTS = 6  # a solver copes with fewer, and circuits have many such blocks
MOST_ELIMINATED_INPUTS = 48  # of a weighted sum that is not Horn; wider ones never finish
WEIGHING_STEPS = 10_000  # for each clause of a block; a level multiplies this and the next by ten
MOST_WEIGHING_STEPS = 60_000_000  # for one block
LOSS = 5  # steps that later blocks lose for each that has gone on a failure
