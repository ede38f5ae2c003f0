"""At-most-one, in any order of the file: the exclusions among sources are covered by cliques.

A clique starts from an exclusion that none has covered, and grows greedily.
(Biere, Le Berre, Lonca, Manthey: "Detecting Cardinality Constraints in CNF".)
"""

from blockelim.simplification.constraints.constraint import between
from blockelim.simplification.constraints.finding.exclusions import Exclusions
from blockelim.support.buffers import ints
from blockelim.support.literals import is_binary
from blockelim.support.vector import Vector

LARGEST_BY_CHANCE, LARGE = 7, 30  # literals of a clique; circuits have many small ones


class Cliques:
    def __init__(self, exclusions: Exclusions) -> None:
        self.lists, self.found = exclusions, exclusions.found
        self.store, self.budget = self.found.store, self.found.budget
        slots = exclusions.literal_slots
        self.neighbour_of = ints(slots, sparse=True)  # the last origin that excludes it
        self.marks, self.stamp = ints(slots, sparse=True), 0
        self.ranks = ints(slots, sparse=True)
        self.members, self.candidates = Vector(), Vector()

    def search(self) -> None:
        lists = self.lists
        for origin in range(2, lists.literal_slots):
            if lists.is_source[origin] and self.store.counts[origin ^ 1] > 0:
                if self.found.must_stop():
                    break
                if self.has_open_clause(origin):
                    self.cover(origin)

    def has_open_clause(self, origin: int) -> bool:
        lists = self.store.occurrences
        self.store.purge(origin ^ 1)
        for slot in range(lists.begin[origin ^ 1], lists.end[origin ^ 1]):
            self.budget.steps += 1
            if is_binary(lists.tags[slot]) and not self.found.is_taken[lists.clauses[slot]]:
                return True
        return False

    def cover(self, origin: int) -> None:
        lists = self.lists
        lists.prepare(origin)
        for place in range(lists.begin[origin], lists.end[origin]):
            self.neighbour_of[lists.excluded.items[place]] = origin
        for place in range(lists.begin[origin], lists.end[origin]):
            other, clause = lists.excluded.items[place], lists.clauses.items[place]
            is_open = clause >= 0 and not self.found.is_covered[clause]
            if is_open and other > origin and not self.found.must_stop():
                self.grow(origin, other)

    def grow(self, origin: int, other: int) -> None:
        lists = self.lists
        self.members.size = self.candidates.size = 0
        self.members.push(origin)
        self.members.push(other)
        self.read(other)
        for place in range(lists.begin[other], lists.end[other]):
            if self.neighbour_of[lists.excluded.items[place]] == origin:
                self.candidates.push(lists.excluded.items[place])
        if self.candidates.size > 0 and self.rank_candidates():
            while self.candidates.size > 0:
                self.admit(self.best_candidate())
            self.record()

    def read(self, literal: int) -> None:
        self.lists.prepare(literal)
        self.budget.steps += 1 + self.lists.end[literal] - self.lists.begin[literal]

    def mark_all(self, literals: Vector) -> None:
        self.stamp += 1
        for position in range(literals.size):
            self.marks[literals.items[position]] = self.stamp

    def rank_candidates(self) -> bool:
        """By how many of the others each excludes. Tells whether the steps were enough.

        A large clique earns its steps as it goes, or it would never be finished.
        """
        lists = self.lists
        self.mark_all(self.candidates)
        for position in range(self.candidates.size):
            literal = self.candidates.items[position]
            if self.found.must_stop():
                return False
            first_step = self.budget.steps
            self.read(literal)
            self.ranks[literal] = 0
            for place in range(lists.begin[literal], lists.end[literal]):
                self.ranks[literal] += self.marks[lists.excluded.items[place]] == self.stamp
            if 2 * self.ranks[literal] > self.candidates.size > LARGE:
                self.found.meter.grant(2 * (self.budget.steps - first_step))
        return True

    def best_candidate(self) -> int:
        best = self.candidates.items[0]
        for position in range(1, self.candidates.size):
            if self.ranks[self.candidates.items[position]] > self.ranks[best]:
                best = self.candidates.items[position]
        return best

    def admit(self, literal: int) -> None:
        """Only the candidates that it excludes are left."""
        lists = self.lists
        self.members.push(literal)
        self.mark_all(self.candidates)
        self.candidates.size = 0
        self.read(literal)
        for place in range(lists.begin[literal], lists.end[literal]):
            if self.marks[lists.excluded.items[place]] == self.stamp:
                self.candidates.push(lists.excluded.items[place])

    def record(self) -> None:
        """It is equal to its clauses if each pair has one."""
        lists, size, clauses = self.lists, self.members.size, []
        self.mark_all(self.members)
        offered = new_pairs = 0
        for position in range(size):
            member = self.members.items[position]
            self.read(member)
            offered += lists.is_offered[member]
            for place in range(lists.begin[member], lists.end[member]):
                other, clause = lists.excluded.items[place], lists.clauses.items[place]
                if self.marks[other] == self.stamp:
                    if member < other and clause >= 0 and not self.found.is_covered[clause]:
                        new_pairs += 1
                    clause = max(clause, ~clause)
                    lists.clauses.items[place] = ~clause  # covered
                    if member < other and self.is_whole_chain(member, clause):
                        clauses.append(clause)
        is_equal = 2 * len(clauses) == size * (size - 1)
        is_choice, is_new = offered >= max(3, size - 1), 2 * new_pairs == size * (size - 1)
        is_meant = is_choice or size > LARGEST_BY_CHANCE
        self.found.offers_choices |= is_choice and is_equal
        self.found.add(between(self.members.to_list(), 0, 1, clauses, [], is_equal), is_meant)
        # A graph has many triangles, and a circuit many larger cliques, that only overlap others.
        if (is_meant and is_new) or (is_choice and size > 3):
            self.found.meter.grant(self.found.limits.constraint_reward * (size + new_pairs))

    def is_whole_chain(self, member: int, clause: int) -> bool:
        one, other = self.store.literals[clause], self.store.literals[clause + 1]
        return one == member ^ 1 or other == member ^ 1
