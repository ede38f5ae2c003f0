"""PySAT's solver answers every call, and one that proves hard gets help from `simplify`.

The solver searches for a share of conflicts. Then a simplified copy has a turn, then the solver
has a larger share, and so on, with the level rising too. So an easy call pays nothing, and a hard
one a part of its time. What the copy finds goes back to the solver: a model as assumptions, and
a core as the clause of its negations. The solver then finds the same at once, so its model, core
and status are its own.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from math import log
from time import process_time
from typing import TYPE_CHECKING, Any

from pysat.solvers import Cadical195

from blockelim.elimination.options import HIGHEST_LEVEL
from blockelim.solving import limits
from blockelim.solving.helping.budgets import Budgets
from blockelim.solving.helping.lemmas import Lemma, line_of, proof_of, steps_in
from blockelim.solving.helping.recording import Literals, RecordingSolver
from blockelim.store.problem import Problem
from blockelim.support.errors import InputError, quoted

if TYPE_CHECKING:
    from blockelim.solving.helping.copies import SimplifiedCopy
    from blockelim.solving.helping.helper import Helper


class HelpedSolver(RecordingSolver):
    _level = 0  # of the first copy

    def new(self, *arguments: Any, **options: Any) -> None:
        if self._backend is not None:
            return
        super().new(*arguments, **options)
        self._budgets = Budgets(self._backend, self._traits)
        self._share = limits.HARD_CONFLICTS  # it stays large after help in vain
        self._is_interrupted = self._was_called = self._was_helped = False
        self._helper: Helper | None = None
        self._lemmas: list[Lemma] = []
        # It has the same clauses, and tells a hard call for a solver that cannot pause.
        self._scout: Any = None
        self._scouted = 0

    def delete(self) -> None:
        self._scout, self._lemmas = None, []
        super().delete()

    def conf_budget(self, budget: int = -1) -> None:
        self._alive()
        self._budgets.limit_conflicts(budget)

    def prop_budget(self, budget: int = -1) -> None:
        self._alive()
        self._budgets.limit_propagations(budget)

    def dec_budget(self, budget: int) -> None:
        self._alive()
        self._budgets.limit_decisions(budget)

    def interrupt(self) -> None:
        """Ends `solve_limited`, also while a copy is simplified. Any thread may call it."""
        if (backend := self._backend) is not None:
            backend.interrupt()
            self._is_interrupted = True
            if (helper := self._helper) is not None:
                helper.interrupt()

    def clear_interrupt(self) -> None:
        if (backend := self._backend) is not None:
            backend.clear_interrupt()
            self._is_interrupted = False

    def solve(self, assumptions: Literals = ()) -> bool:
        """Whether the clauses have a model in which the assumed literals are true."""
        numbers = self._numbers_for_call(assumptions)
        if not self._traits.can_pause:
            return self._solve_after_scout(numbers)
        if self._budgets.are_set:
            self._budgets.lift()
        self._backend.conf_budget(self._share)  # not through `_search`: an easy call would notice
        status: bool | None = self._backend.solve_limited(numbers)
        while status is None:
            was_interrupted = self._is_interrupted  # as in PySAT, that stops only a limited call
            if was_interrupted:
                self.clear_interrupt()
                status = self._search(numbers, False)
            if status is None:
                status = self._solve_with_help(numbers, False)
            if was_interrupted:
                self.interrupt()
        return status

    def solve_limited(
        self, assumptions: Literals = (), expect_interrupt: bool = False
    ) -> bool | None:
        """As `solve`, but `None` if a budget or `interrupt` ends the call."""
        numbers, budgets = self._numbers_for_call(assumptions), self._budgets
        status: bool | None
        if not self._traits.can_pause:
            if self._traits.takes_one_call and not budgets.are_set:
                return self._solve_after_scout(numbers)
            status = self._backend.solve_limited(numbers, expect_interrupt)
        elif budgets.are_set and not budgets.outlast(self._share):
            status = self._backend.solve_limited(numbers, expect_interrupt)
        elif (status := self._search(numbers, expect_interrupt)) is None:
            status = self._solve_with_help(numbers, expect_interrupt)
        if budgets.are_set:
            budgets.end_call()
        return status

    def get_proof(self) -> list[str] | None:
        """DRAT lines for the clauses as they were given."""
        lines: list[str] | None = super().get_proof()
        if lines is None:
            return None
        # Glucose writes the empty clause after each call that fails, even by its assumptions.
        lines = [line for line in lines[:-1] if line != "0"] + lines[-1:]
        if not self._lemmas and not self._given.late_names:
            return lines
        largest = max(self._given.largest_number, self._backend.nof_vars())
        steps = chain(proof_of(self._lemmas, self._given.clauses, largest), steps_in(lines))
        return [line_of(is_deletion, self._given.named(clause)) for is_deletion, clause in steps]

    def _numbers_for_call(self, assumptions: Literals) -> list[int]:
        numbers: list[int] = self._given.numbered(assumptions)
        traits = self._traits
        if self._waiting or traits.needs_declarations or self._backend is None:
            self._ready()
        if traits.takes_one_call:
            if numbers or self._was_called:
                raise InputError(f"{quoted(self._name)} takes one call, with no assumptions")
            self._was_called = True
        if traits.is_like_minisat:
            return numbers
        self._holds_back = True
        return numbers[:]  # PySAT keeps this list, to look for the core in it

    def _hard_conflicts(self) -> int:
        literals = self._given.clauses.literal_count
        return limits.HARD_CONFLICTS + literals // limits.LITERALS_PER_CONFLICT

    def _search(self, numbers: list[int], expect_interrupt: bool) -> bool | None:
        budgets, share = self._budgets, self._share
        self._backend.conf_budget(budgets.cut(share) if budgets.are_set else share)
        status: bool | None = self._backend.solve_limited(numbers, expect_interrupt)
        return status

    def _solve_with_help(self, numbers: list[int], expect_interrupt: bool) -> bool | None:
        """The solver has had its first share."""
        status, can_help, hard = None, True, self._hard_conflicts()
        with self._helping(numbers, expect_interrupt) as helper:
            while status is None and not self._is_interrupted and self._budgets.outlast(0):
                if self._share < hard and not self._was_helped:
                    self._share = hard
                else:
                    if can_help and (copy := self._turn_of(helper, hard)) is not None:
                        can_help, hint = False, self._hint_from(helper, copy)
                        if hint is not None and self._search(hint, expect_interrupt) is copy.status:
                            self._share, self._was_helped = hard // limits.TRUST + 1, True
                            return copy.status
                    if not self._is_interrupted:
                        self._share = min(limits.SHARE_GROWTH * self._share, limits.MOST_CONFLICTS)
                        self._was_helped = False
                status = self._search(numbers, expect_interrupt)
        return status

    def _turn_of(self, helper: "Helper", hard: int) -> "SimplifiedCopy | None":
        share = max(self._share, hard)
        level = self._level + int(log(share / hard, limits.LEVEL_GROWTH))
        return helper.turn(min(level, HIGHEST_LEVEL), share)

    def _solve_after_scout(self, numbers: list[int]) -> bool:
        """The copy has the only turn, and no limit."""
        if self._is_hard_for_scout(numbers):
            with self._helping(numbers, False) as helper:
                # Without the solver's own constraints, the copy could be far harder than the call.
                copy = helper.turn(self._level, 0 if self._has_natives else None)
                if copy is not None and (hint := self._hint_from(helper, copy)) is not None:
                    if self._traits.takes_one_call:
                        self._backend.append_formula([literal] for literal in hint)
                    elif self._backend.solve(hint) is copy.status:
                        return bool(copy.status)
                return bool(self._backend.solve(numbers))
        return bool(self._backend.solve(numbers))

    def _is_hard_for_scout(self, numbers: list[int]) -> bool:
        clauses, self._scout = self._given.clauses, self._scout or Cadical195()
        self._scout.append_formula(map(clauses.numbers_of, range(self._scouted, clauses.count)))
        self._scouted = clauses.count
        self._scout.conf_budget(self._hard_conflicts())
        return self._scout.solve_limited(numbers) is None

    def _hint_from(self, helper: "Helper", copy: "SimplifiedCopy") -> list[int] | None:
        """Assumptions under which the solver finds the copy's answer with no search."""
        if copy.status:
            # Phases say which model is wanted: a hitting set is minimal only by them.
            return None if self._has_phases else copy.model()[: self._given.largest_number]
        lemma = helper.lemma(copy, self._given.clauses.count, self._hard_conflicts())
        if helper.with_proof:
            self._lemmas.append(lemma)
        for solver in filter(None, (self._backend, self._scout)):
            solver.add_clause([-literal for literal in lemma.core])
        return lemma.core

    @contextmanager
    def _helping(self, numbers: list[int], expect_interrupt: bool) -> Iterator["Helper"]:
        """It also makes the solver's timers count all of the call."""
        from blockelim.solving.helping.helper import Helper

        backend, started = self._backend, process_time()
        first = backend.call_time if self._traits.can_pause else 0
        before = backend.accu_time - first
        self._helper = Helper(
            self._problem_under, numbers, self._name, self._has_proof(), expect_interrupt
        )
        try:
            yield self._helper
        finally:
            self._helper = None
            if backend.use_timer:
                backend.call_time = first + process_time() - started
                backend.accu_time = before + backend.call_time

    def _has_proof(self) -> bool:
        return getattr(self._backend, "prfile", None) is not None

    def _problem_under(self, assumptions: list[int]) -> Problem:
        """A constraint that is left out can only make the solver refuse a model."""
        from pysat.card import CardEnc, EncType

        more, top = [[literal] for literal in assumptions], self._given.largest_number
        for literals, bound in [] if self._has_proof() else self._native_bounds:
            if 0 <= bound < len(literals) == len(set(map(abs, literals))):
                encoding = CardEnc.atmost(literals, bound, top, encoding=EncType.kmtotalizer)
                more += encoding.clauses
                top = max(top, encoding.nv)
        return self._given.problem_with(more)
