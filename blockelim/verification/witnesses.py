"""Checks each entry's witness. A method that judges one returns its flaw, or `None`."""

from blockelim.reconstruction.removals import Removals
from blockelim.reconstruction.witness import guarded_sets
from blockelim.store.clauses import Clauses
from blockelim.store.scope import Scope
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import FLIP, FREE, IMPLIED, NONE, PIVOT, TAUTOLOGY
from blockelim.support.errors import InputError
from blockelim.support.literals import variable_of
from blockelim.support.progress import Progress, slices
from blockelim.verification.growing_formula import GrowingFormula


class WitnessChecker:
    def __init__(
        self, clauses: Clauses, removals: Removals, scope: Scope, removed: memoryview
    ) -> None:
        self.clauses = clauses
        self.removals = removals
        self.roles, self.levels, self.quantified = scope.roles, scope.levels, scope.quantified
        self.removed = removed
        marks = {self.mark_of(entry) for entry in range(removals.count)}
        self.formula = GrowingFormula(clauses, propagates=IMPLIED in marks or PIVOT in marks)
        # The values of the clause's variables once it is made false and a set is flipped.
        self.is_true = flags(2 * clauses.variable_count + 2)
        self.last_true = ints(clauses.count, sparse=True)  # spares rescanning a long partner

    def mark_of(self, entry: int) -> int:
        return self.removals.witnesses.items[self.removals.witness_starts.items[entry]]

    def check_all(self, progress: Progress) -> None:
        for first, end in slices(self.clauses.count):
            progress("indexing", first, self.clauses.count)
            for clause in range(first, end):
                if not self.removed[clause]:
                    self.formula.add(clause)
        failure = None
        for first, end in slices(self.removals.count, 64):
            progress("verifying", first, self.removals.count)
            for age in range(first, end):
                entry = self.removals.count - 1 - age
                clause = self.removals.place_of(entry)
                if flaw := self.flaw_in_entry(entry, clause):
                    failure = f"entry {entry + 1} (clause {clause + 1} of IN): {flaw}"
                self.formula.add(clause)
        if failure:
            raise InputError(failure)

    def flaw_in_entry(self, entry: int, clause: int) -> str | None:
        mark = self.mark_of(entry)
        if mark == TAUTOLOGY or self.clauses.tautological[clause]:
            agree = mark == TAUTOLOGY and self.clauses.tautological[clause]
            return None if agree else "a tautology, and only that, has the witness `t`"
        if (mark != FLIP and self.clauses.weighted) or (mark == PIVOT and self.quantified):
            return "its kind of witness is not sound for this kind of formula"
        if mark == IMPLIED:
            return self.flaw_in_propagation(clause, NONE)
        sets = guarded_sets(self.removals.witness_of(entry), self.removals.clauses)
        literals = [self.clauses.literal_of(number) for flip, _ in sets for number in flip]
        if flaw := self.flaw_in_flipping(clause, literals):
            return flaw
        if mark == PIVOT:
            return self.flaw_in_propagation(clause, literals[0])
        for flip, guards in sets:
            if flaw := self.flaw_in_set(clause, flip, guards):
                return flaw
        if min([len(guards) for _, guards in sets]) > 0:
            from blockelim.verification.coverage import some_set_always_applies

            if not some_set_always_applies(sets):
                return "for some values of the external variables, no set has all its guards true"
        return None

    def flaw_in_flipping(self, clause: int, literals: list[int]) -> str | None:
        own = set()
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            own.add(self.clauses.literals[position])
        for literal in literals:
            if literal not in own:
                return "it flips a literal that is not in the clause"
            if self.roles[variable_of(literal)] != FREE:
                return f"it flips {self.clauses.number_of(literal)}, which is frozen or universal"
            if self.levels[variable_of(literal)] != self.level_of(literals[0]):
                return "it flips literals of two quantifier blocks"
        return None

    def level_of(self, literal: int) -> int:
        return self.levels[variable_of(literal)]

    def flaw_in_propagation(self, clause: int, pivot: int) -> str | None:
        """The clause, or else each resolvent on the pivot, must be implied."""
        formula, flaw = self.formula, None
        root_size = formula.trail.size
        if not formula.conflicts_when_false(clause, NONE):
            if pivot == NONE:
                flaw = "unit propagation does not show that it is implied"
            else:
                flaw = self.flaw_in_resolvents(pivot ^ 1)
        formula.undo(root_size)
        return flaw

    def flaw_in_resolvents(self, negation: int) -> str | None:
        formula = self.formula
        own_size = formula.trail.size
        for position in range(formula.begin[negation], formula.end[negation]):
            partner = formula.occurrences[position]
            if not formula.conflicts_when_false(partner, negation):
                return f"its resolvent with clause {partner + 1} is not implied"
            formula.undo(own_size)
        return None

    def flaw_in_set(self, clause: int, flip: list[int], guards: list[list[int]]) -> str | None:
        """Each partner must stay true through the clause's variables, or be a guard."""
        literals = [self.clauses.literal_of(number) for number in flip]
        level = self.level_of(literals[0])
        self.assign_clause(clause, level, 1)
        for literal in literals:
            self.is_true[literal], self.is_true[literal ^ 1] = 1, 0
        flaw = None
        guarded = set(map(frozenset, guards))
        for literal in literals:
            for position in range(self.formula.begin[literal ^ 1], self.formula.end[literal ^ 1]):
                partner = self.formula.occurrences[position]
                if self.is_broken(partner) and self.external_part(partner, level) not in guarded:
                    flaw = f"flipping {' '.join(map(str, flip))} breaks clause {partner + 1}"
        for number in frozenset().union(*guarded):
            if not self.is_external(self.clauses.literal_of(number), level):
                flaw = "a guard has a literal that is not external"
        self.assign_clause(clause, level, 0)
        return flaw

    def assign_clause(self, clause: int, level: int, falsify: int) -> None:
        """Make the clause false up to this level, or with 0 take that back."""
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            literal = self.clauses.literals[position]
            if self.level_of(literal) <= level:
                self.is_true[literal], self.is_true[literal ^ 1] = 0, falsify

    def is_broken(self, partner: int) -> bool:
        start, size = self.clauses.starts[partner], self.clauses.size_of(partner)
        for step in range(size):
            offset = (self.last_true[partner] + step) % size
            if self.is_true[self.clauses.literals[start + offset]]:
                self.last_true[partner] = offset
                return False
        return True

    def is_external(self, literal: int, level: int) -> bool:
        if literal == NONE or self.is_true[literal] or self.is_true[literal ^ 1]:
            return False
        return self.level_of(literal) <= level

    def external_part(self, partner: int, level: int) -> frozenset[int]:
        numbers = []
        for position in range(self.clauses.starts[partner], self.clauses.starts[partner + 1]):
            if self.is_external(self.clauses.literals[position], level):
                numbers.append(self.clauses.number_of(self.clauses.literals[position]))
        return frozenset(numbers)
