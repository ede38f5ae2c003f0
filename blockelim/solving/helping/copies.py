"""A simplified copy of a solver's clauses, with the assumptions of one call as units.

Nothing is frozen in it, so every technique may work. It answers for that call alone.
"""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from pysat.solvers import Solver

from blockelim.elimination.options import Options
from blockelim.simplification.run import simplify_problem
from blockelim.simplification.schedule import SWITCHES
from blockelim.store.problem import Problem
from blockelim.support.progress import Progress

# Solvers do these too, or gain little from them.
ROUTINE = {
    *("units", "equivalences", "probing", "subsumption", "variables", "vivification"),
    *("backbone", "congruence", "lucky", "bc", "set", "sup"),
}


class SimplifiedCopy:
    def __init__(
        self,
        problem: Problem,
        level: int,
        without: Iterable[str],
        with_proof: bool,
        progress: Progress,
    ) -> None:
        self.level, self.with_proof, self.steps = level, with_proof, bytearray()
        write = self.steps.extend if with_proof else None
        run = simplify_problem(problem, Options(level=level), progress, without, False, write)
        self.reduced, self.stack, self.stats = run.reduced, run.stack, run.stats
        self.solver: Any = None
        self.status: bool | None = None
        if self.reduced.clauses.holds_empty_clause():
            self.status = False
        elif not len(self.reduced):
            self.status = True

    def load(self, name: str) -> None:
        if self.solver is None:
            solver = Solver(name=name, **({"with_proof": True} if self.with_proof else {}))
            solver.append_formula(self.reduced)
            self.solver = solver

    def search(self, conflicts: int | None, expect_interrupt: bool = False) -> None:
        """Goes on where the last search stopped."""
        if conflicts is None:
            self.status = self.solver.solve()
        else:
            self.solver.conf_budget(max(conflicts, 1))
            self.status = self.solver.solve_limited([], expect_interrupt)

    def interrupt(self) -> None:
        if self.solver is not None:
            with suppress(NotImplementedError):
                self.solver.interrupt()

    def conflicts(self) -> int:
        return 0 if self.solver is None else int(self.solver.accum_stats()["conflicts"])

    def idle_techniques(self) -> set[str]:
        counts: dict[str, int] = getattr(self.stats, "applied", {})
        return {name for name in SWITCHES if not (counts.get(name) or self.stats.removed.get(name))}

    def is_routine(self) -> bool:
        return ROUTINE | self.idle_techniques() >= set(SWITCHES)

    def model(self) -> list[int]:
        """Of the problem that was copied."""
        model = self.stack.new_model()
        model.give_all([] if self.solver is None else self.solver.get_model())
        self.stack.extend(model)
        return model.to_list()

    def refutation(self) -> list[str]:
        """In DRAT. Some solvers delete clauses that they still need, so their deletions go."""
        lines = [] if self.solver is None else self.solver.get_proof()
        return [*self.steps.decode().splitlines(), *(line for line in lines if line[:1] != "d")]
