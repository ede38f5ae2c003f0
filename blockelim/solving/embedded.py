"""PySAT's solvers behind the interface of an external one: formula in, answer out."""

import sys
from collections.abc import Iterable
from math import lcm

from pysat.solvers import Solver, SolverNames

from blockelim.formats.formulas.dimacs import DimacsReader
from blockelim.formats.streams.sources import STANDARD_STREAM, reading
from blockelim.kinds.cnf import Cnf
from blockelim.store.problem import Problem
from blockelim.support.errors import InputError, quoted
from blockelim.support.literals import is_negative, variable_of

FAMILIES = {"cadical": "cadical195", "minisat": "minisat22", "glucose": "glucose4"}


def solver_name(choice: str) -> str:
    """A name that PySAT takes for the solver."""
    table = {name: aliases for name, aliases in vars(SolverNames).items() if name[0] != "_"}
    wanted = FAMILIES.get(choice.lower(), choice.lower())
    for name, aliases in table.items():
        if wanted == name or wanted in aliases:
            return wanted if wanted in aliases else str(aliases[-1])
    raise InputError(f"{quoted(choice)} is not one of PySAT's solvers: {', '.join(sorted(table))}")


def why_unfit(name: str, kind: Cnf) -> str | None:
    """Tries the calls that the job needs, which for MaxSAT are those of RC2."""
    hook, sys.unraisablehook = sys.unraisablehook, lambda _: None  # as in `main`
    try:
        with Solver(name=name, bootstrap_with=[[1, 2]]) as solver:
            if kind.is_weighted:
                solver.propagate(assumptions=[-1])
                solver.solve_limited(assumptions=[-1, -2])
                solver.get_core()
    except NotImplementedError:
        return "cannot solve MaxSAT, as it lacks calls that RC2 needs"
    except Exception as error:
        return f"is not available ({str(error).rstrip('.') or type(error).__name__})"
    finally:
        sys.unraisablehook = hook
    return None


def main(solver: str) -> None:
    sys.unraisablehook = lambda _: None  # a solver that failed to start fails again in `__del__`
    try:
        with reading(STANDARD_STREAM) as blocks:
            formula = DimacsReader(blocks, relaxed=False, named_wcnf=False).read()
        if formula.clauses.holds_empty_clause():
            print("s UNSATISFIABLE")
        elif formula.clauses.literal_count == 0:  # MapleSAT crashes with no variable
            report([], "OPTIMUM FOUND" if formula.clauses.weighted else "SATISFIABLE", formula)
        elif formula.clauses.weighted:
            report(solve_maxsat(formula, solver), "OPTIMUM FOUND", formula)
        else:
            report(solve_sat(formula, solver), "SATISFIABLE", formula)
    except Exception as error:
        # PySAT has no common exception type, and the user is owed a line, not a traceback.
        sys.exit(f"blockelim: {solver}: {str(error) or type(error).__name__}")


def dense_clauses(formula: Problem) -> Iterable[list[int]]:
    """The clauses over our own variables, so that a large name costs the solver no memory."""
    clauses = formula.clauses
    if not clauses.renamed:
        return formula
    return ([dense(clauses.literal_of(number)) for number in clause] for clause in formula)


def dense(literal: int) -> int:
    return -variable_of(literal) if is_negative(literal) else variable_of(literal)


def solve_sat(formula: Problem, name: str) -> list[int] | None:
    with Solver(name=name) as solver:
        for clause in dense_clauses(formula):
            solver.add_clause(clause)
        return (solver.get_model() or []) if solver.solve() else None


def solve_maxsat(formula: Problem, name: str) -> list[int] | None:
    from pysat.examples.rc2 import RC2, RC2Stratified
    from pysat.formula import WCNF

    clauses, problem = formula.clauses, WCNF()
    scale = lcm(*(weight.denominator for weight in clauses.wide_weights))
    for place, clause in enumerate(dense_clauses(formula)):
        if not clauses.is_soft(place):
            problem.append(clause)
        elif clause and clauses.weight_of(place) > 0:  # PySAT takes weight 0 for hard
            problem.append(clause, weight=int(scale * clauses.weight_of(place)))
    if problem.nv == 0:
        return []
    algorithm = RC2Stratified if len(set(problem.wght)) > 1 else RC2
    with algorithm(problem, solver=name, adapt=True, exhaust=True, minz=True) as solver:
        model: list[int] | None = solver.compute()
    return model


def report(model: list[int] | None, status: str, formula: Problem) -> None:
    if model is None:
        print("s UNSATISFIABLE")
        return
    clauses, true = formula.clauses, set(model)
    variables = range(1, clauses.variable_count + 1)
    print(f"s {status}")
    print("v", " ".join(str(clauses.number_of(2 * v + (v not in true))) for v in variables), 0)
