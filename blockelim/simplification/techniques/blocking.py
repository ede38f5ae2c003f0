"""Blocked, set-blocked and super-blocked clauses: `eliminate` on a snapshot of the formula."""

from collections.abc import Callable

from blockelim.reconstruction.removals import Removals
from blockelim.simplification.editor import Editor
from blockelim.simplification.snapshots import snapshot
from blockelim.simplification.technique import Technique
from blockelim.store.clauses import Clauses
from blockelim.support.constants import IMPLIED
from blockelim.support.vector import Vector

# From here on, the store gives up its lists while the snapshot has its own, to save memory.
MANY_LITERALS = 2_000_000


class Blocking(Technique):
    def __init__(self, editor: Editor, eliminate: Callable[[Clauses], Removals]) -> None:
        super().__init__(editor)
        self.eliminate = eliminate

    def run(self) -> None:
        is_large = self.store.literal_count > MANY_LITERALS
        if is_large:
            self.store.occurrences.release()
        self.repeat(self.eliminate(snapshot(self.store)))
        if is_large:
            self.store.compact()

    def repeat(self, removals: Removals) -> None:
        """Make the snapshot's removals in the formula itself."""
        clauses = Vector()
        for age in range(self.store.clauses.size if removals.count > 0 else 0):
            if self.store.sizes[self.store.clauses.items[age]] > 0:
                clauses.push(self.store.clauses.items[age])
        witness, starts = self.editor.witness, removals.witness_starts
        for entry in range(removals.count):
            witness.size = 0
            for position in range(starts.items[entry], starts.items[entry + 1]):
                witness.push(removals.witnesses.items[position])
            if witness.items[0] == IMPLIED:
                self.editor.drop(clauses.items[removals.place_of(entry)])
            else:
                self.editor.drop_with_witness(clauses.items[removals.place_of(entry)])
            self.budget.spend(1)
