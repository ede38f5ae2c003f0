"""The guards of a super-blocked clause must leave a set to flip, whatever the model."""

from itertools import count

from pysat.solvers import Glucose3

from blockelim.reconstruction.witness import GuardedSet

CONFLICTS_PER_CALL = 2_000  # Ctrl-C acts between calls


def some_set_always_applies(sets: list[GuardedSet]) -> bool:
    """Asks for values that make a guard of every set false, and expects there to be none."""
    fresh = count(1)
    names = {abs(number) for _, guards in sets for guard in guards for number in guard}
    variable = dict(zip(sorted(names), fresh, strict=False))
    with Glucose3() as solver:
        for _, guards in sets:
            is_false = [next(fresh) for _ in guards]
            solver.add_clause(is_false)
            for selector, guard in zip(is_false, guards, strict=True):
                for number in guard:
                    negation = -variable[number] if number > 0 else variable[-number]
                    solver.add_clause([-selector, negation])
        return not has_model(solver, [])


def has_model(solver: Glucose3, assumptions: list[int]) -> bool:
    satisfiable = None
    while satisfiable is None:
        solver.conf_budget(CONFLICTS_PER_CALL)
        satisfiable = solver.solve_limited(assumptions, expect_interrupt=True)
    return bool(satisfiable)
