"""Picks the adders that matter, and finds the carries that a lookahead network computes.

Such a carry is a *stray*: a bit that an adder reads and none seems to give, for it is no gate over
the inputs of its own adder. The simulation proposes that adder, and the solver confirms it on the
network alone. That ends at the sum bits of other adders.
"""

from array import array
from collections import defaultdict
from itertools import combinations

from blockelim.simplification.arithmetic import GATE_STEPS, WINDOW
from blockelim.simplification.arithmetic.adders import Adder, Leaves, shapes
from blockelim.simplification.arithmetic.cones import Cones, depth_first
from blockelim.support.constants import NONE
from blockelim.support.literals import positive, variable_of

CARRY_CONFLICTS = 200  # a lookahead needs a few for each of its bits
SIGNATURE_WORDS = 8  # of random inputs
ALL_SAMPLES = (1 << 64 * SIGNATURE_WORDS) - 1


def with_carries(cones: Cones) -> list[Adder]:
    """One for each sum bit at least, and for each carry that an adder reads.

    Any other carry lies inside an XOR, and its equation would only be in the way.
    """
    xors = {leaves_of(adder): adder for adder in cones.adders if adder.sum != NONE}
    wanted = set[int]().union(*xors)
    chosen = [adder for adder in cones.adders if NONE not in adder]
    chosen = [adder for adder in chosen if variable_of(adder.carry) in wanted]
    given = {variable_of(adder.carry) for adder in chosen}
    given.update(variable_of(adder.sum) for adder in cones.adders if adder.sum != NONE)
    networks = Networks(cones, [n for n in cones.variables if n in wanted and n not in given], xors)
    for leaves in xors.keys() - map(leaves_of, chosen):
        chosen += networks.complete(xors[leaves])
    given = {variable_of(output) for adder in chosen for output in (adder.sum, adder.carry)}
    for adder in sorted(cones.adders, key=lambda adder: len(adder.inputs)):
        if (output := variable_of(adder.carry if adder.sum == NONE else adder.sum)) not in given:
            given.add(output)
            chosen.append(adder if adder.sum == NONE else adder._replace(carry=NONE))
    return chosen


def leaves_of(adder: Adder) -> Leaves:
    return tuple([variable_of(literal) for literal in adder.inputs])


class Networks:
    def __init__(self, cones: Cones, strays: list[int], xors: dict[Leaves, Adder]) -> None:
        self.netlist, self.budget = cones.netlist, cones.budget
        sums = {
            variable_of(adder.sum): leaves for leaves, adder in xors.items() if len(leaves) == 2
        }
        borders = {variable_of(adder.sum) for adder in xors.values()}
        halves = {variable_of(n.carry): leaves_of(n) for n in cones.adders if len(n.inputs) == 2}
        self.ends = borders.union(*xors)
        self.readers = defaultdict(list)  # the strays that read a bit, with no adder between
        for stray in strays:
            region = depth_first(self.inputs_of(stray), self.inputs_within, set())
            read = self.ends.intersection(region)
            read.update(*(halves[n] for n in read if n in halves))
            for variable in read:
                self.readers[variable].append(stray)
            # An XOR that is read beside one of its own inputs is a part of the network.
            borders -= {n for n in read if not read.isdisjoint(sums.get(n, ()))}
            if self.budget.spend(len(region) * GATE_STEPS):
                break
        self.window = cones.sweep.window.within(borders)
        self.samples = [cones.sweep.random_values() for _ in range(SIGNATURE_WORDS)]
        self.signatures: dict[int, int] = {}

    def inputs_of(self, variable: int) -> list[int]:
        return list(map(positive, self.netlist.inputs_of(variable)))

    def inputs_within(self, variable: int) -> list[int]:
        return [] if variable in self.ends else self.inputs_of(variable)

    def signature(self, literal: int) -> int:
        if literal not in self.signatures:
            words = array("Q", [values[variable_of(literal)] for values in self.samples])
            bits = int.from_bytes(words.tobytes(), "little")
            self.signatures[literal & ~1], self.signatures[literal | 1] = bits, bits ^ ALL_SAMPLES
        return self.signatures[literal]

    def complete(self, xor: Adder) -> list[Adder]:
        """The adder over the same inputs whose carry is a stray, if there is one."""
        leaves, candidates = leaves_of(xor), defaultdict(list)
        near = {stray for leaf in leaves for stray in self.readers.get(leaf, ())}.difference(leaves)
        if not near or self.budget.spend(GATE_STEPS * (5 + len(near))):
            return []
        for carry in (positive(variable) ^ sign for variable in sorted(near) for sign in (0, 1)):
            candidates[self.signature(carry)].append(carry)
        for signs, _, _ in shapes(len(leaves)):
            inputs = tuple(n ^ sign for n, sign in zip(xor.inputs, signs, strict=True))
            one, two, three, *_ = *map(self.signature, inputs), 0
            for carry in candidates[one & two | three & (one | two)]:
                if self.is_carry(carry, inputs):
                    return [Adder(inputs, xor.sum ^ sum(signs) & 1, carry)]
        return []

    def is_carry(self, carry: int, inputs: tuple[int, ...]) -> bool:
        clauses = [[carry, one ^ 1, two ^ 1] for one, two in combinations(inputs, 2)]
        clauses += [[carry ^ 1, *rest] for rest in combinations(inputs, len(inputs) - 1)]
        return self.window.implies(clauses, WINDOW, CARRY_CONFLICTS)
