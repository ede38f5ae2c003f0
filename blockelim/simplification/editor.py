"""The only way in which a technique changes the formula, so that no step misses the log.

In a QBF, odd levels are universal, and every clause is universally reduced as it comes in.
"""

from blockelim.simplification.changes import Changes
from blockelim.simplification.log import (
    ADD_IMPLIED,
    ADD_WITH_WITNESS,
    DROP_IMPLIED,
    DROP_WITH_WITNESS,
    FORGET,
    REDUCE,
)
from blockelim.simplification.log.reader import StepReader
from blockelim.store.changing import ChangingClauses
from blockelim.store.scope import Scope
from blockelim.support.budget import Budget
from blockelim.support.buffers import ints
from blockelim.support.constants import COUNTED, FREE, NONE, PIVOT
from blockelim.support.literals import positive, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector


class Editor:
    def __init__(self, scope: Scope, budget: Budget, readers: list[StepReader]) -> None:
        self.original = original = scope.clauses
        self.scope = scope
        self.roles, self.levels, self.quantified = scope.roles, scope.levels, scope.quantified
        self.budget = budget
        self.readers = readers
        self.needs_witnesses = len(readers) > 1  # for additions, which the stack ignores
        variables = original.variable_count
        self.store = ChangingClauses(variables, original.literal_count + 2 * original.count)
        self.is_refuted = False  # the empty clause is derived, and the store has no meaning
        self.draft = Vector()  # the literals for `derive`
        self.copy, self.witness = Vector(), Vector()
        # With room for any clause, these two can be filled with no call for each literal.
        self.draft.items = ints(2 * variables + 1, sparse=True)
        self.copy.items = ints(2 * variables + 1, sparse=True)
        self.followers: list[Changes] = []
        self.change_count = self.binaries_added = 0  # the first counts added and removed clauses
        self.new_units = Vector()
        self.counted_left = bytes(scope.roles[1 : variables + 1]).count(COUNTED)
        self.gate_view: object = None  # kept for the next technique, until a clause goes
        self.outermost_level = self.find_outermost_level()

    def find_outermost_level(self) -> int:
        for position in range(self.original.literal_count if self.quantified else 0):
            if self.levels[variable_of(self.original.literals[position])] == 0:
                return 0
        return self.quantified

    def follow_changes(self, heeds_removals: bool) -> Changes:
        self.followers.append(changes := Changes(self.store.variable_count, heeds_removals))
        return changes

    def record(self, step: int, clause: Vector) -> None:
        if not self.is_refuted:
            for reader in self.readers:
                reader.read(step, clause, self.witness)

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
        self.draft.size = self.original.starts[clause + 1] - start
        for offset in range(self.draft.size):
            self.draft.items[offset] = self.original.literals[start + offset]
        if self.original.tautological[clause]:
            self.record(DROP_IMPLIED, self.draft)
        elif self.draft.size == 0:
            self.derive()
        elif self.admit_draft():
            self.store.append(self.draft)

    def derive(self) -> int:
        """Add `draft`, which follows by unit propagation. Returns the clause, or `NONE`."""
        if self.is_refuted:
            return NONE
        self.record(ADD_IMPLIED, self.draft)
        return self.store.add(self.draft) if self.admit_draft() else NONE

    def refute(self) -> None:
        """Derive the empty clause."""
        self.draft.size = 0
        self.derive()

    def derive_unit(self, literal: int) -> int:
        self.draft.size = 0
        self.draft.push(literal)
        return self.derive()

    def derive_binary(self, one: int, other: int) -> int:
        self.draft_binary(one, other)
        return self.derive()

    def draft_binary(self, one: int, other: int) -> None:
        self.draft.size = 0
        self.draft.push(one)
        self.draft.push(other)

    def add_by_witness(self) -> None:
        """Add `draft`. Its first literal and the pairs of `witness` map any model to one of it."""
        assert self.roles[variable_of(self.draft.items[0])] == FREE and not self.quantified
        self.record(ADD_WITH_WITNESS, self.draft)
        self.admit_draft()
        self.store.add(self.draft)

    def add_unit_by_witness(self, literal: int) -> None:
        self.draft.size = 0
        self.draft.push(literal)
        self.add_by_witness()

    def replace(self, clause: int) -> int:
        """Put `draft` in the place of a clause that is implied once it is there."""
        replacement = self.derive()
        self.drop(clause)
        return replacement

    def shorten(self, clause: int, literal: int) -> int:
        self.draft.size = 0
        for position in range(clause, clause + self.store.sizes[clause]):
            if self.store.literals[position] != literal:
                self.draft.push(self.store.literals[position])
        return self.replace(clause)

    def admit_draft(self) -> bool:
        """Reduce it and note what it changes. It is not admitted if it refutes the formula."""
        if self.quantified:
            self.reduce_universally()
        assert not self.is_refuted
        self.is_refuted = self.draft.size == 0
        self.change_count += 1
        self.binaries_added += self.draft.size == 2
        if self.draft.size == 1:
            self.new_units.push(self.draft.items[0])
        for changes in self.followers:
            changes.note_clause(self.draft)
        return not self.is_refuted

    def reduce_universally(self) -> None:
        """Drop the universal literals with no existential one inside them.

        Those of the outermost block stay, so that values which refute the output refute
        the input too.
        """
        draft, innermost = self.draft, self.outermost_level
        for position in range(draft.size):
            level = self.levels[variable_of(draft.items[position])]
            if level & 1 == 0:
                innermost = max(innermost, level)
        for position in range(draft.size - 1, -1, -1):
            literal = draft.items[position]
            if self.levels[variable_of(literal)] > innermost:
                draft.size -= 1
                draft.items[position] = draft.items[draft.size]
                self.witness.size = 0
                self.witness.push(literal)
                self.record(REDUCE, draft)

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
            self.record(FORGET, self.copy)
            for changes in self.followers:
                changes.note(variable)
        return self.roles[variable] == FREE

    def drop(self, clause: int) -> None:
        """Drop a clause that the others imply by unit propagation."""
        self.take_out(clause)
        self.record(DROP_IMPLIED, self.copy)

    def drop_by_cases(self, clause: int, variables: Vector) -> None:
        """Drop a clause that propagation implies for all values of some other variables."""
        self.take_out(clause)
        self.record_cases(variables, 0)

    def record_cases(self, variables: Vector, first: int) -> None:
        """The two weakenings of `copy` by a variable imply it, and each goes in the same way."""
        for sign in range(2 if first < variables.size else 0):
            self.copy.push(positive(variables.items[first]) + sign)
            self.record(ADD_IMPLIED, self.copy)
            self.copy.size -= 1
        self.record(DROP_IMPLIED, self.copy)
        for sign in range(2 if first < variables.size else 0):
            self.copy.push(positive(variables.items[first]) + sign)
            self.record_cases(variables, first + 1)
            self.copy.size -= 1

    def drop_with_pivot(self, clause: int, pivot: int) -> None:
        """Drop a clause whose resolvents on the pivot are all implied."""
        assert self.roles[variable_of(pivot)] == FREE
        self.witness.size = 0
        self.witness.push(PIVOT)
        self.witness.push(pivot)
        self.drop_with_witness(clause)

    def drop_with_witness(self, clause: int) -> None:
        """Drop a clause that `witness` repairs."""
        self.take_out(clause)
        self.record(DROP_WITH_WITNESS, self.copy)

    def take_out(self, clause: int) -> None:
        """Move a clause from the store to `copy`."""
        self.copy.size = self.store.sizes[clause]
        for offset in range(self.copy.size):
            self.copy.items[offset] = self.store.literals[clause + offset]
        for changes in self.followers:
            if changes.heeds_removals:
                changes.note_clause(self.copy)
        self.store.remove(clause)
        self.gate_view = None
        self.change_count += 1
        self.budget.steps += self.copy.size
