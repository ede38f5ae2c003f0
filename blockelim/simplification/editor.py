"""The only way in which a technique changes the formula, so that no step goes unrecorded.

There are three steps. `derive` adds a clause that follows by unit propagation. `drop`
removes one that the others imply. `drop_with_witness` removes one that a model can be
repaired for, and is the only one that needs the stack.

In a QBF, odd levels are universal, and every clause is universally reduced as it comes in.
"""

from blockelim.reconstruction.removals import Removals
from blockelim.simplification.proof import Proof
from blockelim.store.changing import ChangingClauses
from blockelim.store.clauses import Clauses
from blockelim.store.scope import Scope
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import HARD, MAX_CLAUSES, NONE, PIVOT
from blockelim.support.errors import InputError
from blockelim.support.literals import signed_like, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector


class Editor:
    def __init__(self, scope: Scope, budget: Budget, proof: Proof) -> None:
        self.original = original = scope.clauses
        self.scope = scope
        self.roles, self.levels, self.quantified = scope.roles, scope.levels, scope.quantified
        self.budget = budget
        self.proof = proof
        variables = original.variable_count
        self.store = ChangingClauses(variables, original.literal_count + 2 * original.count)
        self.removals = Removals(Clauses(), whole_formula=False)
        self.is_refuted = False  # the empty clause is derived, and the store has no meaning
        self.draft = Vector()  # the literals for `derive`
        self.copy, self.witness = Vector(), Vector()
        # With room for any clause, these two can be filled with no call for each literal.
        self.draft.items = ints(2 * variables + 1, sparse=True)
        self.copy.items = ints(2 * variables + 1, sparse=True)
        # What has changed, for the techniques to catch up with.
        self.changes = 0  # clauses added or removed
        self.new_units = Vector()
        self.binaries_added = 0
        self.gained = flags(variables + 1)  # variables in a new clause
        self.touched = Vector()  # variables in a new or removed clause
        self.is_touched = flags(variables + 1)
        self.outermost_level = self.find_outermost_level()

    def find_outermost_level(self) -> int:
        if self.quantified:
            for position in range(self.original.literal_count):
                if self.levels[variable_of(self.original.literals[position])] == 0:
                    return 0
            return 1
        return 0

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
            self.proof.delete(self.draft)
        elif self.draft.size == 0:
            self.derive()
        elif self.admit_draft():
            self.store.append(self.draft)

    def derive(self) -> int:
        """Add `draft`, which must be no tautology. Returns the clause, unless it is empty."""
        if self.is_refuted:
            return NONE
        self.proof.add(self.draft)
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
        self.draft.size = 0
        self.draft.push(one)
        self.draft.push(other)
        return self.derive()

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
        self.is_refuted = self.draft.size == 0
        self.changes += 1
        self.binaries_added += self.draft.size == 2
        if self.draft.size == 1:
            self.new_units.push(self.draft.items[0])
        for position in range(self.draft.size):
            self.gained[variable_of(self.draft.items[position])] = 1
            self.touch(variable_of(self.draft.items[position]))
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
                self.proof.reduce(literal, draft)

    def touch(self, variable: int) -> None:
        if not self.is_touched[variable]:
            self.is_touched[variable] = 1
            self.touched.push(variable)

    def drop(self, clause: int) -> None:
        if self.take_out(clause):
            self.proof.delete(self.copy)

    def drop_by_cases(self, clause: int, variables: Vector) -> None:
        """Drop a clause that propagation implies for all values of some other variables."""
        if self.take_out(clause):
            self.proof.delete_by_cases(self.copy, variables, 0)

    def drop_with_pivot(self, clause: int, pivot: int) -> None:
        """Drop a clause whose resolvents on the pivot are all implied."""
        self.witness.size = 0
        self.witness.push(PIVOT)
        self.witness.push(pivot)
        self.drop_with_witness(clause)

    def drop_with_witness(self, clause: int) -> None:
        """Drop a clause that `witness` repairs."""
        if not self.take_out(clause):
            return
        if self.proof.deletions >= MAX_CLAUSES:
            raise InputError(f"the simplification is past the limit of {MAX_CLAUSES} deletions")
        self.add_by_name(self.removals.clauses, clause, self.copy.size, HARD)
        for position in range(self.witness.size):
            if (item := self.witness.items[position]) >= 0:
                name = self.original.name_of(variable_of(item))
                self.witness.items[position] = signed_like(item, name)
        self.removals.add(self.proof.deletions, self.witness)
        self.proof.delete(self.copy)

    def take_out(self, clause: int) -> bool:
        """Move a clause from the store to `copy`. After a refutation, nothing is recorded."""
        self.copy.size = self.store.sizes[clause]
        for offset in range(self.copy.size):
            self.copy.items[offset] = self.store.literals[clause + offset]
            self.touch(variable_of(self.copy.items[offset]))
        self.store.remove(clause)
        self.changes += 1
        self.budget.steps += self.copy.size
        return not self.is_refuted

    def add_by_name(self, target: Clauses, clause: int, size: int, weight_code: int) -> None:
        target.reserve(size)
        for position in range(clause, clause + size):
            literal = self.store.literals[position]
            name = variable_of(literal)
            if self.original.renamed:
                name = self.original.name_of(name)
            target.literals[target.literal_count] = signed_like(literal, name)
            target.literal_count += 1
            target.largest_name = max(target.largest_name, name)
        target.close_clause(weight_code)

    def snapshot(self) -> Clauses:
        """The clauses in the order of `store.clauses`, over the same variables."""
        store, clauses = self.store, Clauses()
        clauses.reserve(store.literal_count)
        for first, end in slices(store.clauses.size):
            for age in range(first, end):
                clause = store.clauses.items[age]
                for position in range(clause, clause + store.sizes[clause]):
                    clauses.literals[clauses.literal_count] = store.literals[position]
                    clauses.literal_count += 1
                clauses.count += store.sizes[clause] > 0
                clauses.starts[clauses.count] = clauses.literal_count
        clauses.variable_count = clauses.largest_name = store.variable_count
        clauses.tautological = flags(clauses.count, sparse=True)
        return clauses

    def outcome(self) -> Clauses:
        """The formula under the original's names, and after it the original's soft clauses."""
        original, store, clauses = self.original, self.store, Clauses()
        clauses.weighted, clauses.top = original.weighted, original.top
        clauses.wide_weights.extend(original.wide_weights)
        hard = clauses.new_weight_code(original.top) if original.top else HARD
        if self.is_refuted:
            clauses.close_clause(hard)
        for first, end in slices(0 if self.is_refuted else store.clauses.size):
            for age in range(first, end):
                clause = store.clauses.items[age]
                if store.sizes[clause] > 0:
                    self.add_by_name(clauses, clause, store.sizes[clause], hard)
        for first, end in slices(original.count if original.weighted else 0):
            for clause in range(first, end):
                if original.is_soft(clause):
                    clauses.add_from(original, clause)
        return clauses
