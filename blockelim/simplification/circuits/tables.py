"""Finds the gates with few inputs, whatever they compute: a copy, XOR, if-then-else, any table.

Clauses are a gate if they define the variable, and all their resolvents on it are tautologies.
Clauses do not tell which way an XOR points, so the circuit is *peeled* from its outputs down:
once the gates that read a variable are taken, it has only its own clauses left, and constraints.
Where that gets stuck, a gate is *searched* among the clauses, which may give a wrong direction.
So at first the search heeds the carries: an XOR does not point at a variable that one reads.
"""

from blockelim.simplification.circuits.gates import Gates
from blockelim.simplification.resolution.cofactors import Cofactors
from blockelim.simplification.resolution.definition import Definition
from blockelim.simplification.resolution.queue import Queue
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import flags
from blockelim.support.cache import prefetch
from blockelim.support.constants import NONE, OVERFLOW
from blockelim.support.hashing import scrambled
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

SAMPLE = 128  # variables
MOST_CLAUSES = 40  # of a gate: a table of five inputs, and some to spare
MOST_NODES = 150  # of the search that confirms one
LONGEST_CLAUSE = 12  # a miter's clause of outputs would use up all bits of the masks


class Tables:
    def __init__(self, gates: Gates, bench: Workbench) -> None:
        self.gates = gates
        self.store = gates.store
        self.meter, self.budget = bench.meter, bench.editor.budget
        self.cofactors = Cofactors(self.store)
        self.definition = Definition(self.cofactors, self.budget, bench.limits)
        self.waiting, self.heeds_carries = Vector(), False
        self.is_waiting = flags(self.store.variable_count + 1)

    def estimate_gate_clauses(self) -> int:
        """By a sample of the variables, none of whose gates is taken."""
        clauses = draws = found = 0
        while found < SAMPLE and not self.budget.spend(1):
            variable = 1 + scrambled(draws) % self.store.variable_count
            draws += 1
            found += self.gates.untaken_count(variable) > 0
            if self.is_open(variable) and self.has_any_gate(variable):
                for cofactor in range(self.cofactors.count):
                    clauses += self.definition.holds[cofactor]
        return clauses * self.store.variable_count // max(draws, 1)

    def peel(self) -> None:
        self.try_all(False)

    def search(self) -> None:
        self.heeds_carries = True
        self.try_all(True)
        self.heeds_carries = False
        self.try_all(True)

    def try_all(self, searches: bool) -> None:
        """Outputs have few clauses, so those go first. Each gate earns steps."""
        queue = Queue(self.store.variable_count)
        for variable in range(1, self.store.variable_count + 1):
            if self.is_open(variable):
                queue.push(variable, self.gates.untaken_count(variable))
        while queue.size > 0 and not self.budget.spend(1):
            self.try_variable(queue.pop(), searches)
            while self.waiting.size > 0 and not self.budget.spend(1):
                self.try_variable(self.waiting.pop(), False)

    def is_open(self, variable: int) -> bool:
        if self.gates.gate_of(variable) != NONE:
            return False
        return 1 < self.gates.untaken_count(variable) <= MOST_CLAUSES

    def try_variable(self, variable: int, searches: bool) -> None:
        self.is_waiting[variable] = 0
        if not self.is_open(variable):
            return
        if searches:
            if self.has_any_gate(variable):
                self.take(variable)
            return
        self.collect(variable)
        if self.hold_clashing() and self.definition.search(MOST_NODES):
            self.hold_clashing()  # a gate may have more clauses than its definition needs
            if not self.points_at_operand(variable):
                self.take(variable)

    def has_any_gate(self, variable: int) -> bool:
        cofactors, holds = self.cofactors, self.definition.holds
        self.collect(variable)
        refused = 0  # a bit for each cofactor
        while not self.budget.spend(cofactors.count):
            for cofactor in range(cofactors.count):
                holds[cofactor] = ~refused >> cofactor & 1
            if not self.definition.search(MOST_NODES):
                break
            if not self.points_at_operand(variable):
                return self.all_clash()
            for cofactor in range(cofactors.count):
                bit = holds[cofactor]
                refused |= bit << cofactor
        return False

    def points_at_operand(self, output: int) -> bool:
        """Whether the held clauses are an XOR, and a carry reads its output beside an input."""
        cofactors, lists, inputs = self.cofactors, self.store.occurrences, self.held_inputs()
        if not self.heeds_carries:
            return False
        for cofactor in range(cofactors.count):
            variables = cofactors.plus[cofactor] | cofactors.minus[cofactor]
            if self.definition.holds[cofactor] and variables != inputs:
                return False
        for literal in range(positive(output), positive(output + 1)):
            self.budget.steps += lists.end[literal] - lists.begin[literal]
            for slot in range(lists.begin[literal], lists.end[literal]):
                clause, shared = lists.clauses[slot], 0
                for place in range(clause, clause + 3 if self.store.sizes[clause] == 3 else 0):
                    shared += cofactors.bits[variable_of(self.store.literals[place])] & inputs != 0
                if shared == 1:
                    return inputs & inputs - 1 != 0
        return False

    def held_inputs(self) -> int:
        inputs = 0
        for cofactor in range(self.cofactors.count):
            if self.definition.holds[cofactor]:
                inputs |= self.cofactors.plus[cofactor] | self.cofactors.minus[cofactor]
        return inputs

    def collect(self, variable: int) -> None:
        cofactors, lists = self.cofactors, self.store.occurrences
        cofactors.start(variable)
        for literal in range(positive(variable), positive(variable + 1)):
            for slot in range(lists.begin[literal], lists.end[literal]):
                prefetch(self.gates.is_taken[lists.clauses[slot]])
                prefetch(self.store.sizes[lists.clauses[slot]])
        for literal in range(positive(variable), positive(variable + 1)):
            self.store.purge(literal)
            cofactors.positive_count = cofactors.count
            for slot in range(lists.begin[literal], lists.end[literal]):
                clause = lists.clauses[slot]
                if not self.gates.is_taken[clause] and self.store.sizes[clause] <= LONGEST_CLAUSE:
                    cofactors.add(clause)
        self.budget.steps += cofactors.literal_count + self.gates.taken_counts[variable] // 4

    def clash(self, one: int, other: int) -> bool:
        plus, minus = self.cofactors.plus[one], self.cofactors.minus[one]
        clashes = plus & self.cofactors.minus[other] | minus & self.cofactors.plus[other]
        return clashes & ~OVERFLOW != 0

    def hold_clashing(self) -> bool:
        """A clause that clashes with none is a constraint. Tells whether the others all clash."""
        cofactors, definition = self.cofactors, self.definition
        for cofactor in range(cofactors.count):
            definition.holds[cofactor] = 0
        has_clash = False
        for one in range(cofactors.positive_count):
            for other in range(cofactors.positive_count, cofactors.count):
                if self.clash(one, other):
                    definition.holds[one] = definition.holds[other] = 1
                    has_clash = True
        return has_clash and self.all_clash()

    def all_clash(self) -> bool:
        """Of the clauses that `definition.holds` flags."""
        cofactors, definition = self.cofactors, self.definition
        for one in range(cofactors.positive_count):
            for other in range(cofactors.positive_count, cofactors.count):
                if definition.holds[one] and definition.holds[other] and not self.clash(one, other):
                    return False
        return True

    def take(self, output: int) -> None:
        cofactors, inputs = self.cofactors, self.held_inputs()
        if inputs == 0 or inputs & OVERFLOW:
            return
        for cofactor in range(cofactors.count):
            if self.definition.holds[cofactor]:
                self.gates.take_clause(cofactors.clauses[cofactor])
        for position in range(cofactors.variables.size):
            variable = cofactors.variables.items[position]
            if inputs & cofactors.bits[variable]:
                self.gates.inputs.push(variable)
                if not self.is_waiting[variable]:
                    self.is_waiting[variable] = 1
                    self.waiting.push(variable)
        self.gates.close_gate(output)
        self.meter.reward(1)
