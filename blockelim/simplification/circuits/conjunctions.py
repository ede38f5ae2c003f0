"""Finds the AND gates, of any width: a *base* clause in which one literal excludes the others.

If the inputs of a gate exclude each other, each literal of its base could be the output. The true
gate is the one whose binary clauses no other gate needs, so the clear cases are taken first.
"""

from blockelim.simplification.circuits.gates import Gates
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.literals import covers, is_binary, partner_in, signature_bit, variable_of
from blockelim.support.vector import Vector

SEVERAL = 2


class Conjunctions:
    def __init__(self, gates: Gates, budget: Budget) -> None:
        self.gates = gates
        self.store = gates.store
        self.budget = budget
        # For each literal that the output implies false, the binary clause that says so, from 1.
        self.excluders = ints(2 * self.store.variable_count + 2)
        self.excluded = Vector()
        self.found = Vector()  # each candidate is its base, its output and its binary clauses
        self.rivals = flags(self.store.used, sparse=True)  # by base: 0, 1 or `SEVERAL` candidates

    def find_all(self) -> None:
        for output in range(2, 2 * self.store.variable_count + 2):
            is_likely = self.store.counts[output] > 0 and self.store.counts[output ^ 1] > 1
            if is_likely and self.gates.untaken_count(variable_of(output)) > 0:
                self.find_for(output)
                if self.budget.spend(1):
                    break
        while self.take_unrivalled() > 0 and not self.budget.spend(self.found.size // 4):
            self.drop_outdone()
        self.take_any()

    def find_for(self, output: int) -> None:
        lists = self.store.occurrences
        signature = self.note_excluded(output)
        for slot in range(lists.begin[output], lists.end[output] if self.excluded.size > 1 else 0):
            if not is_binary(lists.tags[slot]) and covers(signature, lists.tags[slot]):
                if self.is_base(lists.clauses[slot], output):
                    self.note_candidate(lists.clauses[slot], output)
        while self.excluded.size > 0:
            self.excluders[self.excluded.pop()] = 0

    def note_excluded(self, output: int) -> int:
        """Returns the signature that they have together with the output."""
        lists, signature = self.store.occurrences, signature_bit(output)
        self.store.purge(output ^ 1)
        self.budget.steps += (self.store.occurrences_of(variable_of(output))) // 4
        for slot in range(lists.begin[output ^ 1], lists.end[output ^ 1]):
            if is_binary(lists.tags[slot]):
                literal = partner_in(lists.tags[slot]) ^ 1
                self.excluders[literal] = lists.clauses[slot] + 1
                self.excluded.push(literal)
                signature |= signature_bit(literal)
        return signature

    def is_base(self, clause: int, output: int) -> bool:
        size = self.store.sizes[clause]
        if not 2 < size <= self.excluded.size + 1 or self.gates.is_taken[clause]:
            return False
        for position in range(clause, clause + size):
            literal = self.store.literals[position]
            self.budget.steps += 1
            if literal != output and self.excluders[literal] == 0:
                return False
        return True

    def note_candidate(self, base: int, output: int) -> None:
        self.found.push(base)
        self.found.push(output)
        for position in range(base, base + self.store.sizes[base]):
            if self.store.literals[position] != output:
                self.found.push(self.excluders[self.store.literals[position]] - 1)
        self.rivals[base] = min(self.rivals[base] + 1, SEVERAL)

    def end_of(self, candidate: int) -> int:
        return candidate + 1 + self.store.sizes[self.found.items[candidate]]

    def take_unrivalled(self) -> int:
        """Returns how many they are."""
        candidate, count_before = 0, self.gates.count
        while candidate < self.found.size:
            if self.rivals[self.found.items[candidate]] == 1:
                self.take(candidate)
            self.rivals[self.found.items[candidate]] = 0
            candidate = self.end_of(candidate)
        return self.gates.count - count_before

    def drop_outdone(self) -> None:
        found, candidate, kept = self.found, 0, 0
        while candidate < found.size:
            base, end = found.items[candidate], self.end_of(candidate)
            if self.is_untouched(candidate):
                self.rivals[base] = min(self.rivals[base] + 1, SEVERAL)
                for position in range(candidate, end):
                    found.items[kept] = found.items[position]
                    kept += 1
            candidate = end
        found.size = kept

    def take_any(self) -> None:
        candidate = 0
        while candidate < self.found.size:
            output = variable_of(self.found.items[candidate + 1])
            if self.gates.gate_of(output) == NONE and self.is_untouched(candidate):
                self.take(candidate)
            candidate = self.end_of(candidate)

    def is_untouched(self, candidate: int) -> bool:
        """Whether no gate has taken any of its clauses."""
        if self.gates.is_taken[self.found.items[candidate]]:
            return False
        for position in range(candidate + 2, self.end_of(candidate)):
            if self.gates.is_taken[self.found.items[position]]:
                return False
        return True

    def take(self, candidate: int) -> None:
        base, output = self.found.items[candidate], self.found.items[candidate + 1]
        self.gates.take_clause(base)
        for position in range(candidate + 2, self.end_of(candidate)):
            self.gates.take_clause(self.found.items[position])
            self.budget.steps += 1
        for position in range(base, base + self.store.sizes[base]):
            if self.store.literals[position] != output:
                self.gates.inputs.push(variable_of(self.store.literals[position]))
        self.gates.close_gate(variable_of(output))
