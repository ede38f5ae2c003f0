"""Formulas in flat arrays, with their occurrence lists."""
