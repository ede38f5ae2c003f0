"""The clauses of one variable without that variable, as bit masks.

The first `positive_count` come from its positive clauses. Each of the first 62 other variables
that they hold has a bit of its own. Any more share the bit `OVERFLOW`, and the clauses with
that bit must be looked up. For the others, one operation tells a tautology or a subset.
"""

from blockelim.store.changing import ChangingClauses
from blockelim.support.buffers import ints, longs
from blockelim.support.cache import prefetch
from blockelim.support.constants import MOST_COFACTORS, OVERFLOW
from blockelim.support.literals import is_negative, positive, variable_of
from blockelim.support.vector import Vector


class Cofactors:
    def __init__(self, store: ChangingClauses) -> None:
        self.store = store
        self.variable = 0
        self.count = self.positive_count = self.literal_count = 0
        self.clauses = ints(MOST_COFACTORS)
        self.plus = longs(MOST_COFACTORS)  # the variables of a cofactor's positive literals
        self.minus = longs(MOST_COFACTORS)
        self.bits = longs(store.variable_count + 1)
        self.next_bit = 1
        self.variables = Vector()  # in the order of their bits

    def start(self, variable: int) -> None:
        for position in range(self.variables.size):
            self.bits[self.variables.items[position]] = 0
        self.count = self.literal_count = self.variables.size = 0
        self.variable = variable
        self.next_bit = 1

    def collect(self, variable: int) -> None:
        self.start(variable)
        self.store.prefetch_clauses(positive(variable))
        self.store.prefetch_clauses(positive(variable) ^ 1)
        self.collect_clauses_of(positive(variable))
        self.positive_count = self.count
        self.collect_clauses_of(positive(variable) ^ 1)

    def collect_clauses_of(self, literal: int) -> None:
        self.store.purge(literal)
        lists = self.store.occurrences
        for slot in range(lists.begin[literal], lists.end[literal]):
            self.add(lists.clauses[slot])

    def add(self, clause: int) -> None:
        plus = minus = 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            if variable_of(literal) != self.variable:
                bit = self.bits[variable_of(literal)] or self.new_bit(variable_of(literal))
                minus |= bit & -is_negative(literal)
                plus |= bit & (is_negative(literal) - 1)
        self.clauses[self.count], self.plus[self.count], self.minus[self.count] = (
            clause,
            plus,
            minus,
        )
        self.count += 1
        self.literal_count += self.store.sizes[clause]

    def new_bit(self, variable: int) -> int:
        bit = self.bits[variable] = self.next_bit
        self.variables.push(variable)
        prefetch(self.store.counts[positive(variable)])  # an elimination changes its lists
        if bit != OVERFLOW:
            self.next_bit = 2 * bit
        return bit
