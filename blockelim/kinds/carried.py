"""The lines that a CNF file carries beside its clauses: how they are spelt, and what they ask."""

from blockelim.reconstruction.model import Model
from blockelim.store.carried import BOUNDED, CUBE, GUARDED, XOR, CarriedLine, CarriedLines
from blockelim.support.errors import InputError, quoted


def spelt(line: CarriedLine) -> bytes:
    numbers = [line.bound, *line.numbers] if line.letter in BOUNDED else line.numbers
    return line.letter + line.gap + " ".join(map(str, [*numbers, 0])).encode()


def constraint_count(lines: CarriedLines) -> int:
    """Those that a header counts among its clauses."""
    return len(lines) - lines.count_of(CUBE)


def letters_of(lines: CarriedLines) -> str:
    """For a message, as in "`x` and `k`"."""
    return " and ".join(f"`{letter.decode()}`" for letter in lines.distinct_letters())


def holds(line: CarriedLine, model: Model) -> bool:
    values = [model.true_literal(abs(number)) == number for number in line.numbers]
    if line.letter == XOR:
        return sum(values) % 2 == 1
    if line.letter == GUARDED and values[0]:
        return True
    return sum(values) >= (len(line.numbers) if line.letter == CUBE else line.bound)


def check_carried(lines: CarriedLines, model: Model) -> None:
    """A model meets all the constraints, and one of the cubes."""
    for line in lines:
        if line.letter != CUBE and not holds(line, model):
            raise InputError(f"the model is wrong: it falsifies the line {quoted(spelt(line))}")
    cubes = [line for line in lines if line.letter == CUBE]
    if cubes and not any(holds(cube, model) for cube in cubes):
        raise InputError("the model is wrong: it satisfies none of the cubes on the `a` lines")
