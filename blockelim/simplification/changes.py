"""The variables whose clauses have changed since one technique last looked. At first, all."""

from blockelim.support.buffers import flags
from blockelim.support.literals import variable_of
from blockelim.support.vector import Vector


class Changes:
    def __init__(self, variable_count: int, heeds_removals: bool) -> None:
        self.heeds_removals = heeds_removals
        self.has = flags(variable_count + 1)
        self.variables = Vector()
        for variable in range(1, variable_count + 1):
            self.note(variable)

    def note(self, variable: int) -> None:
        if not self.has[variable]:
            self.has[variable] = 1
            self.variables.push(variable)

    def note_clause(self, clause: Vector) -> None:
        for position in range(clause.size):
            self.note(variable_of(clause.items[position]))

    def clear(self) -> None:
        while self.variables.size > 0:
            self.has[self.variables.pop()] = 0
