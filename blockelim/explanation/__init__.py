"""`explain`: every property of one clause, with its evidence, from the fast checks."""
