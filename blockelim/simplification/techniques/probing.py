"""Failed literals: one that propagates to a conflict is false.

Only a literal that implies another through a binary clause can fail, and one that an earlier
probe implied fails only if that did. Where both values of a variable imply something, they are
compared: what both imply is a unit, and what follows the variable in both is equivalent to it.
(Le Berre: "Exploiting the Real Power of Unit Propagation Lookahead".)
"""

from blockelim.simplification.technique import Technique
from blockelim.simplification.trail import Trail
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import ints
from blockelim.support.constants import FREE, NONE, UNASSIGNED
from blockelim.support.literals import is_binary, variable_of
from blockelim.support.vector import Vector


class Probing(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.next_variable = 1  # a run that is cut short is continued by the next
        self.binaries_seen = 0
        self.unprobed = 0
        self.implied_by = ints(0)  # the last probe that made a literal true
        self.findings = Vector()

    def has_work(self) -> bool:
        return self.unprobed > 0 or self.binaries_seen < self.editor.binaries_added

    def run(self) -> None:
        if self.binaries_seen < self.editor.binaries_added:
            self.unprobed = self.store.variable_count
        self.implied_by = ints(2 * self.store.variable_count + 2)
        trail = Trail(self.editor)
        self.meter.start(self.limits.probing)
        while self.unprobed > 0 and not self.must_stop():
            self.probe_variable(trail, self.next_variable)
            self.next_variable = self.next_variable % self.store.variable_count + 1
            self.unprobed -= 1
        self.binaries_seen = self.editor.binaries_added
        self.implied_by = ints(0)

    def probe_variable(self, trail: Trail, variable: int) -> None:
        literal = 2 * variable
        if trail.values[literal] != UNASSIGNED or self.is_only_tied(literal):
            return
        if self.implies_some(literal) and self.implies_some(literal ^ 1):
            if self.probe(trail, literal) and self.probe(trail, literal ^ 1):
                self.learn_findings(trail, literal)
        else:
            for sign in range(2):
                if self.implied_by[literal ^ sign] == 0 and self.implies_some(literal ^ sign):
                    self.probe(trail, literal ^ sign)

    def is_only_tied(self, literal: int) -> bool:
        """Substitution leaves a frozen variable with two clauses. They need no finding again."""
        has_two = self.store.counts[literal] == 1 and self.store.counts[literal ^ 1] == 1
        return has_two and self.editor.roles[variable_of(literal)] != FREE

    def implies_some(self, literal: int) -> bool:
        lists = self.store.occurrences
        for slot in range(lists.begin[literal ^ 1], lists.end[literal ^ 1]):
            if is_binary(lists.tags[slot]) and self.store.sizes[lists.clauses[slot]] > 0:
                return True
        return False

    def probe(self, trail: Trail, literal: int) -> bool:
        """Tells whether it has not failed. `findings` gets what its negation decided too."""
        if trail.assume(literal) != NONE:
            trail.learn_unit(literal ^ 1)
            self.count_success()
            return False
        self.findings.size = 0
        for position in range(trail.root + 1, trail.size):
            implied = trail.literals[position]
            if self.implied_by[implied] == literal ^ 1:
                self.findings.push(implied)
            elif self.implied_by[implied ^ 1] == literal ^ 1 and not self.is_only_tied(implied):
                self.findings.push(~implied)
            self.implied_by[implied] = literal
        trail.backtrack(trail.root)
        return True

    def learn_findings(self, trail: Trail, literal: int) -> None:
        """Each was implied by the negation of the literal. `~` marks an equivalence."""
        for position in range(self.findings.size):
            finding = self.findings.items[position]
            implied = ~finding if finding < 0 else finding
            if trail.values[implied] != UNASSIGNED or trail.values[literal] != UNASSIGNED:
                continue
            self.editor.derive_binary(literal, implied)
            if finding < 0:
                self.editor.derive_binary(literal ^ 1, implied ^ 1)
            else:
                trail.learn_unit(implied)
            self.count_success()
