"""The interface of a check."""

from blockelim.engines.workspace import Workspace
from blockelim.support.constants import FAILS, FREE, HOLDS, NONE, PIVOT, UNDECIDED
from blockelim.support.literals import variable_of


class Notion:
    """A redundancy property, decided for one clause at a time."""

    def __init__(self, workspace: Workspace) -> None:
        self.clauses = workspace.clauses
        self.index = workspace.index
        self.budget = workspace.budget
        self.witness = workspace.witness
        self.refuters = workspace.refuters
        self.roles = workspace.scope.roles
        self.levels = workspace.scope.levels
        self.quantified = workspace.scope.quantified
        self.cause = NONE  # the clause that subsumes, or that propagation falsifies
        self.gains_from_removals = True  # can removing a partner make the property hold?
        self.can_skim = False  # does the check heed `budget.depth`?
        self.least_effort = 0
        self.least_prospect = 0  # below it, the screening has refuted the check

    def resume(self) -> None:
        """Catch up with the removals that other notions have made."""

    def decide(self, clause: int) -> int:
        """Run `check` within the budget of one clause."""
        self.witness.size = self.refuters.size = 0
        self.cause = NONE
        self.budget.begin_check(self.clauses.size_of(clause), self.least_effort)
        verdict = self.check(clause)
        self.budget.end_check()
        return verdict

    def check(self, clause: int) -> int:
        """Whether the clause has the property in the rest of the formula.

        `HOLDS` fills `witness`. `FAILS` fills `refuters` with clauses that keep the
        verdict for as long as they all stay. `UNDECIDED` means the budget ran out.
        """
        raise NotImplementedError

    def check_resolvents(self, clause: int) -> int:
        """The look-ahead step: is there a pivot on which `check_resolvent` always holds?"""
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            pivot = self.clauses.literals[position]
            if self.roles[variable_of(pivot)] != FREE:
                continue
            self.order_partners(pivot)
            rank = 0
            while (partner := self.index.occurrence(pivot ^ 1, rank)) != NONE:
                verdict = self.check_resolvent(clause, pivot, partner)
                if verdict == UNDECIDED or self.budget.spend(1):
                    return UNDECIDED
                if verdict == FAILS:
                    self.index.move_to_front(pivot ^ 1, rank)
                    self.refuters.push(partner)
                    break
                rank += 1
            else:
                self.witness.push(PIVOT)
                self.witness.push(pivot)
                return HOLDS
        return FAILS

    def order_partners(self, pivot: int) -> None:
        """A chance to put a partner first that refutes the pivot cheaply."""

    def check_resolvent(self, clause: int, pivot: int, partner: int) -> int:
        """Judge the clause together with the partner's literals but the negated pivot."""
        raise NotImplementedError
