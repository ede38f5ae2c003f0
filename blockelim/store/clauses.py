"""A list of clauses in flat arrays, with no Python object per clause.

Clause `c` is `literals[starts[c]:starts[c + 1]]`, counted from 0. A literal is
`2 * variable`, plus 1 if it is negative, so `literal ^ 1` is its negation. The
signed numbers of DIMACS are called `number` throughout.

A weight that is no whole number of 63 bits stands in `wide_weights`, and `weights`
has a code below `HARD` for it.

After `normalise` the list never changes, and no clause repeats a literal.
"""

from collections.abc import Iterable
from operator import index
from typing import Any

from blockelim.store.renaming import Renaming
from blockelim.store.weights import Weight
from blockelim.support.buffers import flags, grown, ints, longs
from blockelim.support.constants import HARD, MAX_CLAUSES, MAX_LITERALS, MAX_VARIABLE, NONE
from blockelim.support.errors import InputError, described
from blockelim.support.literals import is_negative, signed_like, variable_of
from blockelim.support.progress import slices


class Clauses:
    def __init__(self) -> None:
        self.literals = ints(16)
        self.starts = ints(16)
        self.count = 0
        self.literal_count = 0
        self.largest_name = 0
        self.weighted = False
        self.weights = longs(16)
        self.wide_weights: list[Weight] = []
        self.top: Weight = 0  # weights from here up are hard; 0 if only `h` lines are
        self.variable_count = 0
        self.renamed = False
        self.renaming = Renaming(0)
        self.tautological = flags(0)
        self.tautology_count = 0

    def reserve(self, extra: int) -> None:
        """Make room for this many more literals, and as many clauses."""
        if self.literal_count > MAX_LITERALS:
            raise InputError(f"the formula is past the limit of {MAX_LITERALS} literals")
        if self.count > MAX_CLAUSES:
            raise InputError(f"the formula is past the limit of {MAX_CLAUSES} clauses")
        if self.literal_count + extra > len(self.literals):
            self.literals = grown(self.literals, self.literal_count, self.literal_count + extra)
        needed = self.count + extra + 1
        if needed > len(self.starts):
            self.starts = grown(self.starts, self.count + 1, needed)
        if self.weighted and needed > len(self.weights):
            self.weights = grown(self.weights, self.count + 1, needed)

    def add_number(self, number: int) -> None:
        """Add to the open clause, or close it with 0."""
        self.reserve(1)
        if number == 0:
            self.count += 1
            self.starts[self.count] = self.literal_count
        else:
            self.literals[self.literal_count] = 2 * abs(number) + (number < 0)
            self.literal_count += 1
            self.largest_name = max(self.largest_name, abs(number))

    def add_clause(self, numbers: Iterable[int], weight: "Weight | None" = None) -> None:
        """Add a clause that a caller of the library wrote, and may have got wrong."""
        if isinstance(numbers, (str, bytes)) or not hasattr(numbers, "__iter__"):
            raise InputError(f"clause {self.count + 1}: {described(numbers)} is not a clause")
        for number in numbers:
            try:
                self.add_number(checked_literal(number))
            except InputError as error:
                raise InputError(f"clause {self.count + 1}: {error}") from None
        self.close_clause(HARD if weight is None else self.new_weight_code(weight))

    def new_weight_code(self, weight: Weight) -> int:
        """What `weights` holds for this weight."""
        if isinstance(weight, int) and weight.bit_length() < 64:
            return weight
        self.wide_weights.append(weight)
        return HARD - len(self.wide_weights)

    def soften(self) -> None:
        """Give each clause of a plain formula the weight 1."""
        self.weighted, self.top = True, self.count + 2
        self.weights = longs(self.count + 1)
        for clause in range(self.count):
            self.weights[clause] = 1

    def add_from(self, source: "Clauses", clause: int) -> None:
        for position in range(source.starts[clause], source.starts[clause + 1]):
            self.add_number(source.number_of(source.literals[position]))
        self.close_clause(source.weights[clause] if self.weighted else HARD)

    def close_clause(self, weight_code: int) -> None:
        self.add_number(0)
        if self.weighted:
            self.weights[self.count - 1] = weight_code

    def copy(self, left_out: memoryview, soft_only: bool) -> "Clauses":
        """A list that can grow again, of the clauses that are not flagged."""
        copied = Clauses()
        copied.weighted = self.weighted
        copied.wide_weights = self.wide_weights
        copied.top = 0 if soft_only else self.top
        for first, end in slices(self.count):
            for clause in range(first, end):
                if not left_out[clause] and (not soft_only or self.is_soft(clause)):
                    copied.add_from(self, clause)
        return copied

    def __reduce__(self) -> tuple[object, ...]:
        named = self.copy(flags(self.count), False) if self.renamed else self
        arrays = (
            bytes(memoryview(named.literals)[: self.literal_count]),
            bytes(memoryview(named.starts)[: self.count + 1]),
            bytes(memoryview(named.weights)[: self.count * self.weighted]),
        )
        return Clauses, (), (arrays, self.largest_name, self.weighted, self.wide_weights, self.top)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        arrays, self.largest_name, self.weighted, self.wide_weights, self.top = state
        literals, starts, weights = arrays
        self.literal_count, self.count = len(literals) // 4, len(starts) // 4 - 1
        self.literals = memoryview(bytearray(literals or 4)).cast("i")
        self.starts = memoryview(bytearray(starts)).cast("i")
        self.weights = memoryview(bytearray(weights or 8)).cast("q")
        self.normalise()

    def normalise(self) -> None:
        """Number the variables densely, drop repeated literals and flag tautologies."""
        self.variable_count = self.largest_name
        if self.largest_name > 2 * self.literal_count + 1000:
            self.rename_variables()
        self.tautological = flags(self.count, sparse=True)
        seen = flags(2 * self.variable_count + 2)
        read_position = self.literal_count = 0
        for first, end in slices(self.count):
            read_position = self.normalise_slice(first, end, read_position, seen)

    def normalise_slice(self, first: int, end: int, read_position: int, seen: memoryview) -> int:
        literals, starts, written = self.literals, self.starts, self.literal_count
        for clause in range(first, end):
            if written == read_position and self.is_short_and_plain(clause):
                written = read_position = starts[clause + 1]
                continue
            clashes = 0
            for position in range(read_position, starts[clause + 1]):
                literal = literals[position]
                clashes |= seen[literal ^ 1]
                literals[written] = literal
                written += 1 - seen[literal]
                seen[literal] = 1
            read_position = starts[clause + 1]
            starts[clause + 1] = written
            for position in range(starts[clause], written):
                seen[literals[position]] = 0
            if clashes:
                self.tautological[clause] = 1
                self.tautology_count += 1
        self.literal_count = written
        return read_position

    def is_short_and_plain(self, clause: int) -> bool:
        """Two or three different variables, as most clauses have, need no marks."""
        start, end = self.starts[clause], self.starts[clause + 1]
        if not 2 <= end - start <= 3:
            return False
        one, two = variable_of(self.literals[start]), variable_of(self.literals[start + 1])
        last = variable_of(self.literals[end - 1])
        return one != two and one != last and (two != last or end - start == 2)

    def rename_variables(self) -> None:
        self.renaming = Renaming(self.literal_count)
        for first, end in slices(self.literal_count):
            for position in range(first, end):
                literal = self.literals[position]
                variable = self.renaming.add(variable_of(literal))
                self.literals[position] = signed_like(literal, variable)
        self.renamed = True
        self.variable_count = self.renaming.names.size - 1

    def size_of(self, clause: int) -> int:
        return self.starts[clause + 1] - self.starts[clause]

    def is_soft(self, clause: int) -> bool:
        if not self.weighted or self.weights[clause] == HARD:
            return False
        return not self.top or self.weight_of(clause) < self.top

    def weight_of(self, clause: int) -> Weight:
        code = self.weights[clause] if self.weighted else HARD
        if code < HARD:
            return self.wide_weights[HARD - 1 - code]
        return code

    def name_of(self, variable: int) -> int:
        return self.renaming.names.items[variable] if self.renamed else variable

    def number_of(self, literal: int) -> int:
        name = self.name_of(variable_of(literal))
        return -name if is_negative(literal) else name

    def literal_of(self, number: int) -> int:
        """The literal that a number stands for, or `NONE` if no clause can hold it."""
        variable = self.renaming.find(abs(number)) if self.renamed else abs(number)
        return 2 * variable + (number < 0) if 0 < variable <= self.variable_count else NONE

    def numbers_of(self, clause: int) -> list[int]:
        first, end = self.starts[clause], self.starts[clause + 1]
        return [self.number_of(self.literals[position]) for position in range(first, end)]

    def used_variables(self, left_out: memoryview) -> memoryview:
        """Flags for the variables of the clauses that are not flagged."""
        used, literals, starts = flags(self.variable_count + 1), self.literals, self.starts
        for first, end in slices(self.count):
            for clause in range(first, end):
                if not left_out[clause]:
                    for position in range(starts[clause], starts[clause + 1]):
                        used[variable_of(literals[position])] = 1
        return used

    def holds_empty_clause(self) -> bool:
        """Whether a hard clause is empty, which no model can satisfy."""
        for clause in range(self.count):
            if self.size_of(clause) == 0 and not self.is_soft(clause):
                return True
        return False


def checked_literal(value: Any) -> int:
    """An integer of any type as an `int`, if it can be a literal."""
    try:
        number = None if isinstance(value, bool) else index(value)
    except TypeError:
        number = None
    if number is None:
        raise InputError(f"{described(value)} is not an integer")
    if number == 0:
        raise InputError("0 is not a literal")
    if abs(number) > MAX_VARIABLE:
        raise InputError(f"a literal is past the limit of {MAX_VARIABLE} variables")
    return number
