"""Running a solver on the reduced formula, and carrying its answer back to the original."""
