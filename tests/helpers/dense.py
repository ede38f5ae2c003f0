"""Dense formulas over six variables, for the kinds of file."""

from support import dense_formula

from blockelim.theory.logic import assignments, satisfies

VARIABLES = range(1, 7)


def projected_models(clauses, shown):
    models = (model for model in assignments(VARIABLES) if satisfies(model, clauses))
    return {frozenset(literal for literal in model if abs(literal) in shown) for model in models}


def random_qbf(rng):
    clauses = dense_formula(rng)[: rng.randint(3, 12)]
    return [(rng.choice("aee"), variable) for variable in rng.sample(VARIABLES, 6)], clauses
