"""Reduce a formula once, then solve it under several assumptions with PySAT."""

from pysat.formula import CNF
from pysat.solvers import Solver

import blockelim

# 4 = 1 AND 2, 5 = 4 OR 3, and 5 is asserted. Gate 6 = 1 AND 3 is never used.
cnf = CNF(from_clauses=[[-4, 1], [-4, 2], [4, -1, -2], [5, -4], [5, -3], [-5, 4, 3], [5]])
cnf.extend([[-6, 1], [-6, 3], [6, -1, -3]])

# Variables that will be assumed must be frozen.
result = blockelim.eliminate(cnf, frozen=[1, 3])
print(f"{result.stats.clauses_out} of {result.stats.clauses_in} clauses are left")

with Solver(bootstrap_with=result.clauses) as solver:
    for assumptions in ([1, -3], [-1, -3]):
        if solver.solve(assumptions):
            print(assumptions, "->", result.extend(solver.get_model()))
        else:
            print(assumptions, "-> no model")
