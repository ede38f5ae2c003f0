"""The budgets that the user has set, which a call's shares must neither pass nor overwrite.

In MiniSat and its kin a budget lasts until `solve`, or until any budget of 0 or -1 lifts them all.
In CaDiCaL it holds for one call.
"""

from typing import Any

from blockelim.solving.backends import Traits

UNLIMITED = (0, -1)


class Budgets:
    def __init__(self, backend: Any, traits: Traits) -> None:
        self.backend, self.traits = backend, traits
        self.last_conflict: int | None = None
        self.has_others = False  # of propagations or decisions; such a call is left to the solver
        self.are_set = False

    def limit_conflicts(self, budget: int) -> None:
        self.backend.conf_budget(budget)
        if budget in UNLIMITED:
            self.note(None, self.has_others and not self.traits.is_like_minisat)
        else:
            self.note(self.conflicts() + budget, self.has_others)

    def limit_propagations(self, budget: int) -> None:
        self.drop_share()
        self.backend.prop_budget(budget)
        self.note_other(budget)

    def limit_decisions(self, budget: int) -> None:
        self.drop_share()
        self.backend.dec_budget(budget)
        self.note_other(budget)

    def drop_share(self) -> None:
        """What is left of the last one would end a call that the user has not limited so."""
        if self.traits.is_like_minisat and not self.are_set:
            self.backend.conf_budget(-1)

    def note_other(self, budget: int) -> None:
        lifts_all = budget in UNLIMITED and self.traits.is_like_minisat
        self.note(None if lifts_all else self.last_conflict, budget not in UNLIMITED)

    def note(self, last_conflict: int | None, has_others: bool) -> None:
        self.last_conflict, self.has_others = last_conflict, has_others
        self.are_set = has_others or last_conflict is not None

    def lift(self) -> None:
        self.backend.conf_budget(-1)
        if self.has_others and not self.traits.is_like_minisat:
            self.backend.dec_budget(-1)
        self.note(None, False)

    def conflicts(self) -> int:
        return int(self.backend.accum_stats()["conflicts"]) if self.traits.can_pause else 0

    def cut(self, share: int) -> int:
        """The part of it that is allowed, and 1 at least, as 0 would mean no limit."""
        if self.last_conflict is None:
            return share
        return max(1, min(share, self.last_conflict - self.conflicts()))

    def outlast(self, share: int) -> bool:
        if self.has_others:
            return False
        return self.last_conflict is None or self.last_conflict > self.conflicts() + share

    def end_call(self) -> None:
        if not self.traits.is_like_minisat:
            self.note(None, False)
        elif self.last_conflict is not None and (left := self.last_conflict - self.conflicts()) > 0:
            self.backend.conf_budget(left)
