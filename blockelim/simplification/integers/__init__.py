"""Finds the integers behind a formula, and rewrites their constraints with a variable per value."""
