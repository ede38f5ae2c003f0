"""Propagates the units of an outline, and fixes the pure literals that this leaves.

Both keep all symmetry, which no other simplification is sure to. The formula gets the pure
literals as units. What follows by propagation, it finds for itself.
"""

from blockelim.simplification.symmetries.outline import Outline
from blockelim.support.buffers import flags
from blockelim.support.constants import LABELS
from blockelim.support.literals import partner_in, variable_of
from blockelim.support.vector import Vector


class Settling:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.store = outline, outline.store
        self.editor, self.budget = outline.editor, outline.budget
        self.is_true = flags(2 * self.store.variable_count + 2, sparse=True)
        self.batch = Vector()  # of true literals, so that a constraint is rewritten once for many
        self.vanished = Vector()  # literals that have lost their last constraint
        self.constraints, self.draft = Vector(), Vector()

    def settle(self) -> bool:
        """Tells whether it came to an end. If not, the outline is of no more use."""
        outline = self.outline
        while outline.units.size > 0 and not outline.is_refuted:
            if self.budget.spend(1):
                return False
            self.batch.size = 0
            while outline.units.size > 0:
                self.assign(outline.units.pop())
            for position in range(self.batch.size):
                self.rewrite_all_with(self.batch.items[position])
                self.rewrite_all_with(self.batch.items[position] ^ 1)
            if outline.units.size == 0 and not outline.is_refuted:
                self.fix_pure_literals()
        if outline.is_refuted:
            self.editor.refute()
        return not outline.is_refuted

    def assign(self, literal: int) -> None:
        if self.is_true[literal ^ 1]:
            self.outline.is_refuted = True
        elif not self.is_true[literal]:
            self.is_true[literal] = 1
            self.outline.is_movable[variable_of(literal)] = 0
            self.batch.push(literal)
            self.store.purge(literal ^ 1)
            self.budget.spend(1 + self.store.counts[literal ^ 1])
            lists = self.store.occurrences
            for slot in range(lists.begin[literal ^ 1], lists.end[literal ^ 1]):
                if self.outline.is_pair(slot):
                    self.outline.units.push(partner_in(lists.tags[slot]))

    def rewrite_all_with(self, literal: int) -> None:
        self.store.gather(literal, self.constraints)
        for position in range(self.constraints.size):
            self.rewrite(self.constraints.items[position])

    def rewrite(self, constraint: int) -> None:
        store, kind, true_count = self.store, self.store.notes[constraint], 0
        self.draft.size = 0
        for place in range(constraint, constraint + store.sizes[constraint]):
            literal = store.literals[place]
            true_count += self.is_true[literal]
            if not self.is_true[literal] and not self.is_true[literal ^ 1]:
                self.draft.push(literal)
                if store.counts[literal] == 1:
                    self.vanished.push(literal)
        self.budget.spend(store.sizes[constraint])
        store.remove(constraint)
        if kind >= LABELS:
            self.outline.add(self.draft, self.outline.label_after(kind, true_count))
        elif kind >= 0:
            self.outline.require(self.draft, kind + 1 - true_count)
        elif true_count == 0 and self.draft.size > 0:
            self.outline.add(self.draft, kind)

    def fix_pure_literals(self) -> None:
        counts = self.store.counts
        while self.vanished.size > 0:
            literal = self.vanished.pop() ^ 1
            is_pure = counts[literal] > 0 and counts[literal ^ 1] == 0
            if is_pure and self.outline.is_movable[variable_of(literal)]:
                self.outline.is_movable[variable_of(literal)] = 0  # it may be listed twice
                self.draft.size = 0
                self.draft.push(literal)
                self.editor.add_by_witness(self.draft, self.editor.no_witness)
                self.outline.units.push(literal)
