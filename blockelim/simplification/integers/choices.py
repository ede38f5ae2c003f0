"""Finds integers by their literals for `x == v`, of which exactly one is true.

Such a literal is a *choice*: it has a long clause whose other literals it makes false. That is
the clause of all values, a part of it, or the gate that defines it from bits. Its *rivals* are
the choices that it excludes, and whose clauses it settles too.
"""

from blockelim.simplification.integers import MOST_VALUES
from blockelim.simplification.integers.catalogue import Catalogue
from blockelim.simplification.integers.integer import Integer
from blockelim.support.buffers import flags
from blockelim.support.constants import FALSE, UNASSIGNED
from blockelim.support.literals import is_binary, positive, variable_of

NEARBY = 6 * MOST_VALUES  # implied literals, among which the other values of an integer must be
CLIQUE_TRIES = 3  # a value also excludes the same value of other integers
MANY_RIVALS, ADVANCES = 8, 3  # a choice with so many gets the steps to see them all, so often


class Choices:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue, self.probe = catalogue, catalogue.probe
        self.store, self.budget, self.owners = catalogue.store, catalogue.budget, catalogue.owners
        self.is_tried = flags(2 * self.store.variable_count + 2, sparse=True)
        self.advances = ADVANCES
        # For the choices near one seed: the literals that each implies, and its rivals.
        self.implied: dict[int, list[int]] = {}
        self.rivals: dict[int, list[int]] = {}

    def look_at(self, variable: int) -> None:
        """The rivals of one integer lead to the next."""
        seeds = [positive(variable), positive(variable) ^ 1]
        while seeds and not self.budget.spend(1):
            seed, first_step = seeds.pop(), self.budget.steps
            if not self.is_tried[seed] and self.may_be_choice(seed):
                self.is_tried[seed] = 1
                self.implied.clear()
                self.rivals.clear()
                if self.catalogue.promise_of([variable_of(seed)], 1) > 0:
                    if integer := self.integer_near(seed):
                        self.catalogue.accept(integer, first_step)
                        seeds += [seed, *self.rivals[seed]]

    def may_be_choice(self, literal: int) -> bool:
        if self.owners[variable_of(literal)] != 0 or self.store.counts[literal] == 0:
            return False
        return self.catalogue.count_binaries(literal ^ 1) >= 2

    def rivals_of(self, literal: int) -> list[int]:
        """There are none unless it is a choice."""
        if literal not in self.rivals:
            rivals, trail = [], self.probe.trail
            if self.probe.assume_nearby(literal, NEARBY):
                if self.has_settled_clause(literal, True):
                    self.implied[literal] = trail.to_list()
                    for position in range(1, trail.size):
                        other = trail.items[position] ^ 1
                        if self.may_be_choice(other) and self.has_settled_clause(other, False):
                            rivals.append(other)
            self.rivals[literal] = rivals
            self.probe.undo(0)
        return self.rivals[literal]

    def has_settled_clause(self, literal: int, all_false: bool) -> bool:
        """Whether the other literals of one of its long clauses have values, or are false."""
        lists = self.store.occurrences
        self.store.purge(literal)
        for slot in range(lists.begin[literal], lists.end[literal]):
            if not is_binary(lists.tags[slot]):
                if self.is_settled(lists.clauses[slot], literal, all_false):
                    return True
        return False

    def is_settled(self, clause: int, literal: int, all_false: bool) -> bool:
        for position in range(clause, clause + self.store.sizes[clause]):
            value = self.probe.values[self.store.literals[position]]
            self.budget.steps += 1
            if value == UNASSIGNED or (all_false and value != FALSE):
                if self.store.literals[position] != literal:
                    return False
        return True

    def integer_near(self, seed: int) -> Integer | None:
        first_step, count = self.budget.steps, len(self.rivals_of(seed))
        if count >= MANY_RIVALS and self.advances > 0:
            self.advances -= 1
            self.catalogue.meter.grant(4 * count * (self.budget.steps - first_step))
        for values in sorted(self.cliques_near(seed), key=len, reverse=True):
            if 2 < len(values) <= MOST_VALUES and (integer := self.integer_of(values)):
                return integer
        return None

    def cliques_near(self, seed: int) -> list[list[int]]:
        """What excludes most is taken first, or `x > 5` might pass for a value."""
        cliques: list[list[int]] = []
        first = min([seed, *self.rivals_of(seed)], key=self.rank_of)
        rivals = [n for n in sorted(self.rivals_of(first), key=self.rank_of) if self.rank_of(n)]
        while rivals and len(cliques) < CLIQUE_TRIES:
            values, candidates = [first], rivals
            while candidates and not self.budget.spend(4 * len(candidates)):
                values.append(candidates[0])
                excluded = set(self.rivals[candidates[0]])
                candidates = [other for other in candidates if other in excluded]
            cliques.append(values)
            rivals = [other for other in rivals if other not in values]
        return cliques

    def rank_of(self, literal: int) -> int:
        return 0 if self.budget.spend(4) else -len(self.rivals_of(literal))

    def integer_of(self, values: list[int]) -> Integer | None:
        """One of them must be true, which may take a search over what each of them settles."""
        settled = set.intersection(*[{n >> 1 for n in self.implied[value]} for value in values])
        others = sorted([variable for variable in settled if self.owners[variable] == 0])
        if not self.catalogue.needs_one(values, others):
            return None
        variables = sorted([variable_of(value) for value in values])
        self.catalogue.meter.reward(max(0, self.catalogue.promise_of(variables, len(values))))
        integer = self.catalogue.integer_over(variables + others)
        return integer if integer and integer.missing_literals() == 0 else None
