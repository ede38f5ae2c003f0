"""`Solver`."""

from collections.abc import Generator, Iterable
from typing import Any

from pysat.formula import CNF

from blockelim.api.formula import ClauseSource, problem_of
from blockelim.elimination.options import Options
from blockelim.solving.helping.helped import HelpedSolver
from blockelim.support.errors import InputError


class Solver(HelpedSolver):
    """PySAT's `Solver`, in which a call that proves hard gets help from `simplify`.

    It has all of PySAT's methods and keywords, and takes clauses in any form that `simplify`
    takes. `level` is that of the first help. No variable needs to be `frozen`, so that argument,
    which may also stand in place of `use_timer`, is only checked.

    >>> with Solver(bootstrap_with=[[-1, 2], [-2, 3]]) as solver:
    ...     solver.solve([1]), solver.get_model()
    ...     solver.add_clause([-3])
    ...     solver.solve([1]), solver.get_core()
    (True, [1, 2, 3])
    (False, [1])
    >>> sorted(Solver("glucose4", [[1, 2]]).enum_models())
    [[-1, 2], [1, -2], [1, 2]]
    >>> Solver().add_clause([], no_return=False)
    False
    """

    def __init__(
        self,
        name: str = "cadical195",
        bootstrap_with: ClauseSource | None = None,
        use_timer: bool | Iterable[int | range] = False,
        level: int = 0,
        *,
        frozen: Iterable[int | range] = (),
        **options: Any,
    ) -> None:
        if isinstance(use_timer, Iterable):
            frozen, use_timer = use_timer, False
        self._level = Options(frozen=frozen, level=level).level
        super().__init__(name, bootstrap_with, use_timer, **options)

    def _parts_of(self, formula: Any) -> tuple[Iterable[Any], list[Any]]:
        if isinstance(formula, (list, tuple, Generator, CNF)):
            return super()._parts_of(formula)
        problem = problem_of(formula)
        if problem.kind != "cnf" or problem.carried:
            raise InputError("a Solver takes only clauses: no weights, quantifiers or other lines")
        return problem, []
