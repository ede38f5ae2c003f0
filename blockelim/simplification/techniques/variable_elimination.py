"""Bounded variable elimination: the clauses of a variable give way to their resolvents.

At first that may not add clauses. With each round it may add more, up to a few.
In a QBF, no variable in those clauses may be quantified further inside. (Eén, Biere:
"Effective Preprocessing in SAT Through Variable and Clause Elimination".)
"""

from blockelim.simplification.resolution.cofactors import Cofactors
from blockelim.simplification.resolution.definition import Definition
from blockelim.simplification.resolution.queue import Queue
from blockelim.simplification.resolution.resolvents import Resolvents
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import ints
from blockelim.support.cache import prefetch
from blockelim.support.constants import FREE, MOST_COFACTORS
from blockelim.support.vector import Vector


class VariableElimination(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.changes = self.editor.follow_changes(True)
        self.role = FREE  # of the variables that it takes
        self.effort = self.limits.variables
        self.growth, self.largest_growth = 0, self.limits.clause_growth
        self.literal_growth = self.limits.literal_growth
        self.estimate_error = self.limits.estimate_error
        self.queue = Queue(self.store.variable_count)
        self.cofactors = Cofactors(self.store)
        self.definition = Definition(self.cofactors, self.budget, self.limits)
        self.resolvents = Resolvents(self.cofactors, self.definition, self.budget, self.limits)
        self.cases = Vector()
        self.near_misses = Vector()  # variables that a higher bound may let go
        self.hopeless_from = ints(self.store.variable_count + 1)  # a cost, or 0

    def run(self) -> None:
        self.meter.start(self.effort)
        self.queue_changed()
        while self.queue.size > 0 and not self.must_stop():
            variable = self.queue.pop()
            prefetch(self.store.counts[2 * self.queue.likely_next()])
            if not self.queue.is_due(self.store.cost_of(variable)):
                self.queue.push(variable, self.store.cost_of(variable))
            elif self.is_worth_it(variable):
                first_age = self.store.clauses.size
                self.eliminate(variable)
                self.tidy_up(first_age)

    def tidy_up(self, first_age: int) -> None:
        for companion in self.companions:
            companion.catch_up(first_age)
        self.queue_changed()
        self.store.collect_garbage()

    def raise_bound(self) -> bool:
        has_spent_all_in_vain = self.applied == 0 and self.queue.size > 0
        if has_spent_all_in_vain or self.growth >= self.largest_growth:
            return False
        self.growth = max(1, 2 * self.growth)
        while self.near_misses.size > 0:
            self.changes.note(self.near_misses.pop())
        return True

    def queue_changed(self) -> None:
        for position in range(self.changes.variables.size):
            variable = self.changes.variables.items[position]
            if self.editor.roles[variable] == self.role and self.store.cost_of(variable) > 0:
                self.queue.push(variable, self.store.cost_of(variable))
        self.changes.clear()

    def is_worth_it(self, variable: int) -> bool:
        if not 0 < self.store.occurrences_of(variable) <= MOST_COFACTORS:
            return False
        if 0 < self.hopeless_from[variable] <= self.store.cost_of(variable):
            return False
        cofactors = self.cofactors
        cofactors.collect(variable)
        self.budget.steps += cofactors.literal_count
        if self.editor.quantified and not self.is_innermost(variable):
            return False
        self.definition.find()
        most_literals = cofactors.literal_count + self.literal_growth
        if self.resolvents.are_at_most(cofactors.count + self.growth, most_literals):
            return True
        # Resolvents grow with the cost, so a miss by far tells how far that has to fall.
        allowed = cofactors.count + self.largest_growth
        if self.resolvents.estimate > allowed:
            cost = self.store.cost_of(variable) * allowed // self.resolvents.estimate
            self.hopeless_from[variable] = cost + cost * self.estimate_error // 100 + 1
        elif self.growth < self.largest_growth:
            self.near_misses.push(variable)
        return False

    def is_innermost(self, variable: int) -> bool:
        neighbours = self.cofactors.variables
        for position in range(neighbours.size):
            if self.editor.levels[neighbours.items[position]] > self.editor.levels[variable]:
                return False
        return True

    def eliminate(self, variable: int) -> None:
        """The gate and the resolvents imply the other clauses, so only the gate is stacked."""
        cofactors, editor = self.cofactors, self.editor
        editor.forget(variable)
        for resolvent in range(self.resolvents.count):
            self.resolvents.write(resolvent, self.draft)
            editor.derive(self.draft)
        for cofactor in range(cofactors.count):
            if not self.definition.holds[cofactor]:
                self.list_cases_outside(cofactor)
                editor.drop_by_cases(cofactors.clauses[cofactor], self.cases)
        for cofactor in range(cofactors.count):
            if self.definition.holds[cofactor]:
                pivot = 2 * variable + (cofactor >= cofactors.positive_count)
                editor.drop_with_pivot(cofactors.clauses[cofactor], pivot)
        self.count_success()

    def list_cases_outside(self, cofactor: int) -> None:
        own = self.cofactors.plus[cofactor] | self.cofactors.minus[cofactor]
        self.cases.size = 0
        for position in range(self.definition.case_variables.size):
            variable = self.definition.case_variables.items[position]
            if not self.cofactors.bits[variable] & own:
                self.cases.push(variable)
