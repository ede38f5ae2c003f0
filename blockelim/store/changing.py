"""A formula whose clauses come and go, with no Python object per clause.

A clause is the place of its first literal in `literals`. `sizes[clause]` is its size, and
0 once it is removed. It never changes but for the order of its literals: to shorten it is
to add the shorter clause and remove the longer one, so no list can be wrong about it.

The occurrence list of a literal has every clause with it, and `counts` says how many.
Removed clauses linger until the list is purged. `support/literals` reads the tags in a list.
`collect_garbage` moves all clauses.
"""

from blockelim.store.lists import Lists
from blockelim.support.buffers import give_back, ints
from blockelim.support.cache import prefetch
from blockelim.support.constants import LONG_CLAUSE
from blockelim.support.literals import binary_tag, positive, signature_bit, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector

HEADER = 2  # the size and the note
AHEAD = 8  # clauses whose lists are on their way from memory


class ChangingClauses:
    def __init__(self, variable_count: int, expected_words: int) -> None:
        self.variable_count = variable_count
        self.occurrences = Lists(2 * variable_count + 2)
        self.counts = self.occurrences.counts
        self.clauses = Vector()  # oldest first, removed ones included
        self.count = self.literal_count = 0
        self.used = self.compactions = 0
        self.use_arena(ints(2 * expected_words + HEADER + 1))

    def use_arena(self, arena: memoryview) -> None:
        self.arena = arena
        # Three views of one array, so that a clause's header lies beside its literals.
        self.sizes, self.notes, self.literals = arena, arena[1:], arena[HEADER:]

    def drop_last_variables(self, count: int) -> None:
        """They must be in no clause."""
        self.variable_count -= count
        self.occurrences.literal_slots -= 2 * count

    def append(self, literals: Vector) -> int:
        """Store a clause that is not empty. It is in no list until `index`."""
        assert self.is_proper(literals)
        clause, needed = self.used, self.used + HEADER + literals.size
        if needed > len(self.literals):
            larger = ints(2 * needed)
            larger[:clause] = self.arena[:clause]
            self.use_arena(larger)
        self.occurrences.require_room(needed)
        self.used = needed
        self.sizes[clause] = literals.size
        self.notes[clause] = 0
        for offset in range(literals.size):
            literal = literals.items[offset]
            self.literals[clause + offset] = literal
            self.counts[literal] += 1
        self.clauses.push(clause)
        self.count += 1
        self.literal_count += literals.size
        return clause

    def is_proper(self, literals: Vector) -> bool:
        """A clause has literals, each of another variable of the formula."""
        variables = {variable_of(literal) for literal in literals.to_list()}
        is_distinct = len(variables) == literals.size > 0
        return is_distinct and 0 < min(variables) <= max(variables) <= self.variable_count

    def add(self, literals: Vector) -> int:
        for offset in range(literals.size):
            literal = literals.items[offset]
            if self.occurrences.end[literal] == self.occurrences.limit[literal]:  # it is full
                length = self.occurrences.end[literal] - self.occurrences.begin[literal]
                if self.counts[literal] <= length - (length >> 2):
                    self.purge(literal)
        clause = self.append(literals)
        self.connect(clause)
        return clause

    def remove(self, clause: int) -> None:
        assert self.sizes[clause] > 0
        for position in range(clause, clause + self.sizes[clause]):
            self.counts[self.literals[position]] -= 1
        self.count -= 1
        self.literal_count -= self.sizes[clause]
        self.sizes[clause] = 0

    def literals_of(self, clause: int) -> list[int]:
        return [self.literals[clause + offset] for offset in range(self.sizes[clause])]

    def count_variables(self) -> int:
        """Those that are in a clause."""
        count = 0
        for variable in range(1, self.variable_count + 1):
            count += self.occurrences_of(variable) > 0
        return count

    def occurrences_of(self, variable: int) -> int:
        return self.counts[2 * variable] + self.counts[2 * variable + 1]

    def cost_of(self, variable: int) -> int:
        """Of its elimination: the pairs of clauses to resolve, and the clauses."""
        plus, minus = self.counts[positive(variable)], self.counts[positive(variable) ^ 1]
        return plus * minus + plus + minus

    def index(self) -> None:
        self.occurrences.lay_out()
        for first, end in slices(self.clauses.size):
            for age in range(first, end):
                self.prefetch_heads(self.clauses.items[min(age + 2 * AHEAD, end - 1)])
                self.prefetch_ends(self.clauses.items[min(age + AHEAD, end - 1)])
                self.connect(self.clauses.items[age])

    def prefetch_heads(self, clause: int) -> None:
        for position in range(clause, clause + self.sizes[clause]):
            prefetch(self.counts[self.literals[position]])

    def prefetch_ends(self, clause: int) -> None:
        for position in range(clause, clause + self.sizes[clause]):
            prefetch(self.occurrences.clauses[self.occurrences.end[self.literals[position]]])

    def prefetch_clauses(self, literal: int) -> None:
        lists = self.occurrences
        for slot in range(lists.begin[literal], lists.end[literal]):
            prefetch(self.sizes[lists.clauses[slot]])

    def connect(self, clause: int) -> None:
        if self.sizes[clause] == 2:
            one, other = self.literals[clause], self.literals[clause + 1]
            self.occurrences.push(one, clause, binary_tag(other))
            self.occurrences.push(other, clause, binary_tag(one))
        else:
            signature = self.signature_of(clause)
            for position in range(clause, clause + self.sizes[clause]):
                self.occurrences.push(self.literals[position], clause, signature)

    def signature_of(self, clause: int) -> int:
        """A bit for each variable. A clause within another has no bit that the other lacks."""
        signature = 0
        for position in range(clause, clause + self.sizes[clause]):
            signature |= signature_bit(self.literals[position])
        return signature

    def has_at_hand(self, literals: Vector) -> bool:
        """Whether a short list shows that this clause is there. It may be, though none does."""
        rarest, signature, lists = literals.items[0], 0, self.occurrences
        for offset in range(literals.size):
            literal = literals.items[offset]
            signature |= signature_bit(literal)
            if self.counts[literal] < self.counts[rarest]:
                rarest = literal
        tag = signature
        if literals.size == 2:
            tag = binary_tag(literals.items[0] ^ literals.items[1] ^ rarest)
        if max(self.counts[rarest], literals.size) <= LONG_CLAUSE:
            self.purge(rarest)
            for slot in range(lists.begin[rarest], lists.end[rarest]):
                if lists.tags[slot] == tag and self.consists_of(lists.clauses[slot], literals):
                    return True
        return False

    def consists_of(self, clause: int, literals: Vector) -> bool:
        shared = 0
        for position in range(clause, clause + self.sizes[clause]):
            for offset in range(literals.size):
                shared += self.literals[position] == literals.items[offset]
        return shared == literals.size == self.sizes[clause]

    def purge(self, literal: int) -> None:
        """Take the removed clauses off a list."""
        lists = self.occurrences
        kept = lists.begin[literal]
        if lists.end[literal] - kept > self.counts[literal]:
            for slot in range(kept, lists.end[literal]):
                clause = lists.clauses[slot]
                lists.clauses[kept] = clause
                lists.tags[kept] = lists.tags[slot]
                kept += self.sizes[clause] != 0
            lists.end[literal] = kept
        assert lists.end[literal] == lists.begin[literal] + self.counts[literal]

    def gather(self, literal: int, clauses: Vector) -> None:
        """Copy out a literal's clauses, since a change to the formula may move its list."""
        self.purge(literal)
        clauses.size = 0
        for slot in range(self.occurrences.begin[literal], self.occurrences.end[literal]):
            clauses.push(self.occurrences.clauses[slot])

    def collect_garbage(self) -> bool:
        """Close the gaps, once there are enough of them to pay for a pass over everything."""
        words = self.literal_count + HEADER * self.count
        has_dead_clauses = self.used > words + words // 2 + self.variable_count
        has_moved_lists = self.occurrences.used > 2 * self.literal_count + self.variable_count
        if has_dead_clauses or has_moved_lists:
            self.compact()
        return has_dead_clauses or has_moved_lists

    def trim(self) -> None:
        """Return to the system the pages that collections have emptied."""
        give_back(self.arena, self.used)
        self.occurrences.trim()

    def compact(self) -> None:
        old_count = self.clauses.size
        self.compactions += 1
        self.used = self.clauses.size = 0
        for first, end in slices(old_count):
            for age in range(first, end):
                self.move_down(self.clauses.items[age])
        assert self.clauses.size == self.count
        assert self.used == self.literal_count + HEADER * self.count
        self.index()

    def move_down(self, clause: int) -> None:
        words = HEADER + self.sizes[clause]
        if words > HEADER:
            for offset in range(words):
                self.sizes[self.used + offset] = self.sizes[clause + offset]
            self.clauses.push(self.used)
            self.used += words
