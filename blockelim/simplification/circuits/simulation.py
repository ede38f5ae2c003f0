"""Values for all variables of a netlist, under 64 assignments to its inputs at a time.

`program` has, for each gate, the cubes that make one literal of its output true. A literal joins
the current cube and `END_OF_CUBE` closes it. `~output` closes the last, and takes their union.
"""

from blockelim.simplification.circuits.netlist import Netlist
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, words
from blockelim.support.constants import ALWAYS, NONE, TRUE
from blockelim.support.hashing import all_bits_if, scrambled
from blockelim.support.literals import is_negative, positive, variable_of
from blockelim.support.vector import Vector

END_OF_CUBE = 0


class Simulation:
    def __init__(self, netlist: Netlist, budget: Budget) -> None:
        self.gates = netlist.gates
        self.store = self.gates.store
        self.budget = budget
        self.values = words(self.store.variable_count + 1)
        self.values[0] = all_bits_if(1)
        self.inputs, self.program = Vector(), Vector()
        self.draws = 0
        self.compile_all(netlist)
        self.cost = (self.program.size + self.inputs.size) // 2  # of a run, in steps
        self.seeks_model = False
        self.models = 0  # the bits of the last run that satisfy the whole formula
        self.checked = 0  # the age of the clause at which that test goes on

    def compile_all(self, netlist: Netlist) -> None:
        """Depth first, which keeps a gate close to its inputs in memory."""
        for position in range(netlist.finished.size):
            variable = netlist.finished.items[position]
            if self.budget.spend(1):
                break
            if netlist.gate_of(variable) == NONE:
                self.inputs.push(variable)
            else:
                self.compile(netlist.gate_of(variable), variable)

    def compile(self, gate: int, variable: int) -> None:
        """Either sign of the output will do, so take the one with fewer clauses."""
        first, end = self.gates.clause_starts.items[gate], self.gates.clause_starts.items[gate + 1]
        output, surplus = positive(variable), 0
        for position in range(first, end):
            surplus += 1 if self.holds(self.gates.clauses.items[position], output) else -1
        output += surplus > 0
        if abs(surplus) == end - first:  # no clause makes that literal true
            self.program.push(ALWAYS ^ 1)
            self.program.push(END_OF_CUBE)
        for position in range(first, end):
            clause = self.gates.clauses.items[position]
            self.budget.steps += 1
            if self.holds(clause, output):
                for place in range(clause, clause + self.store.sizes[clause]):
                    if self.store.literals[place] != output:
                        self.program.push(self.store.literals[place] ^ 1)
                self.program.push(END_OF_CUBE)
        self.program.items[self.program.size - 1] = ~output

    def holds(self, clause: int, literal: int) -> bool:
        for place in range(clause, clause + self.store.sizes[clause]):
            if self.store.literals[place] == literal:
                return True
        return False

    def value_of(self, literal: int) -> int:
        return self.values[variable_of(literal)] ^ all_bits_if(is_negative(literal))

    def random_word(self) -> int:
        self.draws += 1
        return scrambled(self.draws)

    def draw_inputs(self) -> None:
        for position in range(self.inputs.size):
            self.values[self.inputs.items[position]] = self.random_word()

    def set_first_bits(self, literals: list[int]) -> None:
        for literal in literals:
            self.values[variable_of(literal)] |= 1
            self.values[variable_of(literal)] ^= is_negative(literal)

    def run(self) -> None:
        either, cube = 0, all_bits_if(1)
        for position in range(self.program.size):
            item = self.program.items[position]
            if item > END_OF_CUBE:
                cube &= self.value_of(item)
                continue
            either, cube = either | cube, all_bits_if(1)
            if item < END_OF_CUBE:
                self.values[variable_of(~item)] = either ^ all_bits_if(is_negative(~item))
                either = 0
        self.budget.steps += self.cost
        if self.seeks_model:
            self.models = self.satisfying_bits()

    def satisfying_bits(self) -> int:
        """The clause that ruled out the last run comes first, and mostly is enough."""
        store, bits = self.store, all_bits_if(1)
        for _ in range(store.clauses.size):
            clause, satisfying = store.clauses.items[self.checked], 0
            for place in range(clause, clause + store.sizes[clause]):
                satisfying |= self.value_of(store.literals[place])
            if store.sizes[clause] > 0:
                bits &= satisfying
            if self.budget.spend(store.sizes[clause] // 2) or bits == 0:
                return 0
            self.checked = (self.checked + 1) % store.clauses.size
        return bits

    def first_model(self) -> memoryview:
        """By literal."""
        truth, bit = flags(2 * len(self.values)), self.models & ~(self.models - 1)
        for variable in range(1, self.store.variable_count + 1):
            truth[positive(variable) + (self.values[variable] & bit == 0)] = TRUE
        return truth
