"""The only way in which a technique changes the formula, so that no step misses the log.

In a QBF, odd levels are universal, and every clause is universally reduced, in place, as it
comes in. The store has spare variables after those of IN, and lemmas have theirs after these.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from blockelim.simplification.changes import Changes
from blockelim.simplification.log import (
    ADD_IMPLIED,
    ADD_WITH_WITNESS,
    DEFINE,
    DROP_IMPLIED,
    DROP_WITH_WITNESS,
    FORGET,
    REDUCE,
)
from blockelim.simplification.log.names import Names
from blockelim.simplification.log.proof import StepWriter
from blockelim.simplification.log.stack import StackWriter
from blockelim.store.changing import ChangingClauses
from blockelim.store.scope import Scope
from blockelim.support.budget import Budget
from blockelim.support.buffers import ints
from blockelim.support.constants import COUNTED, FREE, MAX_VARIABLE, NONE, PIVOT
from blockelim.support.literals import positive, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector, vector_of

if TYPE_CHECKING:
    from blockelim.simplification.log.reasons import Reason


class Editor:
    def __init__(
        self,
        scope: Scope,
        budget: Budget,
        names: Names,
        spare_variables: int,
        proof: StepWriter | None,
    ) -> None:
        self.original = original = scope.clauses
        scope.make_room(spare_variables)
        self.scope, self.budget, self.names = scope, budget, names
        self.roles, self.levels, self.quantified = scope.roles, scope.levels, scope.quantified
        self.stack, self.proof = StackWriter(names), proof
        self.excuses: dict[str, None] = {}  # for the reasons that were declined in this turn
        self.proof_bytes = self.proof_room = 0  # the second is what this turn may still write
        variables = original.variable_count + spare_variables
        self.store = ChangingClauses(variables, original.literal_count + 2 * original.count)
        self.spare_variables, self.added_variables = spare_variables, 0
        self.last_lemma_variable = variables
        self.is_refuted = False  # the empty clause is derived, and the store has no meaning
        self.draft, self.copy, self.pivot, self.no_witness = Vector(), Vector(), Vector(), Vector()
        # With room for any clause, it can be filled with no call for each literal.
        self.copy.items = ints(2 * variables + 1, sparse=True)
        self.followers: list[Changes] = []
        self.change_count = self.binaries_added = 0  # the first counts added and removed clauses
        self.new_units = Vector()
        self.counted_left = bytes(scope.roles[1 : variables + 1]).count(COUNTED)
        self.outermost_level = self.find_outermost_level()

    def find_outermost_level(self) -> int:
        for position in range(self.original.literal_count if self.quantified else 0):
            if self.levels[variable_of(self.original.literals[position])] == 0:
                return 0
        return self.quantified

    def follow_changes(self, heeds_removals: bool) -> Changes:
        self.followers.append(changes := Changes(self.store.variable_count, heeds_removals))
        return changes

    def record(self, step: int, clause: Vector, witness: Vector) -> None:
        if not self.is_refuted:
            self.stack.read(step, clause, witness)
            if self.proof is not None:
                written = self.proof.read(step, clause, witness)
                self.proof_bytes += written
                self.proof_room -= written

    def accepts(self, reason: "Reason") -> bool:
        """Whether the next steps may rest on it. Only a proof can decline one."""
        if self.proof is None or (excuse := self.proof.excuse_for(reason)) is None:
            return True
        if not self.budget.expired:
            self.excuses[excuse] = None
        return False

    def derive_by(self, reason: "Reason", clauses: Iterable[Iterable[int]]) -> bool:
        """Add clauses that follow for this reason. Tells whether it was accepted."""
        is_accepted = self.accepts(reason)
        for clause in clauses if is_accepted else ():
            self.derive(vector_of(clause))
        if self.proof is not None:
            reason.lemmas.drop_all()
        return is_accepted

    def load(self) -> int:
        """Fill the store with the original's hard clauses. Returns how many are left out."""
        original, hard_count = self.original, 0
        for first, end in slices(original.count):
            for clause in range(first, end):
                if not original.is_soft(clause):
                    hard_count += 1
                    if not self.is_refuted:
                        self.load_clause(clause)
        self.store.index()
        return hard_count - self.clause_count()

    def clause_count(self) -> int:
        return 1 if self.is_refuted else self.store.count

    def load_clause(self, clause: int) -> None:
        start = self.original.starts[clause]
        self.copy.size = self.original.starts[clause + 1] - start
        for offset in range(self.copy.size):
            self.copy.items[offset] = self.original.literals[start + offset]
        if self.original.tautological[clause]:
            self.record(DROP_IMPLIED, self.copy, self.no_witness)
        elif self.copy.size == 0:
            self.refute()
        elif self.admit(self.copy):
            self.store.append(self.copy)

    def new_variable(self) -> int:
        """One of the `spare_variables`, which is free and in no clause."""
        assert self.spare_variables > 0
        self.spare_variables -= 1
        self.added_variables += 1
        return self.original.variable_count + self.added_variables

    def keep_spare_variables(self, most: int) -> None:
        """The others leave the store, as each costs every later technique time and memory."""
        if (surplus := self.spare_variables - most) > 0:
            self.spare_variables = most
            self.store.drop_last_variables(surplus)

    def new_lemma_variables(self, count: int) -> int:
        """The first of so many that the proof has never seen, or `NONE` if no number is left."""
        if count > MAX_VARIABLE - self.last_lemma_variable - max(self.names.shift, 0):
            return NONE
        self.last_lemma_variable += count
        return self.last_lemma_variable - count + 1

    def derive(self, clause: Vector) -> int:
        """Add a clause that follows by unit propagation. Returns its place, or `NONE`."""
        return self.add(ADD_IMPLIED, clause, self.no_witness)

    def refute(self) -> None:
        """Derive the empty clause."""
        self.draft.size = 0
        self.derive(self.draft)

    def derive_unit(self, literal: int) -> int:
        self.draft.size = 0
        self.draft.push(literal)
        return self.derive(self.draft)

    def derive_binary(self, one: int, other: int) -> int:
        self.draft.size = 0
        self.draft.push(one)
        self.draft.push(other)
        return self.derive(self.draft)

    def define(self, clause: Vector) -> int:
        """Add a clause that is RAT on its first literal, which is of a new variable."""
        assert variable_of(clause.items[0]) > self.original.variable_count
        return self.add(DEFINE, clause, self.no_witness)

    def add_by_witness(self, clause: Vector, witness: Vector) -> int:
        """Its first literal and the witness map any model that falsifies it to one that does not.

        The witness has more true literals after `FLIP`, and then pairs after `IMAGES`. Only a
        proof reads it, so the reason `BySymmetry` fills it in.
        """
        assert not self.quantified
        self.budget.spend(witness.size)
        return self.add(ADD_WITH_WITNESS, clause, witness)

    def add(self, step: int, clause: Vector, witness: Vector) -> int:
        if self.is_refuted:
            return NONE
        if clause.size == 0 and self.original.tautology_count > 0 and not self.quantified:
            self.record_opposite_units()
        self.record(step, clause, witness)
        self.budget.spend(1)
        return self.store.add(clause) if self.admit(clause) else NONE

    def record_opposite_units(self) -> None:
        """After a tautology in its formula, dsr-trim may miss a conflict that is not spelt out."""
        self.pivot.size = 0
        self.pivot.push(self.original.literals[0])
        self.record(ADD_IMPLIED, self.pivot, self.no_witness)
        self.pivot.items[0] ^= 1
        self.record(ADD_IMPLIED, self.pivot, self.no_witness)

    def replace(self, old: int, clause: Vector) -> int:
        """Derive a clause, and drop an old one that is implied once it is there."""
        replacement = self.derive(clause)
        self.drop(old)
        return replacement

    def shorten(self, old: int, literal: int) -> int:
        self.draft.size = 0
        for position in range(old, old + self.store.sizes[old]):
            if self.store.literals[position] != literal:
                self.draft.push(self.store.literals[position])
        return self.replace(old, self.draft)

    def admit(self, clause: Vector) -> bool:
        """Reduce it and note what it changes. It is not admitted if it refutes the formula."""
        if self.quantified:
            self.reduce_universally(clause)
        assert not self.is_refuted
        self.is_refuted = clause.size == 0
        self.change_count += 1
        self.binaries_added += clause.size == 2
        if clause.size == 1:
            self.new_units.push(clause.items[0])
        for changes in self.followers:
            changes.note_clause(clause)
        return not self.is_refuted

    def reduce_universally(self, clause: Vector) -> None:
        """Drop the universal literals with no existential one inside them.

        Those of the outermost block stay, so that values which refute the output refute
        the input too.
        """
        innermost = self.outermost_level
        for position in range(clause.size):
            level = self.levels[variable_of(clause.items[position])]
            if level & 1 == 0:
                innermost = max(innermost, level)
        for position in range(clause.size - 1, -1, -1):
            literal = clause.items[position]
            if self.levels[variable_of(literal)] > innermost:
                clause.size -= 1
                clause.items[position] = clause.items[clause.size]
                self.record(REDUCE, clause, self.pivot_witness(literal))

    def pivot_witness(self, literal: int) -> Vector:
        self.pivot.size = 0
        self.pivot.push(PIVOT)
        self.pivot.push(literal)
        return self.pivot

    def may_forget(self, variable: int) -> bool:
        """The last counted variable stays, as counters fail on an empty projection or header."""
        return self.roles[variable] == COUNTED and self.counted_left > 1

    def forget(self, variable: int) -> bool:
        """Make a variable free that the counted and frozen ones define. Tells whether it is."""
        if self.may_forget(variable):
            self.roles[variable] = FREE
            self.counted_left -= 1
            self.copy.size = 0
            self.copy.push(positive(variable))
            self.record(FORGET, self.copy, self.no_witness)
            for changes in self.followers:
                changes.note(variable)
        return self.roles[variable] == FREE

    def drop(self, clause: int) -> None:
        """Drop a clause that the others imply by unit propagation."""
        self.take_out(clause)
        self.record(DROP_IMPLIED, self.copy, self.no_witness)

    def drop_by_cases(self, clause: int, variables: Vector) -> None:
        """Drop a clause that propagation implies for all values of some other variables."""
        self.take_out(clause)
        self.record_cases(variables, 0)

    def record_cases(self, variables: Vector, first: int) -> None:
        """The two weakenings of `copy` by a variable imply it, and each goes in the same way."""
        signs = 2 if first < variables.size else 0
        for sign in range(signs):
            self.copy.push(positive(variables.items[first]) + sign)
            self.record(ADD_IMPLIED, self.copy, self.no_witness)
            self.copy.size -= 1
        self.record(DROP_IMPLIED, self.copy, self.no_witness)
        for sign in range(signs):
            self.copy.push(positive(variables.items[first]) + sign)
            self.record_cases(variables, first + 1)
            self.copy.size -= 1

    def drop_with_pivot(self, clause: int, pivot: int) -> None:
        """Drop a clause whose resolvents on the pivot are all implied."""
        assert self.roles[variable_of(pivot)] == FREE
        self.drop_with_witness(clause, self.pivot_witness(pivot))

    def drop_with_witness(self, clause: int, witness: Vector) -> None:
        """Drop a clause that the witness repairs."""
        self.take_out(clause)
        self.record(DROP_WITH_WITNESS, self.copy, witness)

    def take_out(self, clause: int) -> None:
        """Move a clause from the store to `copy`."""
        self.copy.size = self.store.sizes[clause]
        for offset in range(self.copy.size):
            self.copy.items[offset] = self.store.literals[clause + offset]
        for changes in self.followers:
            if changes.heeds_removals:
                changes.note_clause(self.copy)
        self.store.remove(clause)
        self.change_count += 1
        self.budget.spend(self.copy.size)
