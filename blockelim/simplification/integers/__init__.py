"""Finds the integers behind a formula, and rewrites their constraints with a variable per value."""

MOST_VALUES = 64  # so that a set of values is one word
MOST_INTEGERS = 3  # in one constraint that is rewritten
