"""Checks that an entry's witness repairs its clause, in the formula without it.

A method that judges returns the flaw, or `None`.
"""

from blockelim.reconstruction.removals import Removals
from blockelim.reconstruction.witness import guarded_sets
from blockelim.support.buffers import flags
from blockelim.support.constants import FLIP, FREE, GUARD, IMPLIED, NONE, PIVOT, TAUTOLOGY
from blockelim.verification.literal_set import LiteralSet
from blockelim.verification.partners import Partners
from blockelim.verification.propagation import Propagation


class Repairs:
    def __init__(self, clause: LiteralSet, propagation: Propagation, removals: Removals) -> None:
        self.clause = clause
        self.propagation = propagation
        self.present = self.propagation.present
        self.variables = self.clause.variables
        self.removals = removals
        self.partners = Partners(self.present, removals)
        self.level = 0  # of the literals that the witness flips
        self.widen()

    def widen(self) -> None:
        # The values of the clause's variables once it is made false and a set is flipped.
        self.is_true = flags(self.variables.slots)

    def mark_of(self, entry: int) -> int:
        return self.removals.witnesses.items[self.removals.witness_starts.items[entry]]

    def flaw_in(self, entry: int) -> str | None:
        first = self.removals.witness_starts.items[entry]
        end = self.removals.witness_starts.items[entry + 1]
        mark = self.mark_of(entry)
        if mark == TAUTOLOGY or self.clause.is_tautology:
            agree = mark == TAUTOLOGY and self.clause.is_tautology
            return None if agree else "a tautology, and only that, has the witness `t`"
        if mark == IMPLIED:
            is_implied = self.propagation.implies(self.clause)
            return None if is_implied else "unit propagation does not show that it is implied"
        if flaw := self.flaw_in_flipping(first, end):
            if mark == FLIP and self.carries_a_model(entry, first, end):
                return self.flaw_in_model(first + 1, end)
            return flaw
        if mark == PIVOT:
            return self.flaw_in_pivot(self.literal_at(first + 1))
        self.assign_clause(1)
        flaw = self.flaw_in_sets(entry, first, end)
        self.assign_clause(0)
        return flaw

    def literal_at(self, position: int) -> int:
        number = self.removals.clauses.number_of(self.removals.witnesses.items[position])
        return self.variables.literal_of(number)

    def carries_a_model(self, entry: int, first: int, end: int) -> bool:
        """Only a flip that starts with an added variable of its clause may go beyond the clause."""
        if first + 1 == end or self.removals.end_of_part(entry, first) != end:
            return False
        switch = self.literal_at(first + 1)
        return switch != NONE and self.clause.has[switch] != 0 and self.variables.is_new(switch)

    def flaw_in_model(self, first: int, end: int) -> str | None:
        for position in range(first, end):
            literal = self.literal_at(position)
            if literal == NONE or self.variables.role_of(literal) != FREE:
                return "its model has a variable that is unknown or frozen"
        self.assign_clause(1)  # a witness acts only on a model that falsifies its clause
        self.flip(first, end, 1)
        flaw = self.flaw_in_set(first, end, None)
        for position in range(first, end):
            if not self.is_true[self.literal_at(position)]:
                flaw = "its model has a literal and its negation"
        for position in range(first, end):
            literal = self.literal_at(position)
            self.is_true[literal] = self.is_true[literal ^ 1] = 0
        self.assign_clause(0)
        return flaw

    def flaw_in_flipping(self, first: int, end: int) -> str | None:
        mark = FLIP
        for position in range(first, end):
            if self.removals.witnesses.items[position] < 0:
                mark = self.removals.witnesses.items[position]
            elif mark != GUARD:
                literal = self.literal_at(position)
                if literal == NONE or not self.clause.has[literal]:
                    return "it flips a literal that is not in the clause"
                if self.variables.role_of(literal) != FREE:
                    number = self.variables.number_of(literal)
                    return f"it flips {number}, which is frozen or universal"
                if position == first + 1:
                    self.level = self.variables.level_of(literal)
                if self.variables.level_of(literal) != self.level:
                    return "it flips literals of two quantifier blocks"
        return None

    def flaw_in_pivot(self, pivot: int) -> str | None:
        """Where the clause is false, each partner must be true without the pivot's negation.

        In a QBF, the player of the pivot must know by then whether the clause is false.
        """
        for position in range(self.clause.literals.size):
            if self.variables.level_of(self.clause.literals.items[position]) > self.level:
                return "its clause has a literal that is quantified inside the pivot"
        flaw = None if self.propagation.falsify(self.clause) else self.flaw_in_resolvents(pivot)
        self.propagation.undo(0)
        return flaw

    def flaw_in_resolvents(self, pivot: int) -> str | None:
        self.partners.find(pivot)
        own_size = self.propagation.trail.size
        for position in range(self.partners.found.size):
            partner = self.partners.found.items[position]
            if not self.is_resolvent_implied(partner, pivot ^ 1):
                return f"its resolvent with {self.present.shown(partner)} is not implied"
            self.propagation.undo(own_size)
        return None

    def is_resolvent_implied(self, partner: int, negation: int) -> bool:
        for position in range(partner, partner + self.present.sizes[partner]):
            literal = self.present.literals[position]
            if literal != negation and self.propagation.assume_false(literal):
                return True
        return self.propagation.finds_conflict(0)

    def assign_clause(self, falsify: int) -> None:
        """Make the clause false up to the level of the flip, or with 0 take that back."""
        for position in range(self.clause.literals.size):
            literal = self.clause.literals.items[position]
            if self.variables.level_of(literal) <= self.level:
                self.is_true[literal ^ 1] = falsify

    def flaw_in_sets(self, entry: int, position: int, end: int) -> str | None:
        are_all_guarded = True
        while position < end:
            first = position + 1
            position = set_end = self.removals.end_of_part(entry, position)
            guards = None
            while position < end and self.removals.witnesses.items[position] == GUARD:
                guard_end = self.removals.end_of_part(entry, position)
                guard = frozenset([self.literal_at(p) for p in range(position + 1, guard_end)])
                for literal in guard:
                    if not self.is_external(literal):
                        return "a guard has a literal that is not external"
                guards = guards or set()
                guards.add(guard)
                position = guard_end
            are_all_guarded &= guards is not None
            self.flip(first, set_end, 1)
            flaw = self.flaw_in_set(first, set_end, guards)
            self.flip(first, set_end, 0)
            if flaw:
                return flaw
        return self.flaw_in_coverage(entry) if are_all_guarded else None

    def flip(self, first: int, end: int, value: int) -> None:
        for position in range(first, end):
            literal = self.literal_at(position)
            self.is_true[literal], self.is_true[literal ^ 1] = value, 1 - value

    def flaw_in_set(self, first: int, end: int, guards: set[frozenset[int]] | None) -> str | None:
        """Each partner must stay true through the clause's variables, or be a guard."""
        for position in range(first, end):
            self.partners.find(self.literal_at(position))
            for index in range(self.partners.found.size):
                partner = self.partners.found.items[index]
                if self.is_broken(partner) and not (guards and self.outside(partner) in guards):
                    return f"its flip breaks {self.present.shown(partner)}"
        return None

    def is_broken(self, partner: int) -> bool:
        """The search starts where the last one ended, which spares rescanning a long partner."""
        size, offset = self.present.sizes[partner], self.present.cursors[partner]
        for _ in range(size):
            if self.is_true[self.present.literals[partner + offset]]:
                self.present.cursors[partner] = offset
                return False
            offset = offset + 1 if offset + 1 < size else 0
        return True

    def is_external(self, literal: int) -> bool:
        if literal == NONE or self.clause.has[literal] or self.clause.has[literal ^ 1]:
            return False
        return self.variables.level_of(literal) <= self.level

    def outside(self, partner: int) -> frozenset[int]:
        """Its external literals."""
        literals = []
        for position in range(partner, partner + self.present.sizes[partner]):
            if self.is_external(self.present.literals[position]):
                literals.append(self.present.literals[position])
        return frozenset(literals)

    def flaw_in_coverage(self, entry: int) -> str | None:
        from blockelim.verification.coverage import some_set_always_applies

        sets = guarded_sets(self.removals.witness_of(entry), self.removals.clauses)
        if some_set_always_applies(sets):
            return None
        return "for some values of the external variables, no set has all its guards true"
