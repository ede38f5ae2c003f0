"""The clause to be explained, set apart from the rest of its formula."""

from blockelim.core.budget import Budget
from blockelim.core.buffers import flags
from blockelim.core.constants import NONE
from blockelim.core.formula import Formula
from blockelim.core.index import Index
from blockelim.core.scope import Scope
from blockelim.notions.notion import Workspace


class Subject:
    def __init__(self, formula: Formula, place: int, k: int | None, effort: int | None) -> None:
        self.formula = formula
        self.place = place
        self.numbers = formula._clauses.numbers_of(place)
        self.is_tautology = len(set(map(abs, self.numbers))) < len(self.numbers)
        index = Index(formula._clauses, hide_copies=False)
        index.leave_out_with_tautologies(place)
        self.scope = Scope(formula, [], follow_projection=True)
        self.workspace = Workspace(index, self.scope, Budget(effort, lambda: False), k)

    def numbers_of(self, clause: int) -> list[int]:
        return self.formula._clauses.numbers_of(clause)

    def frozen_numbers(self) -> list[int]:
        literal_of = self.formula._clauses.literal_of
        return [number for number in self.numbers if self.scope.frozen[literal_of(number) >> 1]]

    def environment(self) -> dict[int, list[int]]:
        """The partners, by their place in the formula."""
        places = set()
        for number in self.numbers:
            literal, rank = self.formula._clauses.literal_of(-number), 0
            while (partner := self.workspace.index.occurrence(literal, rank)) != NONE:
                places.add(partner)
                rank += 1
        return {place: self.numbers_of(place) for place in sorted(places)}


def with_clause(formula: Formula, numbers: list[int]) -> Formula:
    """The formula with one more clause at its end."""
    clauses = formula._clauses.copy(flags(len(formula)), soft_only=False)
    clauses.add_clause(numbers)
    larger = Formula(clauses, formula.variable_count)
    larger.kind, larger._prefix, larger._counting = formula.kind, formula._prefix, formula._counting
    return larger
