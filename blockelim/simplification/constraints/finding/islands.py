"""Proposes blocks in any order of the file, once the inputs are known.

Without the inputs, the formula falls into *islands*. Those that touch the same inputs may be
one block, as the bits of a bitwise encoding are. If they are not, each may be a weighted sum.
"""

from collections.abc import Iterable
from itertools import chain

from blockelim.simplification.constraints.finding.blocks import Blocks
from blockelim.support.buffers import ints
from blockelim.support.constants import OBJECT_STEPS
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector, vector_of


class Islands:
    def __init__(self, blocks: Blocks) -> None:
        self.blocks, self.found, self.store = blocks, blocks.found, blocks.store
        self.island_of = ints(self.store.variable_count + 1)  # the last that has it or touches it
        self.touched_by, self.has_both_signs = (
            ints(2 * self.store.variable_count + 2, sparse=True),
            False,
        )
        self.members, self.occurrences = Vector(), 0
        self.shore = self.shore_size = 0  # a hash of the inputs that it touches, and their number

    def search(self) -> None:
        groups: dict[int, list[list[int]]] = {}
        for variable in range(1, self.store.variable_count + 1):
            if self.found.may_be_auxiliary(variable) and self.island_of[variable] == 0:
                first_step = self.found.budget.steps
                if not self.explore(variable):
                    break
                if self.shore_size > 2 and not (self.has_both_signs and self.is_left_over()):
                    self.found.meter.grant(self.found.budget.steps - first_step + self.members.size)
                    groups.setdefault(self.shore, []).append(self.members.to_list())
        for islands in groups.values():
            if len(islands) == 1 or not self.accept(chain.from_iterable(islands), False):
                for island in islands:
                    self.accept(island, True)

    def is_left_over(self) -> bool:
        """It is much of the formula, or dear to judge and with too few variables for a sum."""
        is_dear = OBJECT_STEPS * self.occurrences > self.found.budget.steps_left()
        is_thin = self.members.size < 2 * self.shore_size
        return 3 * self.occurrences > self.store.literal_count or (is_dear and is_thin)

    def accept(self, variables: Iterable[int], may_be_weighted: bool) -> bool:
        if self.found.must_stop():
            return False
        return self.blocks.accept(vector_of(variables), may_be_weighted)

    def explore(self, origin: int) -> bool:
        """Tells whether the steps were enough."""
        self.members.size = self.shore = self.shore_size = self.occurrences = done = 0
        self.has_both_signs = False
        self.reach(positive(origin), origin)
        while done < self.members.size and not self.found.must_stop():
            literal = positive(self.members.items[done])
            self.reach_neighbours(literal, origin)
            self.reach_neighbours(literal ^ 1, origin)
            done += 1
        return done == self.members.size

    def reach_neighbours(self, literal: int, origin: int) -> None:
        store, lists = self.store, self.store.occurrences
        store.purge(literal)
        self.occurrences += store.counts[literal]
        for slot in range(lists.begin[literal], lists.end[literal]):
            clause = lists.clauses[slot]
            self.found.budget.steps += 2 + store.sizes[clause]
            for position in range(clause, clause + store.sizes[clause]):
                self.reach(store.literals[position], origin)

    def reach(self, literal: int, origin: int) -> None:
        variable = variable_of(literal)
        if not self.found.may_be_auxiliary(variable):
            self.touched_by[literal] = origin
            self.has_both_signs |= self.touched_by[literal ^ 1] == origin
        if self.island_of[variable] != origin:
            self.island_of[variable] = origin
            if not self.found.may_be_auxiliary(variable):
                self.shore = wrapped(self.shore + scrambled(variable))
                self.shore_size += 1
            else:
                self.members.push(variable)
