"""Shows two words to be the same sum of the same bits, one column after another.

With each sum bit replaced by its inputs less twice its carry, the lowest bits of the two words
differ by an even number, and so are equal. That equation, halved, says that both sides pass the
same number of carries on, which does the same for the next column. No word has to be named.
"""

from itertools import count

from blockelim.simplification.arithmetic import GATE_STEPS
from blockelim.simplification.arithmetic.adders import Adder
from blockelim.simplification.arithmetic.cones import Cones, Pair
from blockelim.simplification.arithmetic.equations import Equations, form_of
from blockelim.simplification.arithmetic.lookahead import with_carries
from blockelim.support.constants import NEVER, NONE
from blockelim.support.literals import positive, variable_of


def equal_sums(cones: Cones, pairs: list[Pair]) -> list[Pair]:
    depths, budget = cones.netlist.depths, cones.budget
    adders = sorted(with_carries(cones), key=lambda adder: -depths[highest_of(adder)])
    unnamed = count(positive(len(depths)), 2)  # for the outputs that no gate computes
    adders = [
        Adder(inputs, *(next(unnamed) if output == NONE else output for output in outputs))
        for inputs, *outputs in adders
    ]
    equations, found = equations_of(cones, adders), []
    # Any sum bit may equal one that has no gate, and that equation is needed too.
    bits = {*equations.ages, *(variable_of(literal) for pair in pairs for literal in pair)}
    while not budget.spend(len(bits) * GATE_STEPS) and (column := equal_bits(equations, bits)):
        bits -= {variable_of(literal) for literal, _ in column}
        found += column
        cones.meter.reward(1)
    return [pair for pair in found if max(pair) < positive(len(depths))]


def equal_bits(equations: Equations, bits: set[int]) -> list[Pair]:
    hashes, firsts, found = equations.parity_hashes(), {0: NEVER}, []
    for variable in sorted(hashes.keys() & bits - {0}):
        literal = positive(variable) ^ hashes[variable] & 1
        first = firsts.setdefault(hashes[variable] >> 1, literal)
        if first != literal and equations.are_equal(literal, first):
            found.append((literal, first))
    return found


def highest_of(adder: Adder) -> int:
    return variable_of(adder.carry if adder.sum == NONE else adder.sum)


def equations_of(cones: Cones, adders: list[Adder]) -> Equations:
    """The highest come first, so that each is solved for its sum as it stands."""
    equations, later, end = Equations(cones.budget), [], positive(len(cones.netlist.depths))
    for adder in adders:
        if cones.budget.spend(5 * GATE_STEPS):
            break
        literals = (adder.sum, adder.carry, *adder.inputs)
        total, *others = (cones.representative(n) if n < end else n for n in literals)
        zero = form_of(zip((total, *others), (1, 2, -1, -1, -1), strict=False))
        if total != adder.sum or variable_of(total) in equations.ages:
            later.append(zero)
        else:
            equations.add(zero, variable_of(total))
    for zero in reversed(later):
        if cones.budget.spend(GATE_STEPS):
            break
        equations.add(zero)
    return equations
