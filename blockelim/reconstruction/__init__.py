"""The stack, its witnesses, and the way from a reduced formula's model to the original's."""
