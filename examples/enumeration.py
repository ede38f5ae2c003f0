"""List every choice of the inputs that a formula allows, each with a whole model."""

from pysat.solvers import Solver

import blockelim

# 4 = 1 AND 2, and 3 OR 4 is asserted.
clauses = [[-4, 1], [-4, 2], [4, -1, -2], [3, 4]]
INPUTS = [1, 2, 3]

# Only the values of frozen variables are all kept, so only those can be enumerated.
result = blockelim.simplify(clauses, frozen=INPUTS)

models = []
with Solver(bootstrap_with=result.to_pysat()) as solver:
    while solver.solve():
        model = result.extend(solver.get_model())
        models.append(model)
        solver.add_clause([-model[variable - 1] for variable in INPUTS])

for model in sorted(models):
    print(model)
