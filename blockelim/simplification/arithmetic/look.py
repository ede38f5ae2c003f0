"""A cheap look at what sweeping has left, so that a formula with no arithmetic pays nothing."""

from blockelim.simplification.arithmetic.cuts import XOR_TABLES, Cuts
from blockelim.simplification.arithmetic.limits import LEAST_XORS, SAMPLE
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.simplification.techniques.sweeping import Sweep
from blockelim.support.budget import Budget
from blockelim.support.literals import variable_of

FEWEST_ONES = 4  # in a word of 64 random values that is balanced


def telling_literals(sweep: Sweep) -> list[int]:
    """Those of the open pairs that cannot have agreed by chance, as two rare values do.

    Their values are balanced, or else all that their gate reads are.
    """
    values, netlist = sweep.random_values(), sweep.netlist

    def is_balanced(variable: int) -> bool:
        return FEWEST_ONES <= values[variable].bit_count() <= 64 - FEWEST_ONES

    def is_telling(variable: int) -> bool:
        return is_balanced(variable) or all(map(is_balanced, netlist.inputs_of(variable)))

    return [
        n for pair in sweep.candidates.pairs() if is_telling(variable_of(pair[0])) for n in pair
    ]


def is_rich_in_xors(netlist: Netlist, budget: Budget) -> bool:
    """By a sample of its gates, each with those just below, since an XOR may be three ANDs."""
    sample = netlist.sample(SAMPLE)
    below = [below for variable in sample for below in netlist.inputs_of(variable)]
    variables = sorted({*sample, *below}, key=netlist.depths.__getitem__)
    xors = {variable for variable, _, _ in Cuts(netlist, budget).find(variables, XOR_TABLES)}
    return sum(variable in xors for variable in sample) >= LEAST_XORS
