"""A cheap look at what sweeping has left, so that a formula with no arithmetic pays nothing."""

from blockelim.simplification.arithmetic.cuts import XOR_TABLES, Cuts
from blockelim.simplification.techniques.sweeping import Sweep
from blockelim.support.literals import variable_of

SAMPLE = 256
WIDEST = 8  # inputs of a gate that may be part of an XOR
FEWEST_ONES = 4  # in a word of 64 random values that is balanced


def telling_pairs(sweep: Sweep, stride: int = 1) -> list[tuple[int, int]]:
    """The open pairs that cannot have agreed by chance, as two rare values do.

    Their values are balanced, or else all that their gate reads are.
    """
    values, netlist = sweep.random_values(), sweep.netlist

    def is_balanced(variable: int) -> bool:
        return FEWEST_ONES <= values[variable].bit_count() <= 64 - FEWEST_ONES

    def is_telling(variable: int) -> bool:
        return is_balanced(variable) or all(map(is_balanced, netlist.inputs_of(variable)))

    return [pair for pair in sweep.candidates.pairs(stride) if is_telling(variable_of(pair[0]))]


def estimated_telling_pairs(sweep: Sweep) -> int:
    if sweep.candidates.followers.size == 0:
        return 0
    stride = 1 + sweep.candidates.followers.size // (4 * SAMPLE)
    return stride * len(telling_pairs(sweep, stride))


def estimated_xors(sweep: Sweep) -> int:
    """Each gate of the sample is read with those just below, since an XOR may be three ANDs."""
    netlist, sample = sweep.netlist, sweep.netlist.sample(SAMPLE)
    narrow = {v: inputs for v in set(sample) if len(inputs := netlist.inputs_of(v)) <= WIDEST}
    variables = sorted(set(narrow).union(*narrow.values()), key=netlist.depths.__getitem__)
    xors = {variable for variable, _, _ in Cuts(netlist, sweep.budget).find(variables, XOR_TABLES)}
    return netlist.gate_count * sum(variable in xors for variable in sample) // SAMPLE
