"""Clauses that live only in the proof, until the clause that they serve is derived.

They may have extension variables of their own. They leave the proof newest first, so that each
still follows from those before it. Until then, the clauses that they lean on must stay.
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.log import ADD_IMPLIED, DEFINE, DROP_IMPLIED
from blockelim.support.vector import Vector


class Lemmas:
    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.words = Vector()  # each lemma's literals, and then its size
        self.clause = Vector()

    def derive(self, clause: Vector) -> None:
        """It follows by unit propagation."""
        self.add(ADD_IMPLIED, clause)

    def define(self, clause: Vector) -> None:
        """It is RAT on its first literal, whose variable is from `new_lemma_variables`."""
        self.add(DEFINE, clause)

    def replace_switched(self, clause: int, switch: int) -> None:
        """Drop a clause of the formula for a lemma that holds it only while the switch is on."""
        store, self.clause.size = self.editor.store, 0
        self.clause.push(switch ^ 1)
        for position in range(clause, clause + store.sizes[clause]):
            self.clause.push(store.literals[position])
        self.derive(self.clause)
        self.editor.drop(clause)

    def add(self, step: int, clause: Vector) -> None:
        self.editor.record(step, clause, self.editor.no_witness)
        self.editor.budget.spend(clause.size)
        for position in range(clause.size):
            self.words.push(clause.items[position])
        self.words.push(clause.size)

    def drop_all(self) -> None:
        while self.words.size > 0 and not self.editor.is_refuted:
            size = self.words.pop()
            self.words.size -= size
            self.clause.size = 0
            for offset in range(size):
                self.clause.push(self.words.items[self.words.size + offset])
            self.editor.record(DROP_IMPLIED, self.clause, self.editor.no_witness)
            self.editor.budget.spend(size)
