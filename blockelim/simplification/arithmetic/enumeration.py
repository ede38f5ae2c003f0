"""Takes a program through all values of its inputs, a *block* of 2,048 at a time.

Row 0 is false, and the inputs follow. The first eleven vary within a block, and the others spell
its number. The search stops where a bit of the last row that the program writes is set.
"""

from blockelim.simplification.arithmetic import ROW_WORDS
from blockelim.simplification.arithmetic.kernel import run_program
from blockelim.support.budget import Budget
from blockelim.support.buffers import MAPPED_SPARSE_BYTES, flags
from blockelim.support.constants import NONE
from blockelim.support.hashing import all_bits_if
from blockelim.support.vector import Vector

WORD_INPUTS, BLOCK_INPUTS = 6, 11


def word_of_input(place: int, word: int) -> int:
    if place >= WORD_INPUTS:
        return all_bits_if(word >> place - WORD_INPUTS & 1)
    one, run = 1, 1 << place
    return all_bits_if(1) // ((one << run) + 1) << run  # runs of zeros and of ones take turns


def steps_for(inputs: int, operations: int) -> int:
    return operations << max(inputs - BLOCK_INPUTS, 0)


class Enumeration:
    def __init__(self, program: Vector, inputs: int, row_count: int, budget: Budget) -> None:
        self.program, self.inputs, self.budget = program, inputs, budget
        room = max(8 * ROW_WORDS * row_count, MAPPED_SPARSE_BYTES)  # mapped memory is aligned
        self.rows = flags(room, sparse=True).cast("Q")
        self.block, self.end = 0, 1 << max(inputs - BLOCK_INPUTS, 0)
        for place in range(min(inputs, BLOCK_INPUTS)):
            for word in range(ROW_WORDS):
                self.rows[ROW_WORDS * (place + 1) + word] = word_of_input(place, word)

    def is_complete(self) -> bool:
        return self.block == self.end

    def search(self) -> int:
        """The values of the inputs as bits, or `NONE`. A next call starts at the same block."""
        program = self.program
        result = ROW_WORDS * (program.items[program.size - 4] >> 2)
        while self.block < self.end and not self.budget.spend(program.size // 4):
            run_program(program.items, program.size, self.rows)
            for word in range(ROW_WORDS):
                if self.rows[result + word] != 0:
                    return self.first_values(result, word)
            self.advance()
        return NONE

    def first_values(self, result: int, word: int) -> int:
        bit = 0
        while self.rows[result + word] >> bit & 1 == 0:
            bit += 1
        return self.block << BLOCK_INPUTS | word << WORD_INPUTS | bit

    def advance(self) -> None:
        changed = self.block ^ self.block + 1
        self.block += 1
        for place in range(self.inputs - BLOCK_INPUTS):
            if changed >> place == 0:
                break
            first = ROW_WORDS * (BLOCK_INPUTS + place + 1)
            for word in range(first, first + ROW_WORDS):
                self.rows[word] = all_bits_if(self.block >> place & 1)

    def silence(self, operation: int) -> None:
        """From now on its result is false."""
        for place in range(4 * operation + 1, 4 * operation + 4):
            self.program.items[place] = 0
