"""For each source, those that cannot be true with it, by a chain of binary clauses.

Once units are propagated, every usual encoding of at-most-one has such chains. They run from
one *source* to the negation of another: a source is a literal that hardly anything implies, as an
encoder's input is and its auxiliary variables are not.
"""

from blockelim.simplification.constraints.finding.found import Found
from blockelim.support.buffers import flags, ints
from blockelim.support.literals import is_binary, partner_in, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector

MOST_AUXILIARIES = 64  # of known blocks, through which a chain is followed


class Exclusions:
    def __init__(self, found: Found) -> None:
        self.found, self.store = found, found.store
        self.literal_slots = slots = 2 * self.store.variable_count + 2
        self.is_source = flags(slots)
        self.is_offered = flags(slots)  # by a clause of sources, as a colour is to a vertex
        self.most_auxiliaries = MOST_AUXILIARIES
        self.find_sources()
        self.find_offers()
        self.clear()

    def clear(self) -> None:
        slots = self.literal_slots
        # The list of a literal is `excluded[begin:end]`. It is made when it is first needed.
        self.begin, self.end = ints(slots, sparse=True), ints(slots, sparse=True)
        self.excluded, self.clauses = Vector(), Vector()  # the second has the last of each chain
        self.excluded.push(0)
        self.clauses.push(0)
        self.reached_from, self.stack = ints(slots, sparse=True), Vector()

    def find_sources(self) -> None:
        """One binary clause may imply a source, but not from a literal that nothing implies.

        Some other clause must ask for it, unless it is known to be an input.
        """
        store, found = self.store, self.found
        causes = ints(self.literal_slots)  # the literal that implies it, or 1 if several do
        for first, end in slices(store.clauses.size):
            for age in range(first, end):
                clause = store.clauses.items[age]
                if store.sizes[clause] == 2 and not found.is_taken[clause]:
                    one, other = store.literals[clause], store.literals[clause + 1]
                    causes[one] = 1 if causes[one] else other ^ 1
                    causes[other] = 1 if causes[other] else one ^ 1
        for literal in range(2, self.literal_slots):
            cause = causes[literal]
            is_first = cause == 0 or (cause != 1 and causes[cause] != 0)
            is_wanted = store.counts[literal] > (cause > 0) or found.is_input[variable_of(literal)]
            is_input = is_first and is_wanted and not found.is_auxiliary[variable_of(literal)]
            self.is_source[literal] = is_input or found.is_bounded[literal]

    def find_offers(self) -> None:
        store = self.store
        for first, end in slices(store.clauses.size):
            for age in range(first, end):
                position = clause = store.clauses.items[age]
                last = clause + store.sizes[clause]
                while position < last and self.is_source[store.literals[position]]:
                    position += 1
                if position == last:
                    for position in range(clause, last):
                        self.is_offered[store.literals[position]] = 1

    def take_all_for_sources(self) -> None:
        """Each chain is then one clause."""
        for literal in range(2, self.literal_slots):
            self.is_source[literal] = not self.found.is_auxiliary[variable_of(literal)]
        self.most_auxiliaries = 0
        self.clear()

    def prepare(self, literal: int) -> None:
        if self.begin[literal] > 0:
            return
        self.begin[literal] = self.excluded.size
        self.reached_from[literal] = self.reached_from[literal ^ 1] = literal
        self.stack.push(literal)
        auxiliaries = 0
        while self.stack.size > 0:
            implied = self.stack.pop()
            is_known = self.found.is_auxiliary[variable_of(implied)]
            auxiliaries += is_known
            if not is_known or auxiliaries <= self.most_auxiliaries:
                self.follow(implied, literal)
        self.end[literal] = self.excluded.size

    def follow(self, cause: int, origin: int) -> None:
        lists = self.store.occurrences
        self.store.purge(cause ^ 1)
        self.found.budget.steps += 3 + self.store.counts[cause ^ 1]
        for slot in range(lists.begin[cause ^ 1], lists.end[cause ^ 1]):
            implied = partner_in(lists.tags[slot])
            if is_binary(lists.tags[slot]) and self.reached_from[implied] != origin:
                self.reached_from[implied] = origin
                if self.is_source[implied ^ 1]:
                    self.excluded.push(implied ^ 1)
                    self.clauses.push(lists.clauses[slot])
                else:
                    self.stack.push(implied)
