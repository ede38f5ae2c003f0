"""Variables under the names that users know, as ascending ranges that do not touch."""

from blockelim.reconstruction.model import Model
from blockelim.store.clauses import Clauses
from blockelim.store.scope import merged
from blockelim.support.vector import Vector


class VariableSet:
    def __init__(self) -> None:
        self.bounds = Vector()  # the first and the last name of each range
        self.largest = 0

    def add_range(self, first: int, last: int) -> None:
        """The names must lie above all earlier ones."""
        if self.largest > 0 and first == self.largest + 1:
            self.bounds.items[self.bounds.size - 1] = last
        else:
            self.bounds.push(first)
            self.bounds.push(last)
        self.largest = last

    def ranges(self) -> list[range]:
        bounds = self.bounds.to_list()
        return [range(bounds[i], bounds[i + 1] + 1) for i in range(0, len(bounds), 2)]

    def among(self, names: list[int]) -> list[int]:
        """Those of some ascending names that are in the set."""
        found, position = [], 0
        for name in names:
            while position < self.bounds.size and self.bounds.items[position + 1] < name:
                position += 2
            if position < self.bounds.size and self.bounds.items[position] <= name:
                found.append(name)
        return found

    def count_without_value(self, model: Model) -> int:
        count = 0
        for position in range(0, self.bounds.size, 2):
            for name in range(self.bounds.items[position], self.bounds.items[position + 1] + 1):
                count += not model.was_given(name)
        return count


def variables_in(clauses: Clauses, left_out: memoryview) -> VariableSet:
    """The variables of the clauses that are not flagged."""
    used, variables = clauses.used_variables(left_out), VariableSet()
    if clauses.renamed:
        names = [clauses.name_of(v) for v in range(1, clauses.variable_count + 1) if used[v]]
        for name in sorted(names):
            variables.add_range(name, name)
    else:
        for name in range(1, clauses.variable_count + 1):
            if used[name]:
                variables.add_range(name, name)
    return variables


def with_names(variables: VariableSet, names: set[int]) -> VariableSet:
    others, both = VariableSet(), VariableSet()
    for name in sorted(names):
        others.add_range(name, name)
    for part in merged(variables.ranges() + others.ranges()):
        both.add_range(part.start, part.stop - 1)
    return both
