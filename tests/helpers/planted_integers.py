"""Models over integers as tools encode them, with their solutions by enumeration."""

import itertools

from pysat.card import CardEnc
from pysat.pb import PBEnc

ENCODINGS = ("order", "direct", "binary", "order+direct", "binary+direct")
STYLES = ("clauses", "gates", "sums")


class Planted:
    """An integer is a sum of weighted variables, with a cube that says `x == v` for each value."""

    def __init__(self):
        self.top, self.integers_top, self.clauses = 0, 0, []
        self.terms, self.cubes, self.direct, self.conditions = [], [], [], []

    def new(self, count):
        self.top += count
        return list(range(self.top - count + 1, self.top + 1))

    def add_encoding(self, formula, *guard):
        self.top = max(self.top, formula.nv)
        self.clauses += [[*guard, *clause] for clause in formula.clauses]

    def add_integer(self, size, encoding, holes=()):
        first, _, second = encoding.partition("+")
        weights, cubes = getattr(self, f"in_{first}")(size)
        direct = [cube[0] for cube in cubes] if first == "direct" else []
        if second:
            direct = self.new(size)
            for literal, cube in zip(direct, cubes, strict=True):
                self.clauses += [[literal, *negated(cube)], *([-literal, n] for n in cube)]
        self.clauses += [negated(cubes[hole]) for hole in holes]
        self.terms.append(weights)
        self.cubes.append({v: cube for v, cube in enumerate(cubes) if v not in holes})
        self.direct.append(direct)
        self.integers_top = self.top

    def in_order(self, size):
        steps = self.new(size - 1)
        self.clauses += [[low, -high] for low, high in itertools.pairwise(steps)]
        cubes = [[*steps[:v][-1:], *negated(steps[v : v + 1])] for v in range(size)]
        return dict.fromkeys(steps, 1), cubes

    def in_direct(self, size):
        values = self.new(size)
        self.add_encoding(CardEnc.equals(values, 1, self.top))
        return {n: value for value, n in enumerate(values) if value}, [[n] for n in values]

    def in_binary(self, size):
        bits = self.new((size - 1).bit_length())
        patterns = range(1 << len(bits))
        cubes = [[n if v >> i & 1 else -n for i, n in enumerate(bits)] for v in patterns]
        self.clauses += map(negated, cubes[size:])
        return {bit: 1 << i for i, bit in enumerate(bits)}, cubes[:size]

    def differ(self, x, y, style, offset=0):
        """x + offset != y"""
        self.conditions.append(lambda values: values[x] + offset != values[y])
        pairs = [(cube, self.cubes[y].get(v + offset)) for v, cube in self.cubes[x].items()]
        if style == "clauses":
            self.clauses += [negated(one + other) for one, other in pairs if other]
        elif style == "gates":
            self.differ_by_gates(x, y, offset)
        else:
            (guard,) = self.new(1)
            self.encode_less(x, y, offset, -guard)
            self.encode_less(y, x, -offset, guard)

    def differ_by_gates(self, x, y, offset):
        """An XOR for each pair of variables, where that says it."""
        if offset or list(self.terms[x].values()) != list(self.terms[y].values()):
            return self.differ(x, y, "sums", offset)
        gates = self.new(len(self.terms[x]))
        for gate, a, b in zip(gates, self.terms[x], self.terms[y], strict=True):
            self.clauses += [[-gate, a, b], [-gate, -a, -b], [gate, -a, b], [gate, a, -b]]
        return self.clauses.append(gates)

    def less(self, x, y):
        self.conditions.append(lambda values: values[x] < values[y])
        self.encode_less(x, y, 0)

    def encode_less(self, x, y, offset, *guard):
        literals = [*self.terms[x], *negated(self.terms[y])]
        weights = [*self.terms[x].values(), *self.terms[y].values()]
        bound = sum(self.terms[y].values()) - offset - 1
        self.add_encoding(PBEnc.atmost(literals, weights, bound, self.top), *guard)

    def at_most(self, count, value):
        """So many integers have the value. Each needs the direct encoding."""
        self.conditions.append(lambda values: values.count(value) <= count)
        self.add_encoding(CardEnc.atmost([each[value] for each in self.direct], count, self.top))

    def solutions(self):
        cases = itertools.product(*self.cubes)
        return {case for case in cases if all(holds(case) for holds in self.conditions)}

    def values_in(self, model):
        true = set(model)
        return tuple(sum(w for n, w in terms.items() if n in true) for terms in self.terms)


def negated(literals):
    return [-literal for literal in literals]


def rivals(count, size, encoding, style):
    planted = Planted()
    for _ in range(count):
        planted.add_integer(size, encoding)
    for x, y in itertools.combinations(range(count), 2):
        planted.differ(x, y, style)
    return planted


def random_model(rng, encoding):
    """Nearly all pairs differ. Some values are missing, and some relations are of other kinds."""
    planted, count, size = Planted(), rng.randint(5, 6), rng.randint(5, 6)
    style = rng.choice(STYLES[encoding == "direct" :])
    for _ in range(count):
        planted.add_integer(size, encoding, rng.sample(range(size), rng.choice((0, 0, 1))))
    for x, y in itertools.combinations(range(count), 2):
        if rng.random() < 0.93:
            planted.differ(x, y, style, rng.choice((0, 0, 0, 0, 0, 1)))
        elif rng.random() < 0.5:
            planted.less(x, y)
    if "direct" in encoding and rng.random() < 0.5:
        planted.at_most(1, rng.randrange(size))
    return planted
