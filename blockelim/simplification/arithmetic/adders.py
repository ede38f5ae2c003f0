"""Reads full and half adders as equations: the inputs add up to the sum plus twice the carry.

An adder is two or three *leaves*, over which one truth table is the XOR and another the majority
or the AND, with any signs. The tables come from the cuts of a netlist, whatever gates lie between,
or from plain clauses, where an output may be fixed and no direction is known.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

from blockelim.simplification.arithmetic import FULL
from blockelim.simplification.arithmetic.cuts import Cuts, leaf_table
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.support.budget import Budget
from blockelim.support.constants import ALWAYS, NEVER, NONE
from blockelim.support.literals import is_negative, positive, variable_of

CUT_STEPS = 500  # for a set of leaves, which is handled in interpreted code

Leaves = tuple[int, ...]


class Adder(NamedTuple):
    """All are literals. An output may be constant, or `NONE` if no variable has its value."""

    inputs: tuple[int, ...]
    sum: int
    carry: int

    def equation(self) -> tuple[dict[int, int], int]:
        """Coefficients of positive literals, and what they add up to. It needs both outputs."""
        terms: dict[int, int] = defaultdict(int)
        for literal, weight in (*((n, 1) for n in self.inputs), (self.sum, -1), (self.carry, -2)):
            terms[ALWAYS] += weight * is_negative(literal)
            terms[positive(variable_of(literal))] += -weight if is_negative(literal) else weight
        constant = terms.pop(ALWAYS)
        return {literal: weight for literal, weight in terms.items() if weight}, -constant


@cache
def shapes(width: int) -> list[tuple[tuple[int, ...], int, int]]:
    """The signs of the inputs, with the tables of sum and carry. To negate all three is no news."""
    result = []
    for signs in product((0, 1), repeat=width):
        one, two, three, *_ = *(leaf_table(n) ^ FULL * sign for n, sign in enumerate(signs)), 0
        if width == 2 or signs[0] == 0:
            result.append((signs, one ^ two ^ three, one & two | one & three | two & three))
    return result


def adders_on(leaves: Leaves, tables: dict[int, int], rows: int = FULL) -> Iterator[Adder]:
    """Each carry with each sum, or with none. `tables` is by literal, and true in these rows."""
    literals = defaultdict(list)
    for literal, table in tables.items():
        literals[table & rows].append(literal)
        literals[~table & rows].append(literal ^ 1)
    for signs, sum_table, carry_table in shapes(len(leaves)):
        for carry in literals.get(carry_table & rows, ()):
            inputs = tuple(positive(leaf) + sign for leaf, sign in zip(leaves, signs, strict=True))
            for total in literals.get(sum_table & rows, [NONE]):
                yield Adder(inputs, total, carry)


def adders_in_netlist(netlist: Netlist, variables: list[int], budget: Budget) -> list[Adder]:
    """The variables are whole cones, inputs first. Adders may overlap.

    Any AND gate is a carry with no sum, so one of those counts only if an adder reads it.
    """
    widths = {
        table ^ negated: width
        for width in (2, 3)
        for _, *outputs in shapes(width)
        for table in outputs
        for negated in (0, FULL)
    }
    cuts: dict[Leaves, dict[int, int]] = defaultdict(dict)
    for variable, leaves, table in Cuts(netlist, budget).find(variables, list(widths)):
        cuts[leaves[: widths[table]]][positive(variable)] = table
    adders, others = [], []
    for leaves, tables in cuts.items():
        if budget.spend(CUT_STEPS):
            break
        _, xor, _ = shapes(len(leaves))[0]
        if sums := [n ^ (table != xor) for n, table in tables.items() if table ^ xor in (0, FULL)]:
            inputs = tuple(map(positive, leaves))
            adders += list(adders_on(leaves, tables)) or [Adder(inputs, n, NONE) for n in sums]
        else:
            others.append(leaves)
    read = {variable_of(literal) for adder in adders for literal in adder.inputs}
    for leaves in others:
        tables = {n: table for n, table in cuts[leaves].items() if variable_of(n) in read}
        adders += adders_on(leaves, tables) if tables else ()
    return adders


def adders_in_clauses(clauses: Iterable[Sequence[int]], budget: Budget) -> list[Adder]:
    """All that have a carry, if only a constant one. The clauses imply each."""
    around: dict[Leaves, list[tuple[int, Sequence[int]]]] = defaultdict(list)  # by all but one
    for clause in clauses:
        if len(clause) <= 4:
            variables = sorted(map(variable_of, clause))
            for output in (0, *variables):
                around[tuple(n for n in variables if n != output)].append((output, clause))
    adders = []
    for leaves in (leaves for leaves in around if 2 <= len(leaves) <= 3):
        if budget.spend(4 * CUT_STEPS):
            break
        parts = (part for size in range(1, 4) for part in combinations(leaves, size))
        tables, rows = forced_values(leaves, (n for part in parts for n in around.get(part, ())))
        for adder in adders_on(leaves, tables, rows) if rows else ():
            if adder.sum != NONE or variable_of(adder.carry) != 0:
                adders.append(adder)
    return adders


def forced_values(
    leaves: Leaves, clauses: Iterable[tuple[int, Sequence[int]]]
) -> tuple[dict[int, int], int]:
    """The tables of the outputs that these clauses decide, and the rows that they allow."""
    falsified = {positive(leaf) + 1: leaf_table(place) for place, leaf in enumerate(leaves)}
    falsified |= {literal ^ 1: table ^ FULL for literal, table in falsified.items()}
    forced: dict[int, int] = defaultdict(int, {ALWAYS: FULL})
    for output, clause in clauses:
        if output not in leaves:
            rows, own = FULL, NEVER
            for literal in clause:
                rows &= falsified.get(literal, FULL)
                own = own if literal in falsified else literal
            forced[own] |= rows
    outputs = [(n, forced[n], forced.get(n ^ 1, 0)) for n in forced if not is_negative(n)]
    rows = FULL
    for _, true_rows, false_rows in outputs:
        rows &= ~(true_rows & false_rows)
    return {n: true for n, true, false in outputs if rows & ~(true | false) == 0}, rows
