"""A first, cheap look for symmetry: each literal is hashed by its surroundings, ever wider.

A variable whose hashes no other has is moved by no symmetry. The others are *loose*. In most
formulas few are, and each round reads only the clauses that still have one.
"""

from blockelim.simplification.symmetries.outline import Outline
from blockelim.support.buffers import flags, words
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector


class Colours:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.store, self.budget = outline, outline.store, outline.budget
        self.hashes = words(2 * self.store.variable_count + 2)  # by literal
        self.sums = words(2 * self.store.variable_count + 2)
        self.is_loose = flags(self.store.variable_count + 1)
        self.loose, self.clauses = Vector(), Vector()
        self.loose_classes = 0
        self.literal_count = 0  # of `clauses`

    def start(self) -> None:
        counts = self.store.counts
        for variable in range(1, self.store.variable_count + 1):
            if self.outline.is_movable[variable] and self.outline.occurs(positive(variable)):
                self.is_loose[variable] = 1
                self.loose.push(variable)
            for literal in range(positive(variable), positive(variable + 1)):
                mark = 2 * counts[literal] if self.is_loose[variable] else 2 * literal + 1
                self.hashes[literal] = scrambled(mark)
        self.budget.steps += self.store.variable_count
        self.select_clauses(self.store.clauses)

    def select_clauses(self, candidates: Vector) -> None:
        count = candidates.size if self.loose.size > 0 else 0
        self.clauses.size = self.literal_count = 0
        for position in range(count):
            clause = candidates.items[position]
            for place in range(clause, clause + self.store.sizes[clause]):
                if self.is_loose[variable_of(self.store.literals[place])]:
                    self.clauses.push(clause)
                    self.literal_count += self.store.sizes[clause]
                    break
            self.budget.spend(1)

    def hash_of(self, clause: int) -> int:
        total = 2 * abs(self.store.notes[clause]) + (self.store.notes[clause] < 0)
        for place in range(clause, clause + self.store.sizes[clause]):
            total = wrapped(total + self.hashes[self.store.literals[place]])
        return scrambled(total)

    def refine(self) -> bool:
        """Tells whether any more variables were told apart, or may be with more steps."""
        for position in range(self.clauses.size):
            clause = self.clauses.items[position]
            word = self.hash_of(clause)
            for place in range(clause, clause + self.store.sizes[clause]):
                literal = self.store.literals[place]
                self.sums[literal] = wrapped(self.sums[literal] + word)
            if self.budget.spend(self.store.sizes[clause]):
                return True
        loose_before, classes_before = self.loose.size, self.loose_classes
        self.rehash_loose()
        if self.loose.size < loose_before:
            self.select_clauses(self.clauses)
        return self.loose.size < loose_before or self.loose_classes > classes_before

    def rehash_loose(self) -> None:
        loose, table, kept = self.loose, HashTable(self.loose.size), 0
        for position in range(loose.size):
            variable = loose.items[position]
            literal = positive(variable)
            plus = scrambled(self.hashes[literal] ^ self.sums[literal])
            minus = scrambled(self.hashes[literal ^ 1] ^ self.sums[literal ^ 1])
            self.hashes[literal] = wrapped(plus + scrambled(minus))
            self.hashes[literal ^ 1] = wrapped(minus + scrambled(plus))
            first = table.first_with(wrapped(plus + minus), variable)
            self.is_loose[variable] = self.is_loose[first] = first != variable or plus == minus
            self.budget.spend(8)
        self.loose_classes = table.count - loose.size
        for position in range(loose.size):
            loose.items[kept] = loose.items[position]
            kept += self.is_loose[loose.items[position]]
        loose.size = kept
        self.loose_classes += kept

    def count_promising(self) -> int:
        """The loose variables with both signs, but for two of each class.

        A pure literal is never fixed, and a single swap halves the models at most.
        """
        table, count = HashTable(self.loose.size), 0
        for position in range(self.loose.size):
            literal = positive(self.loose.items[position])
            key = wrapped(self.hashes[literal] + self.hashes[literal ^ 1])
            is_impure = min(self.store.counts[literal], self.store.counts[literal ^ 1]) > 0
            if is_impure and table.first_with(key, literal) != literal:
                count += table.first_with(scrambled(key), literal) != literal
        return count
