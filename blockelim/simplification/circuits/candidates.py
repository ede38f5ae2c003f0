"""The classes of literals that no simulation has told apart.

The *leader* of a variable is the first literal that has always agreed with it, which may be its
own, or a constant. `followers` has the other variables in the netlist's order, and a pass has
reached the one at `done`. A merged variable lingers there until the next split.
"""

from blockelim.simplification.circuits.merger import Merger
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.simplification.circuits.simulation import Simulation
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import ALWAYS
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import all_bits_if, scrambled
from blockelim.support.literals import is_negative, positive, signed_like, variable_of
from blockelim.support.vector import Vector


class Candidates:
    def __init__(self, netlist: Netlist, simulation: Simulation, merger: Merger) -> None:
        self.simulation, self.merger = simulation, merger
        self.leaders = ints(simulation.store.variable_count + 1)
        self.followers = Vector()
        self.done = 0
        self.new_leaders = HashTable(netlist.variables.size)
        self.refinements = 0
        self.start(netlist.variables)

    def start(self, variables: Vector) -> None:
        self.simulation.draw_inputs()
        self.simulation.run()
        for position in range(variables.size):
            variable = variables.items[position]
            self.leaders[variable] = ALWAYS ^ 1 ^ (self.simulation.values[variable] & 1)
            self.followers.push(variable)
        self.split()

    def leader_of(self, literal: int) -> int:
        return self.leaders[variable_of(literal)] ^ is_negative(literal)

    def refine(self) -> int:
        """Simulate the inputs as they are set. Returns how many variables change their leader."""
        self.simulation.run()
        return self.split()

    def split(self) -> int:
        followers, kept, moved, done = self.followers, 0, 0, 0
        self.refinements += 1
        for position in range(followers.size):
            variable = followers.items[position]
            if self.merger.is_merged(variable):
                continue
            if self.simulation.values[variable] != self.simulation.value_of(self.leaders[variable]):
                self.find_new_leader(variable)
                moved += 1
            if variable_of(self.leaders[variable]) != variable:
                followers.items[kept] = variable
                kept += 1
                done += position < self.done
        self.simulation.budget.steps += followers.size + moved
        followers.size, self.done = kept, done
        return moved

    def find_new_leader(self, variable: int) -> None:
        """Those that leave one leader with the same values stay together."""
        old = self.leaders[variable]
        values = self.simulation.values[variable] ^ all_bits_if(is_negative(old))
        key = scrambled(values ^ scrambled(scrambled(self.refinements) ^ variable_of(old)))
        first = self.new_leaders.first_with(key, signed_like(old, variable))
        self.leaders[variable] = first ^ is_negative(old)

    def pairs(self, stride: int = 1) -> list[tuple[int, int]]:
        """Each follower that is not merged, as a literal, with its leader. The lowest is first."""
        pairs = []
        for position in range(0, self.followers.size, stride):
            variable = self.followers.items[position]
            if not self.merger.is_merged(variable):
                leader = self.merger.representative(self.leaders[variable])
                pairs.append((positive(variable), leader))
        return pairs

    def class_count(self) -> int:
        leads, count = flags(len(self.leaders)), 0
        for position in range(self.followers.size):
            leader = variable_of(self.leaders[self.followers.items[position]])
            count += 1 - leads[leader]
            leads[leader] = 1
        return count
