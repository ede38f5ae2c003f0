"""PySAT's solvers by name, and the ways in which they differ."""

import sys
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from pysat.solvers import NoSuchSolverError, Solver, SolverNames

from blockelim.support.errors import InputError, quoted

FAMILIES = {"cadical": "cadical195", "minisat": "minisat22", "glucose": "glucose4"}
ALIASES = {name: aliases for name, aliases in vars(SolverNames).items() if name[0] != "_"}


class UnknownSolver(InputError, NoSuchSolverError):  # type: ignore[misc]
    """Code that was written for PySAT catches it too."""


class Traits(NamedTuple):
    takes_one_call: bool  # and no assumptions
    can_pause: bool  # it stops after so many conflicts, and goes on in the next call
    # Its budgets last beyond a call, and so does its answer beyond a new clause.
    is_like_minisat: bool
    needs_declarations: bool  # it fails on an assumption that no clause has named, or on no clause


def solver_name(choice: str) -> str:
    """A name that PySAT takes for the solver."""
    wanted = FAMILIES.get(choice.lower(), choice.lower())
    for name, aliases in ALIASES.items():
        if wanted == name or wanted in aliases:
            return wanted if wanted in aliases else str(aliases[-1])
    names = ", ".join(sorted(ALIASES))
    raise UnknownSolver(f"{quoted(choice)} is not one of PySAT's solvers: {names}")


@cache
def traits_of(name: str) -> Traits:
    def is_among(*families: str) -> bool:
        return any(name in ALIASES.get(family, ()) for family in families)

    with Solver(name=name) as solver:
        return Traits(
            takes_one_call=is_among("kissat404"),
            can_pause=not is_among("kissat404", "lingeling", "cryptosat"),
            is_like_minisat=is_implemented(solver.prop_budget),
            needs_declarations=is_among("lingeling", "cryptosat", "maplesat"),
        )


def is_implemented(method: Callable[[], object]) -> bool:
    try:
        method()
    except NotImplementedError:
        return False
    return True


@cache
def why_unfit(name: str, for_maxsat: bool) -> str | None:
    """Tries the calls that the job needs, which for MaxSAT are those of RC2."""
    # A solver that failed to start fails again in `__del__`.
    hook, sys.unraisablehook = sys.unraisablehook, lambda _: None
    try:
        with Solver(name=name, bootstrap_with=[[1, 2]]) as solver:
            if for_maxsat:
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
