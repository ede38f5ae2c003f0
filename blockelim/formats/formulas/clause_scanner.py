"""The fast path of the formula reader: plain numbers, blanks, comments and carried lines.

It stops in front of anything else, and leaves that to `dimacs`. A block ends in
white space, so a token can be followed to its end without a bounds check.
"""

from blockelim.store.carried import CarriedLines
from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags
from blockelim.support.constants import HARD, MAX_VARIABLE

TAB, NEWLINE, SPACE, MINUS, ZERO = 9, 10, 32, 45, 48
LETTER_C, LETTER_H = 99, 104
TENTH_OF_LIMIT = (2**63 - 1) // 10  # below this, one more digit cannot overflow
MOST_DIGITS = 19
SAFE_DIGITS = 9  # no number of so many is past the limit of variables


class ClauseScanner:
    def __init__(self, clauses: Clauses, carried: CarriedLines) -> None:
        self.clauses, self.carried = clauses, carried
        self.known_letters = flags(
            256
        )  # at the start of a line; the reader judges the first of each
        self.takes_numbers = False  # until the reader knows the kind of file
        self.wants_weight = False
        self.skips_comments = True
        self.line = 1

    def has_open_clause(self) -> bool:
        return not self.wants_weight if self.clauses.weighted else self.has_open_literals()

    def has_open_literals(self) -> bool:
        return self.clauses.literal_count > self.clauses.starts[self.clauses.count]

    def add_weight(self, weight: int) -> None:
        self.clauses.reserve(1)
        self.clauses.weights[self.clauses.count] = weight
        self.wants_weight = False

    def add_number(self, number: int) -> None:
        self.clauses.add_number(number)
        self.wants_weight = number == 0 and self.clauses.weighted

    def reserve(self, literals: int) -> None:
        self.clauses.reserve(literals)

    def know_letter(self, letter: int) -> None:
        if letter == ord("a"):  # nothing but cubes may follow a cube
            self.known_letters = flags(256)
        self.known_letters[letter] = 1

    def scan(self, block: bytes, position: int) -> int:
        """Read on from a position, and return where it stopped."""
        self.clauses.reserve((len(block) - position) // 2 + 1)
        while position < len(block):
            start = position
            if self.takes_numbers and not self.wants_weight:
                position = self.scan_literals(block, position)
            if position == len(block):
                break
            if block[position] == SPACE or block[position] == TAB or block[position] == NEWLINE:
                self.line += block[position] == NEWLINE
                position += 1
            elif block[position] == LETTER_C and self.skips_comments:
                position = self.scan_comment(block, position)
            elif self.takes_numbers and self.wants_weight:
                position = self.scan_weight(block, position)
            elif self.known_letters[block[position]] and not self.has_open_literals():
                position = self.scan_lettered_line(block, position)
            if position == start:
                break
        return position

    def scan_literals(self, block: bytes, position: int) -> int:
        """Nearly all reading time is spent here, so it works on local copies."""
        literals, starts = self.clauses.literals, self.clauses.starts
        count, literal_count = self.clauses.count, self.clauses.literal_count
        largest, line, weighted = self.clauses.largest_name, self.line, self.clauses.weighted
        while position < len(block):
            negative = block[position] == MINUS
            end = first_digit = position + negative
            value = 0
            while 0 <= (digit := block[end] - ZERO) <= 9 and value <= MAX_VARIABLE:
                value = 10 * value + digit
                end += 1
            after = block[end]
            if after != SPACE and after != NEWLINE and after != TAB:
                break
            if value > MAX_VARIABLE or end - first_digit > MOST_DIGITS:
                break
            if value != 0:
                literals[literal_count] = 2 * value + negative
                literal_count += 1
                largest = max(largest, value)
            elif negative:
                break
            elif end > first_digit:
                count += 1
                starts[count] = literal_count
                self.wants_weight = weighted
            line += after == NEWLINE
            position = end + 1
            if self.wants_weight:
                break
        self.clauses.count, self.clauses.literal_count = count, literal_count
        self.clauses.largest_name, self.line = largest, line
        return position

    def scan_weight(self, block: bytes, position: int) -> int:
        end, weight = position, 0
        if block[position] == LETTER_H:
            end, weight = position + 1, HARD
        else:
            while 0 <= (digit := block[end] - ZERO) <= 9 and weight < TENTH_OF_LIMIT:
                weight = 10 * weight + digit
                end += 1
        if not 0 < end - position <= MOST_DIGITS or block[end] != SPACE:
            return position
        self.add_weight(weight)
        return end

    def scan_lettered_line(self, block: bytes, position: int) -> int:
        """Take a whole line with single blanks and a literal, or nothing. `e` marks a clause."""
        letter, gap = block[position], block[position + 1] == SPACE
        if letter == ord("e") or not (gap or letter == ord("x")):
            return position + gap
        numbers, end = self.carried.numbers, position + 1 + gap
        old_size, bound, wants_bound = numbers.size, 0, letter == ord("k") or letter == ord("g")
        while end < len(block):
            negative = block[end] == MINUS
            end = first_digit = end + negative
            value = 0
            while 0 <= (digit := block[end] - ZERO) <= 9 and end - first_digit < SAFE_DIGITS:
                value = 10 * value + digit
                end += 1
            is_closed = (
                value == 0 and end > first_digit and not negative and numbers.size > old_size
            )
            if is_closed and (block[end] == NEWLINE or block[end] == SPACE):
                self.carried.close_line(letter, gap, bound)
                return end
            if value == 0 or block[end] != SPACE:
                break
            if wants_bound:
                bound, wants_bound = value * (1 - 2 * negative), False
            else:
                numbers.push(value * (1 - 2 * negative))
            end += 1
        numbers.size = old_size
        return position

    def scan_comment(self, block: bytes, position: int) -> int:
        """Skip a comment that ends in this block and cannot be meant for a counter."""
        if block[position + 1] > SPACE and self.has_open_clause():
            return position
        word = position + 1
        while word < len(block) - 1 and (block[word] == SPACE or block[word] == TAB):
            word += 1
        if word + 4 < len(block) and may_be_directive(block, word):
            return position
        for end in range(word, len(block)):
            if block[end] == NEWLINE:
                return position if may_be_list(block, word, end) else end
        return position


def may_be_directive(block: bytes, word: int) -> bool:
    """Whether the word could be `ind`, `max`, `must`, `p`, `r`, `t` or `weights`, in any case."""
    first, second = block[word] | 32, block[word + 1]
    if block[word] > 126 or (block[word] < SPACE and block[word] != NEWLINE):
        return True  # another blank, perhaps
    if first == ord("p") or first == ord("r") or first == ord("t"):
        return second <= SPACE or second > 126
    if first == ord("i"):
        return second | 32 == ord("n") and block[word + 2] | 32 == ord("d")
    if first == ord("w"):
        return second | 32 == ord("e") and block[word + 2] | 32 == ord("i")
    if first == ord("m") and second | 32 == ord("a"):
        return block[word + 2] | 32 == ord("x")
    return first == ord("m") and second | 32 == ord("u")


def may_be_list(block: bytes, word: int, end: int) -> bool:
    """Whether the comment could be a word, numbers and a 0."""
    while end > word and (block[end] <= SPACE or block[end] > 126):
        end -= 1
    ends_in_zero = block[end] == ZERO and not ZERO <= block[end - 1] <= ZERO + 9
    return ends_in_zero and block[word] >= ord("A")
