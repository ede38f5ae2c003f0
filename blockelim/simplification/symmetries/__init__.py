"""Finds permutations of literals that map the formula to itself, and uses them to fix literals."""
