"""Help for one hard call: a model, or a small core, from simplified copies."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress

from pysat.solvers import Cadical195

from blockelim.solving import limits
from blockelim.solving.backends import traits_of
from blockelim.solving.helping.copies import SimplifiedCopy
from blockelim.solving.helping.cores import shrunk
from blockelim.solving.helping.lemmas import Lemma
from blockelim.store.problem import Problem


class Interrupted(Exception):
    """Leaves `simplify`."""


class Helper:
    def __init__(
        self,
        problem_under: Callable[[list[int]], Problem],
        assumptions: list[int],
        name: str,
        with_proof: bool,
        expect_interrupt: bool,
    ) -> None:
        self.problem_under, self.assumptions = problem_under, list(dict.fromkeys(assumptions))
        self.name, self.with_proof, self.expect_interrupt = name, with_proof, expect_interrupt
        self.copy: SimplifiedCopy | None = None
        self.searching: SimplifiedCopy | None = None
        self.is_interrupted = False

    def interrupt(self) -> None:
        """Any thread may call it."""
        self.is_interrupted = True
        if (searching := self.searching) is not None:
            searching.interrupt()

    def turn(self, level: int, conflicts: int | None) -> SimplifiedCopy | None:
        """Works on the copy of that level, and gives it once it has a status."""
        with suppress(Interrupted):
            if self.copy is None or self.copy.level < level:
                self.copy = self.searching = None  # frees it before the next is made
                self.copy = self.simplified(self.assumptions, level)
            if conflicts and self.copy.is_routine():
                conflicts = math.ceil(limits.ROUTINE_SHARE * conflicts)
            if self.search(self.copy, conflicts) is not None:
                return self.copy
        return None

    def lemma(self, refuted: SimplifiedCopy, clause_count: int, hard_conflicts: int) -> Lemma:
        core = self.assumptions
        if core and (refuted.solver is None or traits_of(self.name).can_pause):
            core, refuted = self.small_core(refuted, hard_conflicts)
        return Lemma(clause_count, core, refuted.refutation() if self.with_proof else [])

    def small_core(
        self, refuted: SimplifiedCopy, hard_conflicts: int
    ) -> tuple[list[int], SimplifiedCopy]:
        """The tries repeat only the argument: the techniques that applied, and twice the search."""
        level, idle = refuted.level, refuted.idle_techniques()
        price = math.ceil(hard_conflicts / limits.TRIES_PER_HARD_CALL)
        conflicts = 0 if refuted.solver is None else 2 * refuted.conflicts() + price
        effort_left = limits.CORE_EFFORT * hard_conflicts
        # With a needed assumption left out there is often a model, which is quicker to find.
        prober = Cadical195(self.problem_under([]))

        def is_refuted(assumptions: list[int]) -> bool | None:
            nonlocal effort_left, refuted
            if effort_left < conflicts or self.is_interrupted:
                return None
            effort_left -= price
            prober.conf_budget(price)
            if prober.solve_limited(assumptions):
                return False
            try:
                copy = self.simplified(assumptions, level, idle)
                if self.search(copy, conflicts) is False:
                    refuted = copy
            except Interrupted:
                return None
            effort_left -= copy.conflicts()
            return copy.status is False

        core = shrunk(self.assumptions, is_refuted)
        return core, refuted

    def simplified(
        self, assumptions: list[int], level: int, without: Iterable[str] = ()
    ) -> SimplifiedCopy:
        self.heed_interrupt()
        problem = self.problem_under(assumptions)
        return SimplifiedCopy(problem, level, without, self.with_proof, self.heed_interrupt)

    def search(self, copy: SimplifiedCopy, conflicts: int | None) -> bool | None:
        if copy.status is None and conflicts != 0:
            copy.load(self.name)
            self.searching = copy
            self.heed_interrupt()
            copy.search(conflicts, self.expect_interrupt)
        return copy.status

    def heed_interrupt(self, *_: object) -> None:
        if self.is_interrupted:
            raise Interrupted
