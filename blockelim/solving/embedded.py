"""PySAT's solvers on a reduced formula. This runs in a worker, whose process it may change."""

import gc
import signal
from collections.abc import Iterable
from math import lcm

from pysat.formula import WCNF
from pysat.solvers import Solver

from blockelim.reconstruction.answer import OPTIMUM, SATISFIABLE, UNSATISFIABLE, Answer
from blockelim.reconstruction.reduction import Reduction
from blockelim.store.problem import Problem
from blockelim.support.literals import is_negative, variable_of


def solve(reduction: Reduction, name: str, with_help: bool) -> Answer:
    """The answer for the reduced formula. `with_help` is for the many calls of MaxSAT."""
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])  # PySAT would take it for an error
    formula = kept_part(reduction)
    clauses = formula.clauses
    if clauses.holds_empty_clause():
        return Answer(UNSATISFIABLE)
    if clauses.literal_count == 0:  # MapleSAT crashes with no variable
        found: list[int] | None = []
    elif clauses.weighted:
        found = solve_maxsat(formula, name, with_help)
    else:
        found = solve_sat(formula, name)
    if found is None:
        return Answer(UNSATISFIABLE)
    if clauses.renamed:
        found = [clauses.number_of(2 * abs(number) + (number < 0)) for number in found]
    answer = Answer(OPTIMUM if clauses.weighted else SATISFIABLE)
    answer.model = reduction.stack.new_model()
    answer.model.give_all(found)
    return answer


def kept_part(reduction: Reduction) -> Problem:
    reduced = reduction.reduced
    if 1 not in bytes(reduction.removed):
        return reduced
    return reduced.copy(reduced.clauses.copy(reduction.removed, False))


def dense_clauses(formula: Problem) -> Iterable[list[int]]:
    """The clauses over our own variables, so that a large name costs the solver no memory."""
    clauses = formula.clauses
    if not clauses.renamed:
        return formula
    return ([dense(clauses.literal_of(number)) for number in clause] for clause in formula)


def dense(literal: int) -> int:
    return -variable_of(literal) if is_negative(literal) else variable_of(literal)


def solve_sat(formula: Problem, name: str) -> list[int] | None:
    solver = Solver(name=name)
    solver.append_formula(dense_clauses(formula))
    return (solver.get_model() or []) if solver.solve() else None


def solve_maxsat(formula: Problem, name: str, with_help: bool = False) -> list[int] | None:
    from pysat.examples import rc2

    if with_help:
        from blockelim.solving.helping.helped import HelpedSolver

        rc2.Solver = HelpedSolver
        gc.freeze()
        gc.enable()  # a command runs without it, but here any number of copies come and go
    clauses, problem = formula.clauses, WCNF()
    scale = lcm(*(weight.denominator for weight in clauses.wide_weights))
    for place, clause in enumerate(dense_clauses(formula)):
        if not clauses.is_soft(place):
            problem.append(clause)
        elif clause and clauses.weight_of(place) > 0:  # PySAT takes weight 0 for hard
            problem.append(clause, weight=int(scale * clauses.weight_of(place)))
    if problem.nv == 0:
        return []
    algorithm = rc2.RC2Stratified if len(set(problem.wght)) > 1 else rc2.RC2
    with algorithm(problem, solver=name, adapt=True, exhaust=True, minz=True) as solver:
        model: list[int] | None = solver.compute()
    return model
