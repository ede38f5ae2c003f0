"""The bounds of arguments with weighted sums."""

MOST_NODES = 40_000  # of a linear constraint's diagram; one that is larger serves as it is
STEPS_PER_PROBE = 100  # of descent; a contradiction mostly shows within half as many
MOST_FAILED_PROBES = 3  # in a row; the likeliest come first
