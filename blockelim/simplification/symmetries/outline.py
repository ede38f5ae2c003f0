"""The problem as the search for symmetries sees it: a copy, with constraints for their encodings.

A *constraint* is a list of literals with a *kind*, which is its note in the store. Kind `n >= 0`
says that more than `n` of them are true, so a clause has kind 0. A soft clause has a negative
kind, which stands for its weight. Equal constraints are kept once, and their weights add up.

Any other meaning, such as a sum with weights, is a *gadget*: one of its auxiliary variables serves
as its *hub*, and each set of inputs that can be exchanged makes a constraint with the hub. Their
kinds are *labels*, from `LABELS` up, which say nothing but that equal ones are alike.

The copy follows each unit by itself, so the formula keeps its encodings. It has every
constraint of each *movable* variable, and only those may be permuted or fixed. A hub only moves.
"""

from collections.abc import Hashable

from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.store.changing import ChangingClauses
from blockelim.store.weights import Weight
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import LABELS, NONE, OBJECT_STEPS
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import is_binary, variable_of
from blockelim.support.vector import Vector


class Outline:
    def __init__(self, editor: Editor, limits: Limits) -> None:
        self.editor, self.budget, self.limits = editor, editor.budget, limits
        self.most_paired = limits.most_paired
        self.store = ChangingClauses(editor.store.variable_count, editor.store.used)
        self.is_movable = flags(self.store.variable_count + 1)
        self.is_hub = flags(self.store.variable_count + 1, sparse=True)
        self.labels: dict[Hashable, int] = {}
        self.weights: list[Weight] = []  # by `~kind`
        self.kinds: dict[Weight, int] = {}
        self.has_marked_pairs = self.is_indexed = self.is_refuted = False
        # The constraints by hash, each plus 1. A `HashTable` would take four times the memory.
        self.table, self.entered = ints(1), 0
        self.marks = flags(2 * self.store.variable_count + 2, sparse=True)
        self.fresh = Vector()  # the constraints that are new or heavier, since `forget_fresh`
        self.units = Vector()  # the literals that are true, and still in constraints
        self.draft = Vector()

    def kind_for(self, weight: Weight) -> int:
        if weight not in self.kinds:
            self.kinds[weight] = ~len(self.weights)
            self.weights.append(weight)
            self.has_marked_pairs = True
        return self.kinds[weight]

    def label_for(self, meaning: Hashable) -> int:
        self.has_marked_pairs = True
        return self.labels.setdefault(meaning, LABELS + len(self.labels))

    def label_after(self, label: int, true_count: int) -> int:
        """For what is left of a set of inputs once so many more are true."""
        for _ in range(true_count):
            label = self.label_for(label)
        return label

    def require(self, literals: Vector, least: int) -> None:
        """At least so many are true. What few clauses can say is said by them, as users may."""
        if least > literals.size:
            self.is_refuted = True
        elif least == literals.size:
            for position in range(literals.size):
                self.require_unit(literals.items[position])
        elif 0 < least == literals.size - 1 < self.most_paired:
            for second in range(literals.size):
                for first in range(second):
                    self.require_pair(literals.items[first], literals.items[second])
        elif least > 0:
            self.add(literals, least - 1)

    def require_unit(self, literal: int) -> None:
        if self.is_indexed:
            self.units.push(literal)
        else:
            self.is_movable[variable_of(literal)] = 0

    def require_pair(self, one: int, other: int) -> None:
        self.draft.size = 0
        self.draft.push(one)
        self.draft.push(other)
        self.add(self.draft, 0)

    def add(self, literals: Vector, kind: int) -> None:
        self.budget.spend(literals.size)
        constraint = self.store.add(literals) if self.is_indexed else self.store.append(literals)
        self.store.notes[constraint] = kind
        if self.is_indexed:
            self.fresh.push(self.enter(constraint))
            if 3 * self.entered > 2 * len(self.table):
                self.merge_repeated()

    def enter(self, constraint: int) -> int:
        """Put it in the table, or merge it into an equal one. Returns the one that stays."""
        store, kind = self.store, self.store.notes[constraint]
        self.draft.size = 0
        for place in range(constraint, constraint + store.sizes[constraint]):
            self.draft.push(store.literals[place])
        slot = self.slot_of(self.draft, kind)
        if (first := self.table[slot] - 1) < 0:
            self.table[slot] = constraint + 1
            self.entered += 1
            return constraint
        if kind < 0:
            weight = self.weights[~kind] + self.weights[~store.notes[first]]
            store.notes[first] = self.kind_for(weight)
        store.remove(constraint)
        return first

    def slot_of(self, literals: Vector, kind: int) -> int:
        """That of an equal constraint, or else an empty one."""
        total = max(kind + 1, 0)
        for position in range(literals.size):
            total = wrapped(total + scrambled(literals.items[position]))
        self.budget.spend(OBJECT_STEPS + literals.size)
        slot = (scrambled(total) >> 32) * len(self.table) >> 32
        while self.table[slot] > 0 and not self.matches(self.table[slot] - 1, literals, kind):
            slot = slot + 1 if slot + 1 < len(self.table) else 0
        return slot

    def matches(self, constraint: int, literals: Vector, kind: int) -> bool:
        """Whether it is equal to these, but for its weight."""
        store, shared = self.store, 0
        if store.sizes[constraint] != literals.size:
            return False
        for position in range(literals.size):
            self.marks[literals.items[position]] = 1
        for place in range(constraint, constraint + literals.size):
            shared += self.marks[store.literals[place]]
        for position in range(literals.size):
            self.marks[literals.items[position]] = 0
        return shared == literals.size and max(store.notes[constraint], NONE) == max(kind, NONE)

    def has(self, literals: Vector, kind: int) -> bool:
        found = self.table[self.slot_of(literals, kind)] - 1
        return found >= 0 and self.store.notes[found] == kind

    def least_of(self, literals: Vector) -> int:
        """The most that a hard constraint on just these literals asks for."""
        lists, least = self.store.occurrences, 0
        self.budget.spend(self.store.counts[literals.items[0]])
        for slot in range(lists.begin[literals.items[0]], lists.end[literals.items[0]]):
            kind = self.store.notes[lists.clauses[slot]]
            if least <= kind < LABELS and self.matches(lists.clauses[slot], literals, kind):
                least = kind + 1
        return least

    def merge_repeated(self) -> None:
        """A second copy would set a constraint apart from its images."""
        store = self.store
        self.table, self.entered = ints(2 * store.clauses.size + 16), 0
        for age in range(store.clauses.size):
            if store.sizes[store.clauses.items[age]] > 0 and not self.budget.expired:
                self.enter(store.clauses.items[age])

    def restrict_to(self, is_loose: memoryview) -> None:
        """Keep only these variables movable, and only their constraints. Then index those."""
        store = self.store
        for variable in range(store.variable_count + 1):
            self.is_movable[variable] &= is_loose[variable]
        for age in range(store.clauses.size):
            constraint = store.clauses.items[age]
            if store.sizes[constraint] > 0 and not self.has_movable(constraint):
                store.remove(constraint)
        store.index()
        self.is_indexed = True

    def has_movable(self, constraint: int) -> bool:
        self.budget.spend(1)
        for place in range(constraint, constraint + self.store.sizes[constraint]):
            if self.is_movable[variable_of(self.store.literals[place])]:
                return True
        return False

    def forget_fresh(self) -> None:
        """No list has a constraint then, so they may move."""
        self.fresh.size = 0
        if self.store.collect_garbage():
            self.merge_repeated()

    def occurs(self, literal: int) -> bool:
        return self.store.occurrences_of(variable_of(literal)) > 0

    def is_pair(self, slot: int) -> bool:
        """Whether this slot of an occurrence list has a hard clause of two literals."""
        lists = self.store.occurrences
        if not is_binary(lists.tags[slot]):
            return False
        return not self.has_marked_pairs or self.store.notes[lists.clauses[slot]] == 0
