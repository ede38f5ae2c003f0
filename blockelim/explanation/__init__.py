"""`explain`: every property of one clause with its evidence, or why a formula has no model."""
