"""Simplify once, then solve under changing assumptions and new clauses."""

from pysat.solvers import Solver

import blockelim

# 4 = 1 AND 2, 5 = 4 OR 3, and 5 is asserted.
clauses = [[-4, 1], [-4, 2], [4, -1, -2], [5, -4], [5, -3], [-5, 4, 3], [5]]
SWITCH = 6  # in no clause yet

# Freeze every variable that a later assumption or clause will hold.
result = blockelim.simplify(clauses, frozen=[1, 3, SWITCH])

with Solver(bootstrap_with=result.to_pysat()) as solver:
    solver.add_clause([-SWITCH, -3])  # while the switch is on, 3 is forbidden
    for assumptions in ([-SWITCH, -1], [SWITCH], [SWITCH, -1]):
        model = result.extend(solver.get_model()) if solver.solve(assumptions) else "no model"
        print(assumptions, "->", model)
