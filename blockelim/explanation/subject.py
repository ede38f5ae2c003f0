"""The clause to be explained, set apart from the rest of its formula."""

from collections.abc import Iterable

from blockelim.engines.workspace import Workspace
from blockelim.kinds.table import KINDS
from blockelim.store.index import Index
from blockelim.store.problem import Problem
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE
from blockelim.support.literals import variable_of


class Subject:
    def __init__(
        self,
        formula: Problem,
        place: int,
        k: int | None,
        effort: int | None,
        frozen: Iterable[range] = (),
        follow_projection: bool = True,
    ) -> None:
        self.formula = formula
        self.place = place
        self.numbers = formula.clauses.numbers_of(place)
        self.is_tautology = len(set(map(abs, self.numbers))) < len(self.numbers)
        index = Index(formula.clauses, hide_copies=False)
        index.leave_out_with_tautologies(place)
        self.scope = KINDS[formula.kind].scope(formula, list(frozen), follow_projection)
        self.workspace = Workspace(index, self.scope, Budget(effort, lambda: False), k)

    def numbers_of(self, clause: int) -> list[int]:
        return self.formula.clauses.numbers_of(clause)

    def frozen_numbers(self) -> list[int]:
        literal_of, frozen = self.formula.clauses.literal_of, self.scope.roles
        return [number for number in self.numbers if frozen[variable_of(literal_of(number))]]

    def environment(self) -> dict[int, list[int]]:
        """The partners, by their place in the formula."""
        places = set()
        for number in self.numbers:
            literal, rank = self.formula.clauses.literal_of(-number), 0
            while (partner := self.workspace.index.occurrence(literal, rank)) != NONE:
                places.add(partner)
                rank += 1
        return {place: self.numbers_of(place) for place in sorted(places)}


def with_clause(formula: Problem, numbers: list[int]) -> Problem:
    """The formula with one more clause at its end."""
    clauses = formula.clauses.copy(flags(len(formula)), soft_only=False)
    clauses.add_clause(numbers)
    return formula.copy(clauses)
