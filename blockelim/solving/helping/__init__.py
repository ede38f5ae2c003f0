"""The work of `Solver`: PySAT's solver, and help from `simplify` for its hard calls."""
