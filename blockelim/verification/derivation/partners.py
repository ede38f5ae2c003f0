"""The present clauses that a flip can hurt: those with the negation of a flipped literal.

Only the literals that the stack asks for have a list. Each is linked, newest first, and
sheds its deleted clauses when it is read.
"""

from blockelim.reconstruction.removals import Removals
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import GUARD, MAX_LITERALS, NONE
from blockelim.support.errors import InputError
from blockelim.support.progress import slices
from blockelim.support.vector import Vector
from blockelim.verification.derivation.present import PresentClauses

END = 0


class Partners:
    def __init__(self, present: PresentClauses, removals: Removals) -> None:
        self.present = present
        slots = 2 * self.present.names.variable_count + 2
        self.is_flipped = flags(slots)
        self.first = ints(slots)  # by the flipped literal
        self.links = Vector()  # pairs: the next link, and a clause
        self.links.push(END)
        self.found = Vector()
        self.note_flips(removals)

    def note_flips(self, removals: Removals) -> None:
        mark = GUARD
        for first, end in slices(removals.witnesses.size):
            for position in range(first, end):
                item = removals.witnesses.items[position]
                if item < 0:
                    mark = item
                elif mark != GUARD:
                    literal = self.present.names.literal_of(removals.clauses.number_of(item))
                    if literal != NONE:
                        self.is_flipped[literal] = 1

    def attach(self, clause: int) -> None:
        if self.links.size + 2 * self.present.sizes[clause] > MAX_LITERALS:
            raise InputError(f"the proof is too large to check in {MAX_LITERALS} words")
        for position in range(clause, clause + self.present.sizes[clause]):
            flipped = self.present.literals[position] ^ 1
            if self.is_flipped[flipped]:
                self.links.push(self.first[flipped])
                self.links.push(clause)
                self.first[flipped] = self.links.size - 2

    def find(self, flipped: int) -> None:
        """Fill `found` with the partners on this literal."""
        self.found.size = 0
        earlier, link = END, self.first[flipped]
        while link != END:
            following, clause = self.links.items[link], self.links.items[link + 1]
            if self.present.copies[clause] > 0:
                self.found.push(clause)
                earlier = link
            elif earlier == END:
                self.first[flipped] = following
            else:
                self.links.items[earlier] = following
            link = following
