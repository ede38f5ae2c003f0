"""The integers that are found. Some variables are one if a search over them has few leaves.

Whatever else propagation settles at every leaf belongs to the integer too, such as a second
encoding, or the gate for `x == 3`. No variable belongs to two.
"""

from collections.abc import Callable
from math import gcd

from blockelim.simplification.editor import Editor
from blockelim.simplification.integers import MOST_VALUES
from blockelim.simplification.integers.integer import Integer
from blockelim.simplification.meter import Meter
from blockelim.simplification.search.probe import Probe
from blockelim.support.constants import NONE, TRUE, UNASSIGNED
from blockelim.support.literals import is_binary, positive, variable_of

OWN_LONG_CLAUSES = 2  # that an exactly-one may have for each value


class Catalogue:
    def __init__(self, editor: Editor, meter: Meter, owners: memoryview) -> None:
        self.store, self.budget, self.meter = editor.store, editor.budget, meter
        self.promise = 0  # of all that it has
        self.probe = Probe(editor)
        self.integers: list[Integer] = []
        self.owners = owners  # the integer of each variable, counted from 1

    def search(self, look_at: Callable[[int], object]) -> None:
        """The order is scattered, so that a budget which ends early has seen a fair sample."""
        count, variable = self.store.variable_count, 0
        stride = 1 + count * 618 // 1000
        while gcd(stride, count) != 1:
            stride += 1
        for _ in range(count):
            variable = 1 + (variable + stride - 1) % count
            if self.store.occurrences_of(variable) > 0:
                if self.budget.spend(8):
                    break
                if self.owners[variable] == 0:
                    look_at(variable)

    def accept(self, integer: Integer, first_step: int) -> None:
        self.add(integer)
        if (promise := self.promise_of(list(integer.masks), len(integer))) > 0:
            self.promise += promise
            self.meter.reward(promise)
            self.meter.grant(self.budget.steps - first_step)

    def promise_of(self, variables: list[int], values: int) -> int:
        """Only long clauses can hide something."""
        promise = -OWN_LONG_CLAUSES * values
        for variable in variables:
            for literal in range(positive(variable), positive(variable + 1)):
                promise += self.store.counts[literal] - self.count_binaries(literal)
        return promise

    def count_binaries(self, literal: int) -> int:
        lists, count = self.store.occurrences, 0
        self.store.purge(literal)
        self.budget.steps += 1 + (self.store.counts[literal] >> 3)
        for slot in range(lists.begin[literal], lists.end[literal]):
            count += is_binary(lists.tags[slot])
        return count

    def add(self, integer: Integer) -> None:
        self.integers.append(integer)
        for variable in integer.masks:
            self.owners[variable] = len(self.integers)

    def keep_only(self, integers: list[Integer]) -> None:
        for integer in self.integers:
            for variable in integer.masks:
                self.owners[variable] = 0
        self.integers = []
        for integer in integers:
            self.add(integer)

    def integer_over(self, variables: list[int]) -> Integer | None:
        integer = Integer()
        has_few = self.list_values(integer, variables, [], MOST_VALUES)
        self.probe.undo(0)
        if not has_few or len(integer) < 3:
            return None
        self.find_literals(integer)
        return integer

    def needs_one(self, literals: list[int], variables: list[int]) -> bool:
        """Whether no values of the variables go with all literals false."""
        holds = True
        for literal in literals:
            holds = holds and self.probe.assume(literal ^ 1)
        is_refuted = not holds or self.list_values(Integer(), variables, [], 0)
        self.probe.undo(0)
        return is_refuted

    def list_values(
        self, integer: Integer, variables: list[int], cube: list[int], most: int
    ) -> bool:
        """Tells whether the values and the steps were enough."""
        if self.budget.spend(len(variables)) or len(cube) > MOST_VALUES:
            return False
        size = self.probe.trail.size
        for variable in variables:
            if self.probe.values[positive(variable)] == UNASSIGNED:
                for literal in range(positive(variable), positive(variable + 1)):
                    holds, branch = self.probe.assume(literal), [*cube, literal]
                    if holds and not self.list_values(integer, variables, branch, most):
                        return False
                    self.probe.undo(size)
                    integer.branches.append(branch)
                return True
        self.add_value(integer, cube)
        return len(integer) <= most

    def add_value(self, integer: Integer, cube: list[int]) -> None:
        if not integer.cubes:
            for literal in self.probe.trail.to_list():
                if self.owners[variable_of(literal)] == 0:
                    integer.masks[variable_of(literal)] = 0
        self.budget.spend(4 * len(integer.masks))
        value, masks = integer.all_values() + 1, {}
        for variable, mask in integer.masks.items():
            if (truth := self.probe.values[positive(variable)]) != UNASSIGNED:
                masks[variable] = mask | value if truth == TRUE else mask
        integer.masks = masks
        integer.cubes.append(cube)

    def find_literals(self, integer: Integer) -> None:
        """A literal stands for a value if it is true only there, and implies all the rest."""
        for variable in integer.masks:
            for sign, values in enumerate(integer.masks_of(variable)):
                if values.bit_count() == 1 and self.settles(positive(variable) + sign, integer):
                    integer.candidates[positive(variable) + sign] = values.bit_length() - 1
        integer.literals = [NONE] * len(integer)
        integer.prefer(integer.masks)

    def settles(self, literal: int, integer: Integer) -> bool:
        settles = self.probe.assume(literal)
        for variable in integer.masks:
            settles = settles and self.probe.values[positive(variable)] != UNASSIGNED
        self.probe.undo(0)
        return settles
