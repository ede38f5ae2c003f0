"""Circuits that add and multiply words, which are lists of literals with the lowest bit first."""

from circuits import gate_clauses


class Words:
    """`None` is a bit that is always 0. With `spells_out`, all gates are ANDs."""

    def __init__(self, inputs, spells_out=False):
        self.inputs = list(range(1, inputs + 1))
        self.variables, self.clauses, self.spells_out = inputs, [], spells_out

    def gate(self, name, *inputs):
        self.variables += 1
        self.clauses += gate_clauses(name, self.variables, inputs)
        return self.variables

    def both(self, *bits):
        return None if None in bits else self.gate("and", *bits)

    def either(self, one, two):
        return -self.both(-one, -two) if one and two else one or two

    def xor(self, one, two):
        if not one or not two:
            return one or two
        if self.spells_out:
            return self.either(self.both(one, -two), self.both(-one, two))
        return self.gate("xor", one, two)

    def full_adder(self, *bits):
        if all(bits) and not self.spells_out:
            return self.gate("xor", *bits), self.gate("majority", *bits)
        one, two, three = bits
        half = self.xor(one, two)
        return self.xor(half, three), self.either(self.both(one, two), self.both(half, three))

    def ripple(self, one, two):
        total, carry = [], None
        for bits in padded(one, two):
            bit, carry = self.full_adder(*bits, carry)
            total.append(bit)
        return [*total, carry] if carry else total

    def lookahead(self, one, two):
        """After Kogge and Stone."""
        halves = [self.xor(*bits) for bits in padded(one, two)]
        passes, makes, reach = list(halves), [self.both(*bits) for bits in padded(one, two)], 1
        while reach < len(halves):
            for place in reversed(range(reach, len(halves))):
                passed = self.both(passes[place], makes[place - reach])
                makes[place] = self.either(makes[place], passed)
                passes[place] = self.both(passes[place], passes[place - reach])
            reach *= 2
        total = [self.xor(*bits) for bits in padded(halves, [None, *makes])]
        return total if total[-1] else total[:-1]

    def chain(self, words, add, width):
        total, *others = words
        for word in others:
            total = add(total, word)[:width]
        return total

    def tree(self, words, add, width):
        while len(words) > 1:
            words = [*words[2:], add(*words[:2])[:width]]
        return words[0]

    def partial_products(self, one, two):
        return [[None] * n + [self.both(bit, other) for other in two] for n, bit in enumerate(one)]

    def one_input_only(self, rng):
        """A literal that is true for one value of all inputs."""
        return self.both(*(bit * rng.choice((1, -1)) for bit in self.inputs))

    def miter(self, one, two):
        differences = [self.xor(*bits) for bits in padded(one, two)]
        return self.variables, [*self.clauses, [bit for bit in differences if bit]]


def padded(one, two):
    width = max(len(one), len(two))
    return zip([*one, *[None] * width][:width], [*two, *[None] * width][:width], strict=True)


def products(width, spells_out, add="lookahead"):
    """A circuit, and two words that are equal."""
    circuit = Words(2 * width, spells_out)
    one, two = circuit.inputs[:width], circuit.inputs[width:]
    rows, columns = circuit.partial_products(one, two), circuit.partial_products(two, one)
    by_rows = circuit.chain(rows, circuit.ripple, 2 * width)
    return circuit, by_rows, circuit.tree(columns, getattr(circuit, add), 2 * width)


def counts(inputs, spells_out):
    circuit, width = Words(inputs, spells_out), inputs.bit_length()
    bits = [[bit] for bit in circuit.inputs]
    one_by_one = circuit.chain(bits[::-1], circuit.ripple, width)
    return circuit, one_by_one, circuit.tree(bits, circuit.lookahead, width)


def distributed(width, spells_out):
    """a (b + c) and a b + a c."""
    circuit = Words(3 * width, spells_out)
    a, b, c = (circuit.inputs[n::3] for n in range(3))

    def times(word):
        rows = [row[:width] for row in circuit.partial_products(a, word[:width])]
        return circuit.chain(rows, circuit.ripple, width)

    return circuit, times(circuit.ripple(b, c)), circuit.lookahead(times(b), times(c))[:width]
