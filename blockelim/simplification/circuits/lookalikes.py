"""Finds, in a class, the members whose gates read the same variables as that of a given one.

Where one copy of a gate was too hard to compare with its leader, the other would be too, but the
two are easy to compare with each other. So such a member is noted under each variable at the
*top* of its cone, and under a hash of its own inputs. Members are alike if they share many of
these *keys*, and most of all the first ones.
"""

from blockelim.simplification.circuits.candidates import Candidates
from blockelim.simplification.circuits.merger import Merger
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.simplification.limits import Limits
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import NONE
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

END = 0


class Lookalikes:
    def __init__(
        self, netlist: Netlist, candidates: Candidates, merger: Merger, limits: Limits
    ) -> None:
        self.netlist, self.candidates, self.merger = netlist, candidates, merger
        self.top_size = limits.cone_top
        self.room = room = netlist.gates.store.variable_count + 1
        self.last_notes = ints(2 * room, sparse=True)  # by key; the hashes follow the variables
        self.notes = Vector()  # linked lists, of triples: the note before, a member, a weight
        self.notes.push(END)
        self.is_noted, self.is_key = flags(room, sparse=True), flags(room, sparse=True)
        self.keys, self.found = Vector(), Vector()
        self.scores = ints(room, sparse=True)

    def note(self, member: int) -> None:
        if self.is_noted[member]:
            return
        self.is_noted[member] = 1
        self.list_keys(member)
        for position in range(self.keys.size):
            self.notes.push(self.last_notes[self.keys.items[position]])
            self.last_notes[self.keys.items[position]] = self.notes.size - 1
            self.notes.push(member)
            self.notes.push(self.weight_at(position))

    def weight_at(self, position: int) -> int:
        return 4 * self.top_size // (position + 3 if position > 0 else 1)

    def list_keys(self, variable: int) -> None:
        keys, done = self.keys, 1
        while keys.size > 1:
            self.is_key[keys.pop()] = 0
        keys.size = 0
        keys.push(variable)
        keys.items[0] = self.room + self.add_inputs_of(variable) % self.room
        while done < keys.size < self.top_size:
            self.add_inputs_of(keys.items[done])
            done += 1
        self.merger.editor.budget.steps += 2 * keys.size

    def add_inputs_of(self, variable: int) -> int:
        """Returns a hash of those that are new."""
        gates, gate, total = self.netlist.gates, self.netlist.gate_of(variable), 0
        if gate == NONE:
            return total
        first, end = gates.input_starts.items[gate], gates.input_starts.items[gate + 1]
        for place in range(first, min(end, first + self.top_size)):
            below = variable_of(self.merger.representative(positive(gates.inputs.items[place])))
            if below != 0 and not self.is_key[below]:
                self.is_key[below] = 1
                self.keys.push(below)
                total = wrapped(total + scrambled(below))
        return total

    def most_alike(self, variable: int) -> int:
        """Or `NONE`."""
        if self.notes.size > 1:
            self.list_keys(variable)
            for position in range(self.keys.size):
                self.read_notes(self.keys.items[position], variable, self.weight_at(position))
        best, highest = NONE, 1
        while self.found.size > 0:
            member = self.found.pop()
            if self.scores[member] >= highest:
                best, highest = member, self.scores[member]
            self.scores[member] = 0
        return best

    def read_notes(self, key: int, variable: int, weight: int) -> None:
        note, read = self.last_notes[key], 0
        while note != END and read < self.top_size:
            member = self.notes.items[note + 1]
            if self.may_stand_for(member, variable):
                if self.scores[member] == 0:
                    self.found.push(member)
                self.scores[member] += weight * self.notes.items[note + 2]
            note, read = self.notes.items[note], read + 1
        self.merger.editor.budget.steps += read

    def may_stand_for(self, member: int, variable: int) -> bool:
        """A key is of the same copy. One that lies higher might read it, and close a cycle."""
        kept = variable_of(self.merger.representative(positive(member)))
        leaders, depths = self.candidates.leaders, self.netlist.depths
        is_in_class = variable_of(leaders[kept]) == variable_of(leaders[variable])
        is_apart = kept != variable and not self.is_key[kept]
        return is_in_class and is_apart and depths[member] <= depths[variable]

    def has_key_in(self, variables: memoryview) -> bool:
        for position in range(1, self.keys.size):
            if variables[self.keys.items[position]]:
                return True
        return False
