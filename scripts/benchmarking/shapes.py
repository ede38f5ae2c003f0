"""Awkward formulas of any size, on which a careless eliminator takes quadratic time."""

import itertools
import math
import random
from collections.abc import Callable, Iterator

Clauses = Iterator[list[int]]


def random_clauses(count: int, variables: int, size: int) -> Clauses:
    rng = random.Random(count)
    for _ in range(count):
        yield [v if rng.random() < 0.5 else -v for v in rng.sample(range(2, variables + 2), size)]


def hub(count: int) -> Clauses:
    """Variable 1 is in every clause, with both signs."""
    for number, clause in enumerate(random_clauses(count, count // 3, 2)):
        yield [1 if number % 2 else -1, *clause]


def twin_hubs(count: int) -> Clauses:
    """All resolvents on variable 1 are tautologies, which only a whole scan shows."""
    for number in range(count // 2):
        sign = 1 if number % 2 else -1
        yield [sign, 2 * sign, number + 3]
        yield [-(number + 3), (number + 1) % (count // 2) + 3, -((number + 2) % (count // 2) + 3)]


def long_clause(count: int) -> Clauses:
    """One clause whose every literal has a partner, and a ring that keeps those in place."""
    size = count // 2
    yield list(range(1, size + 1))
    for variable in range(1, size + 1):
        yield [-variable, size + variable]
        yield [-(size + variable), size + variable % size + 1]


def chain(count: int) -> Clauses:
    return ([-variable, variable + 1] for variable in range(1, count + 1))


def anchored_chain(count: int) -> Clauses:
    """It can only be eaten from its far end."""
    yield [1]
    yield from chain(count - 1)


def reversed_chain(count: int) -> Clauses:
    return reversed(list(anchored_chain(count)))


def at_most_one(count: int) -> Clauses:
    """Pairwise, with a partner for each variable so that the pairs stay."""
    size = math.isqrt(2 * count)
    yield list(range(1, size + 1))
    for variable in range(1, size + 1):
        yield [variable, size + variable]
        yield [-(size + variable), size + variable % size + 1]
    for one, other in itertools.combinations(range(1, size + 1), 2):
        yield [-one, -other]


def copies(count: int) -> Clauses:
    for clause in ([1, 2], [-1, 2], [1, -2], [-1, -2, 3]):
        yield from itertools.repeat(clause, count // 4)


def circuit(count: int) -> Clauses:
    """AND gates over recent signals, with a few outputs asserted."""
    rng = random.Random(count)
    for gate in range(1000, 1000 + count // 3):
        one, other = (rng.choice((1, -1)) * (gate - back) for back in rng.sample(range(1, 999), 2))
        yield from ([-gate, one], [-gate, other], [gate, -one, -other])
        if gate % 500 == 0:
            yield [gate]


def open_circuit(count: int) -> Clauses:
    """With no unit clause, from which a peer's propagation would settle it."""
    return (clause if clause[1:] else [*clause, 1 - clause[0]] for clause in circuit(count))


def shuffled(count: int) -> Clauses:
    rng = random.Random(count)
    names = list(range(1, 1001 + count // 3))
    rng.shuffle(names)
    clauses = [[names[v - 1] if v > 0 else -names[-v - 1] for v in c] for c in circuit(count)]
    rng.shuffle(clauses)
    return iter(clauses)


def parity_chains(count: int) -> Clauses:
    """Two chains of XOR gates over the same inputs in different orders, with different results."""
    size, rng = count // 8, random.Random(count)
    for start, result in ((size, 1), (2 * size, -1)):
        last, *inputs = rng.sample(range(1, size + 1), size)
        for gate, one in enumerate(inputs, start + 1):
            yield from ([-gate, last, one], [-gate, -last, -one])
            yield from ([gate, -last, one], [gate, last, -one])
            last = gate
        yield [result * last]


def equivalence_ring(count: int) -> Clauses:
    """One cycle of implications, with each of its variables in another clause too."""
    size = count // 2
    for variable, clause in enumerate(random_clauses(size, size // 4, 3), 1):
        yield [-variable, variable % size + 1]
        yield [variable, *(n + size if n > 0 else n - size for n in clause)]


def random_3cnf(count: int) -> Clauses:
    return random_clauses(count, int(count / 4.2), 3)


def units_into_long_clause(count: int) -> Clauses:
    """Each unit is found on its own, and shortens the same long clause."""
    size = count // 2
    yield [-variable for variable in range(1, size + 1)] + [2 * size + 1, 2 * size + 2]
    for variable in range(1, size + 1):
        yield from ([variable, size + variable], [variable, -(size + variable)])


SHAPES: dict[str, Callable[[int], Clauses]] = {
    shape.__name__: shape
    for shape in (
        circuit,
        shuffled,
        hub,
        twin_hubs,
        long_clause,
        anchored_chain,
        reversed_chain,
        at_most_one,
        copies,
    )
}
SIMPLIFY_SHAPES = SHAPES | {
    shape.__name__: shape
    for shape in (parity_chains, equivalence_ring, random_3cnf, units_into_long_clause)
}
