"""Blocked, set-blocked and super-blocked clauses: `eliminate` on a snapshot of the formula.

(Kiesl, Seidl, Tompits, Biere: "Local Redundancy in SAT: Generalizations of Blocked Clauses".)
"""

from functools import partial

from blockelim.kinds.cnf import LOCAL
from blockelim.reconstruction.removals import Removals
from blockelim.simplification.rationed_elimination import RationedElimination
from blockelim.simplification.schedule import VARIABLES
from blockelim.simplification.snapshots import snapshot
from blockelim.simplification.technique import Technique
from blockelim.support.constants import FREE, IMPLIED, LONG_CLAUSE
from blockelim.support.literals import variable_of
from blockelim.support.vector import Vector

SAMPLE = 400  # clauses, which tell a share of some per cent well enough


class Blocking(Technique):
    def has_work(self) -> bool:
        """The snapshot is dear, so after variable elimination a large formula is sampled first."""
        plan, limits, ages = self.bench.plan, self.limits, self.store.clauses.size
        is_plain = plan.options.effort is None and all(n.reach == LOCAL for n in plan.notions[1:])
        if not is_plain or VARIABLES not in plan.specs or self.bench.is_small():
            return True
        blocked = tried = 0
        for age in range(0, ages, max(1, ages // SAMPLE)):
            if self.store.sizes[self.store.clauses.items[age]] > 0:
                tried += 1
                blocked += self.looks_blocked(self.store.clauses.items[age])
        return bool(100 * blocked >= limits.least_blocked_share * tried)

    def looks_blocked(self, clause: int) -> bool:
        """Long clauses and lists are passed over, as they would be read for each sample."""
        store, partners = self.store, self.draft
        literals = store.literals_of(clause) if store.sizes[clause] <= LONG_CLAUSE else []
        for literal in literals:
            is_free = self.editor.roles[variable_of(literal)] == FREE
            if is_free and store.counts[literal ^ 1] <= LONG_CLAUSE:
                clashing = {other ^ 1 for other in literals if other != literal}
                store.gather(literal ^ 1, partners)
                if all(map(partial(self.holds_any, clashing), partners.to_list())):
                    return True
        return False

    def holds_any(self, literals: set[int], clause: int) -> bool:
        is_short = self.store.sizes[clause] <= LONG_CLAUSE
        return is_short and not literals.isdisjoint(self.store.literals_of(clause))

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
