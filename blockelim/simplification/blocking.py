"""Blocked, set-blocked and super-blocked clauses: `eliminate` on a snapshot of the formula.

(Kiesl, Seidl, Tompits, Biere: "Local Redundancy in SAT: Generalizations of Blocked Clauses".)
"""

from blockelim.reconstruction.removals import Removals
from blockelim.simplification.rationed_elimination import RationedElimination
from blockelim.simplification.snapshots import snapshot
from blockelim.simplification.technique import Technique
from blockelim.support.constants import IMPLIED
from blockelim.support.vector import Vector


class Blocking(Technique):
    def run(self) -> None:
        is_large = self.store.literal_count > self.limits.shared_lists_literals
        if is_large:
            self.store.occurrences.release()
        self.repeat(self.eliminate())
        if is_large:
            self.store.compact()

    def eliminate(self) -> Removals:
        clauses = snapshot(self.store)
        self.budget.spend(self.store.literal_count)
        with RationedElimination(clauses, self.bench) as elimination:
            self.budget.spend(self.store.literal_count)  # for its index
            self.bench.removed.update(elimination.run().removed)
            return elimination.workspace.removals

    def repeat(self, removals: Removals) -> None:
        """Make the snapshot's removals in the formula itself."""
        if removals.count == 0:
            return
        clauses = Vector()
        for age in range(self.store.clauses.size):
            if self.store.sizes[self.store.clauses.items[age]] > 0:
                clauses.push(self.store.clauses.items[age])
        witness, starts = self.draft, removals.witness_starts
        for entry in range(removals.count):
            witness.size = 0
            for position in range(starts.items[entry], starts.items[entry + 1]):
                witness.push(removals.witnesses.items[position])
            if witness.items[0] == IMPLIED:
                self.editor.drop(clauses.items[removals.place_of(entry)])
            else:
                self.editor.drop_with_witness(clauses.items[removals.place_of(entry)], witness)
