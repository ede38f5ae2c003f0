"""Merges two literals if they have the same clauses, and those define them.

The clauses of a variable are those of all the *members* that were merged into it.
"""

from blockelim.simplification.circuits.merger import Merger
from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.support.buffers import ints
from blockelim.support.constants import UNSAT
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import is_binary, partner_in, positive, variable_of
from blockelim.support.vector import Vector


class Matcher:
    def __init__(self, editor: Editor, limits: Limits) -> None:
        self.store, self.budget = editor.store, editor.budget
        self.longest, self.most_conflicts = limits.longest_matched, limits.near_conflicts
        self.merger = Merger(editor)
        self.next_members = ints(self.store.variable_count + 1, sparse=True)
        self.partners = ints(2 * self.store.variable_count + 2, sparse=True)
        self.clauses, self.matches = Vector(), Vector()
        self.table = HashTable(0)

    def gather(self, variable: int, least_size: int, clauses: Vector) -> int:
        """Returns their length. Of a binary clause that is left out, it notes the partners."""
        lists, literal_count = self.store.occurrences, 0
        clauses.size = 0
        while variable != 0:
            for literal in range(positive(variable), positive(variable + 1)):
                self.budget.steps += 1 + (lists.end[literal] - lists.begin[literal]) // 4
                for slot in range(lists.begin[literal], lists.end[literal]):
                    if least_size > 2 and is_binary(lists.tags[slot]):
                        other = self.merger.representative(partner_in(lists.tags[slot]))
                        self.partners[other] = self.merger.representative(literal)
                    else:
                        size = self.store.sizes[lists.clauses[slot]]
                        if least_size <= size <= self.longest:
                            clauses.push(lists.clauses[slot])
                            literal_count += size
            variable = self.next_members[variable]
        return literal_count

    def share_a_binary_clause(self, one: int, other: int, gathered: int) -> bool:
        partner = self.partners[one]
        return variable_of(partner) == gathered and partner == self.partners[other]

    def hash_of(self, clause: int, nameless: int) -> int:
        """Of the variable of `nameless`, only the sign relative to that literal counts."""
        total = 0
        for place in range(clause, clause + self.store.sizes[clause]):
            literal = self.merger.representative(self.store.literals[place])
            if variable_of(literal) == variable_of(nameless):
                literal ^= nameless
            total = wrapped(total + scrambled(literal))
        self.budget.steps += self.store.sizes[clause]
        return total

    def merge_if_equal(self, literal: int, kept: int) -> bool:
        """Both are representatives."""
        self.match(literal, kept)
        if self.matches.size <= 2:  # one clause defines nothing
            return False
        for position in range(self.matches.size):
            self.merger.load_clause(self.matches.items[position])
        is_equal = self.merger.tell_apart(literal, kept, self.most_conflicts) == UNSAT
        self.merger.prover.close_window()
        if is_equal and literal != kept ^ 1:
            self.adopt_members(variable_of(literal), variable_of(kept))
        return is_equal

    def match(self, literal: int, other: int) -> None:
        """List the pairs of their clauses that are equal but for them."""
        clauses, self.matches.size = self.clauses, 0
        self.gather(variable_of(other), 2, clauses)
        self.table.clear(clauses.size)
        for position in range(clauses.size):
            clause = clauses.items[position]
            self.table.first_with(self.hash_of(clause, other), clause + 1)
        self.gather(variable_of(literal), 2, clauses)
        for position in range(clauses.size):
            if found := self.table.value_of(self.hash_of(clauses.items[position], literal)):
                self.matches.push(clauses.items[position])
                self.matches.push(found - 1)

    def has_members(self, variable: int) -> bool:
        return self.next_members[variable] != 0

    def adopt_members(self, variable: int, kept: int) -> None:
        last = variable
        while self.next_members[last] != 0:
            last = self.next_members[last]
        self.next_members[last], self.next_members[kept] = self.next_members[kept], variable
