"""Proofs: that of a run and that of a solver, joined into one."""
