"""Finds the gates that are a sum bit or a carry of two or three variables below them.

A *cut* of a variable is a set of up to three *leaves* that decide it. It is kept as its leaves,
highest first and filled up with 0, and a *table*: bit `r` is the value when the leaves have the
bits of `r`. The cuts of a gate are unions of one cut of each input, as in ABC's `&atree`.
"""

from blockelim.simplification.arithmetic import FULL
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.literals import is_negative, positive, variable_of
from blockelim.support.vector import Vector

LEAVES, WIDTH, ROWS = 3, 4, 8
LEAF_TABLES = 0xF0CCAA  # a byte for each leaf
XOR_TABLES = [0x66, 0x99, 0x96, 0x69]
MOST_CUTS = 24  # of one variable; a full adder of AND gates needs about half

Cut = tuple[int, tuple[int, ...], int]  # a variable, its leaves and its table


def leaf_table(place: int) -> int:
    return LEAF_TABLES >> ROWS * place & FULL


class Cuts:
    def __init__(self, netlist: Netlist, budget: Budget) -> None:
        self.netlist, self.gates, self.budget = netlist, netlist.gates, budget
        self.store = self.gates.store
        self.words = Vector()
        self.firsts = ints(self.store.variable_count + 1, sparse=True)
        self.ends = ints(self.store.variable_count + 1, sparse=True)
        self.chosen = ints(LEAVES)  # a cut for each input of the gate at hand
        self.unions = ints(WIDTH * WIDTH)  # the leaves of none of those, of the first, and so on
        self.variable = self.input_count = self.first_input = self.function = 0

    def find(self, variables: list[int], tables: list[int]) -> list[Cut]:
        """The cuts with one of these tables. The variables come inputs first."""
        found: list[Cut] = []
        is_wanted = flags(FULL + 1)
        for table in tables:
            is_wanted[table] = 1
        for variable in variables:
            if self.budget.spend(1):
                break
            self.list_cuts(variable)
            items = self.words.items
            for cut in range(self.firsts[variable], self.ends[variable], WIDTH):
                if is_wanted[items[cut + LEAVES]]:
                    leaves = items[cut], items[cut + 1], items[cut + 2]
                    found.append((variable, leaves, items[cut + LEAVES]))
        return found

    def list_cuts(self, variable: int) -> None:
        self.variable, self.input_count, gate = variable, 0, self.netlist.gate_of(variable)
        if gate != NONE:
            self.first_input = self.gates.input_starts.items[gate]
            self.input_count = self.gates.input_starts.items[gate + 1] - self.first_input
        for place in range(self.first_input, self.first_input + self.input_count):
            if self.ends[self.gates.inputs.items[place]] == 0:
                self.start_list(self.gates.inputs.items[place])
        self.start_list(variable)
        if 0 < self.input_count <= LEAVES:
            self.function = self.table_of(gate)
            self.choose(0)
            self.ends[variable] = self.words.size

    def start_list(self, variable: int) -> None:
        """Each variable is a cut of itself."""
        self.firsts[variable] = self.words.size
        self.push_cut(variable, 0, 0, leaf_table(0))
        self.ends[variable] = self.words.size

    def push_cut(self, first: int, second: int, third: int, table: int) -> None:
        self.words.push(first)
        self.words.push(second)
        self.words.push(third)
        self.words.push(table)

    def table_of(self, gate: int) -> int:
        """Over its inputs. The output is true where one of its clauses needs that."""
        gates, table = self.gates, 0
        for position in range(gates.clause_starts.items[gate], gates.clause_starts.items[gate + 1]):
            clause, rows = gates.clauses.items[position], FULL
            for place in range(clause, clause + self.store.sizes[clause]):
                rows &= self.rows_without(self.store.literals[place])
            table |= rows
        return table

    def rows_without(self, literal: int) -> int:
        """Those in which a literal of the gate's clauses is false, if the output is false."""
        for place in range(self.input_count):
            if self.gates.inputs.items[self.first_input + place] == variable_of(literal):
                return leaf_table(place) ^ (0 if is_negative(literal) else FULL)
        return FULL if literal == positive(self.variable) else 0

    def choose(self, place: int) -> None:
        """Go through the cuts of the inputs from this one on."""
        if place == self.input_count:
            self.add_union()
            return
        below = self.gates.inputs.items[self.first_input + place]
        for cut in range(self.firsts[below], self.ends[below], WIDTH):
            self.budget.steps += 2
            if self.unite(WIDTH * place, cut):
                self.chosen[place] = cut
                self.choose(place + 1)

    def unite(self, old: int, cut: int) -> bool:
        """Merge the leaves of a cut into the next union. Tells whether they fit."""
        united, end, other = old + WIDTH, cut + LEAVES, 0
        for place in range(united, united + WIDTH):
            other = self.words.items[cut] if cut < end else 0
            self.unions[place] = leaf = max(self.unions[old], other)
            old += self.unions[old] == leaf and leaf != 0
            cut += other == leaf
        return self.unions[united + LEAVES] == 0

    def add_union(self) -> None:
        united, first = WIDTH * self.input_count, self.firsts[self.variable]
        items = self.words.items
        one, two, three = self.unions[united], self.unions[united + 1], self.unions[united + 2]
        if self.words.size - first == WIDTH * MOST_CUTS:
            return
        for cut in range(first, self.words.size, WIDTH):
            if items[cut] == one and items[cut + 1] == two and items[cut + 2] == three:
                return
        table = 0
        for row in range(ROWS):
            inputs = 0
            for place in range(self.input_count):
                inputs |= self.value_in(self.chosen[place], united, row) << place
            table |= (self.function >> inputs & 1) << row
        self.budget.steps += 3 * ROWS
        self.push_cut(one, two, three, table)

    def value_in(self, cut: int, united: int, row: int) -> int:
        """Of a cut, in a row of the union's table."""
        own_row = own = 0
        for place in range(LEAVES):
            if self.words.items[cut + own] == self.unions[united + place]:
                own_row |= (row >> place & 1) << own
                own += 1
        return self.words.items[cut + LEAVES] >> own_row & 1
