"""Finds the XORs among the clauses. An XOR of k variables forbids 2^(k-1) of their values.

Two clauses with the same variables, and signs of the same parity, propose one. It holds if each
of those values falsifies a clause, which may be a shorter one. It is equal to its clauses if all
of them are there at full length.
"""

from blockelim.simplification.parities.xors import Xors
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import flags, ints, words
from blockelim.support.constants import NONE
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import covers, is_binary, is_negative, partner_in, variable_of
from blockelim.support.vector import Vector

ONE = 1
BY_FULL, BY_SHORTER = 1, 2  # the clauses that forbid some values


class XorFinder(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.xors, self.widest = Xors(), self.limits.widest_xor
        # A bit for each hash that was met, near the clause's last variable, and so in the cache.
        self.spread = 1 + self.store.count // self.store.variable_count
        self.hashes = words(self.spread * (self.store.variable_count + 1) // 2 + self.spread)
        self.is_tried = flags(self.store.used, sparse=True)
        # Of the XOR at hand. Its values are a number, with a bit for each variable.
        self.variables, self.full_clauses = Vector(), Vector()
        self.bits = ints(self.store.variable_count + 1, sparse=True)
        self.forbidden = flags(1 << self.widest)
        self.signature = self.wrong_parity = self.full_count = 0
        self.scanned = 0  # two bits for each variable, for the lists of its literals

    def run(self) -> None:
        self.meter.start(self.limits.xor_search)
        store = self.store
        for age in range(store.clauses.size):
            clause = store.clauses.items[age]
            if 2 <= store.sizes[clause] <= self.widest and self.has_met_its_like(clause):
                if not self.is_tried[clause]:
                    self.try_clause(clause)
            if self.budget.spend(1):
                break

    def has_met_its_like(self, clause: int) -> bool:
        total = parity = last = 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            total = wrapped(total + scrambled(variable_of(literal)))
            parity, last = parity ^ is_negative(literal), max(last, variable_of(literal))
        word = last * self.spread // 2 + ((total >> 32) * self.spread >> 32)
        bit = ONE << ((total ^ parity) & 63)
        is_met = self.hashes[word] & bit != 0
        self.hashes[word] |= bit
        return is_met

    def try_clause(self, clause: int) -> None:
        self.variables.size = self.full_clauses.size = 0
        self.wrong_parity = self.full_count = self.scanned = 0
        self.signature = self.store.signature_of(clause)
        for offset in range(self.store.sizes[clause]):
            literal = self.store.literals[clause + offset]
            self.bits[variable_of(literal)] = 1 << offset
            self.variables.push(variable_of(literal))
            self.wrong_parity ^= is_negative(literal)
        for values in range(1 << self.variables.size):
            self.forbidden[values] = 0
        self.budget.steps += (1 << self.variables.size) // 32
        if self.holds():
            self.add_xor()
        for offset in range(self.variables.size):
            self.bits[self.variables.items[offset]] = 0

    def holds(self) -> bool:
        rarest = 0
        for offset in range(1, self.variables.size):
            cost = self.store.cost_of(self.variables.items[offset])
            if cost < self.store.cost_of(self.variables.items[rarest]):
                rarest = offset
        self.scan(2 * rarest)
        self.scan(2 * rarest + 1)
        if self.full_count < 2:
            return False
        for values in range(1 << self.variables.size):
            while not self.forbidden[values] and parity_of(values) == self.wrong_parity:
                if (side := self.best_side(values)) == NONE:
                    return False
                self.scan(side)
        return True

    def literal_at(self, side: int) -> int:
        return 2 * self.variables.items[side // 2] + (side & 1)

    def best_side(self, values: int) -> int:
        """The shortest new list that may forbid the values. Such a clause is in two at least."""
        best, left, store = NONE, 0, self.store
        for offset in range(self.variables.size):
            side = 2 * offset + (values >> offset & 1)
            if not self.scanned >> side & 1:
                left += 1
                length = store.counts[self.literal_at(side)]
                if best == NONE or length < store.counts[self.literal_at(best)]:
                    best = side
        return best if left >= 2 else NONE

    def scan(self, side: int) -> None:
        literal, lists = self.literal_at(side), self.store.occurrences
        self.scanned |= 1 << side
        self.store.purge(literal)
        self.budget.steps += 1 + self.store.counts[literal] // 4
        for slot in range(lists.begin[literal], lists.end[literal]):
            if is_binary(lists.tags[slot]):
                if self.bits[variable_of(partner_in(lists.tags[slot]))] != 0:
                    self.forbid(lists.clauses[slot])
            elif covers(self.signature, lists.tags[slot]):
                self.forbid(lists.clauses[slot])

    def forbid(self, clause: int) -> None:
        """Mark the values that falsify it, unless it has a variable from outside."""
        missing, values = (1 << self.variables.size) - 1, 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            self.budget.steps += 1
            if (bit := self.bits[variable_of(literal)]) == 0:
                return
            missing ^= bit
            values |= bit * is_negative(literal)
        if missing != 0:
            others = missing
            while others != 0:
                self.forbidden[values | others] |= BY_SHORTER
                self.budget.steps += 1
                others = (others - 1) & missing
            self.forbidden[values] |= BY_SHORTER
        elif parity_of(values) == self.wrong_parity and not self.is_tried[clause]:
            self.is_tried[clause] = 1
            self.full_clauses.push(clause)
            self.full_count += not self.forbidden[values] & BY_FULL
            self.forbidden[values] |= BY_FULL

    def add_xor(self) -> None:
        for offset in range(self.variables.size):
            self.xors.add_variable(self.variables.items[offset])
        if self.full_count == 1 << self.variables.size - 1:
            for position in range(self.full_clauses.size):
                self.xors.clauses.push(self.full_clauses.items[position])
        self.xors.close_xor(self.wrong_parity ^ 1)
        self.meter.reward(self.full_count)


def parity_of(bits: int) -> int:
    """Of up to 16 bits."""
    bits ^= bits >> 8
    bits ^= bits >> 4
    bits ^= bits >> 2
    return (bits ^ bits >> 1) & 1
