"""Takes the steps of a proof one by one, and holds each to its rule."""

from blockelim.reconstruction.removals import Removals
from blockelim.store.clauses import Clauses
from blockelim.store.scope import Scope
from blockelim.support.constants import NONE
from blockelim.support.errors import InputError
from blockelim.support.literals import variable_of
from blockelim.support.progress import Progress, slices
from blockelim.verification.derivation.literal_set import LiteralSet
from blockelim.verification.derivation.present import PresentClauses
from blockelim.verification.derivation.propagation import Propagation
from blockelim.verification.derivation.repairs import Repairs
from blockelim.verification.derivation.steps import Steps

STEPS_PER_PULSE = 1024


class Checker:
    def __init__(
        self, original: Clauses, scope: Scope, removals: Removals, progress: Progress
    ) -> None:
        self.original = original
        self.levels = scope.levels
        self.removals = removals
        self.progress = progress
        self.clause = LiteralSet(original)
        self.steps = Steps(self.clause)
        self.present = PresentClauses(original)
        self.propagation = Propagation(self.present)
        self.repairs = Repairs(self.clause, self.propagation, scope, removals)
        self.newest = NONE
        self.step_count = self.deletions = self.entry = 0
        self.is_refuted = False
        self.outermost_level = self.find_outermost_level() if scope.quantified else 0

    def find_outermost_level(self) -> int:
        for position in range(self.original.literal_count):
            if self.levels[variable_of(self.original.literals[position])] == 0:
                return 0
        return 1

    def load(self) -> None:
        for first, end in slices(self.original.count):
            self.progress("indexing", first, self.original.count)
            for clause in range(first, end):
                if not self.original.is_soft(clause):
                    self.clause.take(self.original, clause)
                    self.add()

    def follow(self, text: bytes) -> None:
        self.steps.begin(text)
        while self.steps.read_next():
            if self.step_count % STEPS_PER_PULSE == 0:
                self.progress("verifying", self.entry, self.removals.count)
            self.step_count += 1
            if self.is_refuted:
                raise self.steps.error("it follows the empty clause")
            if self.steps.is_deletion:
                self.check_deletion()
                continue
            if self.steps.is_reduction:
                self.check_reduction()
            elif not self.is_implied():
                raise self.steps.error("unit propagation does not show that its clause follows")
            self.add()
            self.is_refuted = self.clause.literals.size == 0

    def add(self) -> None:
        self.newest = self.present.add(self.clause)
        if self.present.copies[self.newest] == 1 and not self.clause.is_tautology:
            self.propagation.attach(self.newest)
            self.repairs.partners.attach(self.newest)

    def remove(self) -> int:
        clause = self.present.find(self.clause)
        if clause == NONE:
            raise self.steps.error("its clause is not in the formula by then")
        self.present.remove(clause)
        if self.present.copies[clause] == 0:
            self.propagation.detach(clause)
        return clause

    def is_implied(self) -> bool:
        # A clause that is deleted has often just been replaced by a part of itself.
        if self.newest != NONE and self.present.copies[self.newest] > 0:
            if self.present.is_within(self.newest, self.clause):
                return True
        is_conflict = False
        for position in range(self.clause.literals.size):
            is_conflict |= self.propagation.assume_false(self.clause.literals.items[position])
        is_conflict = is_conflict or self.propagation.finds_conflict()
        self.propagation.undo(0)
        return is_conflict

    def check_deletion(self) -> None:
        clause = self.remove()
        if (
            self.entry < self.removals.count
            and self.removals.place_of(self.entry) == self.deletions
        ):
            if flaw := self.flaw_in_entry(clause):
                raise InputError(
                    f"entry {self.entry + 1} (line {self.steps.line} of the proof): {flaw}"
                )
            self.entry += 1
        elif self.present.copies[clause] == 0 and not self.is_implied():
            raise self.steps.error(
                "unit propagation does not show that the clause it deletes is implied, "
                "and the stack has no entry for it"
            )
        self.deletions += 1

    def flaw_in_entry(self, deleted: int) -> str | None:
        is_known = self.clause.take(self.removals.clauses, self.removals.clause_of(self.entry))
        if is_known and self.present.equals(deleted, self.clause):
            return self.repairs.flaw_in(self.entry)
        return "its clause is not the one that the proof deletes"

    def check_reduction(self) -> None:
        """Leaves the clause at hand without its first literal, if that is sound."""
        literals = self.clause.literals
        level = self.levels[variable_of(literals.items[0])] if literals.size > 0 else 0
        if level & 1 == 0:
            raise self.steps.error("it does not begin with a universal literal")
        if level == self.outermost_level:
            raise self.steps.error("it reduces a literal of the outermost block")
        if self.clause.is_tautology:
            raise self.steps.error("it reduces a tautology")
        for position in range(literals.size):
            other_level = self.levels[variable_of(literals.items[position])]
            if other_level > level and other_level & 1 == 0:
                raise self.steps.error("an existential literal is inside the universal one")
        self.remove()
        self.clause.remove_first()

    def check_end(self, reduced: Clauses) -> None:
        if self.entry < self.removals.count:
            raise InputError(f"entry {self.entry + 1}: the proof does not reach its deletion")
        if self.is_refuted:  # the empty clause then stands for all
            self.present = PresentClauses(Clauses())
            self.clause.clear()
            self.present.add(self.clause)
        for first, end in slices(reduced.count):
            self.progress("comparing", first, reduced.count)
            for clause in range(first, end):
                if not reduced.is_soft(clause):
                    self.tick_off(reduced, clause)
        if self.present.count > 0:
            left = self.present.shown(self.present.oldest())
            raise InputError(f"the proof leaves the clause {left}, which OUT lacks")

    def tick_off(self, reduced: Clauses, clause: int) -> None:
        found = self.present.find(self.clause) if self.clause.take(reduced, clause) else NONE
        if found == NONE:
            raise InputError(f"clause {clause + 1} of OUT is not among those that the proof leaves")
        self.present.remove(found)
