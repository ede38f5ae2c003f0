"""Decides what a block says that is no cardinality constraint.

It keeps its diagram, unless it is made of adders, which are read as equations. Most counters,
sorters and diagrams are Horn up to signs, and give each input one sign. Any other block is worth
a diagram only if it is surely meant as a constraint, for a piece of a circuit looks the same.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.constraints.diagrams import Diagrams, TooLargeError
from blockelim.simplification.constraints.finding.found import Found
from blockelim.simplification.constraints.finding.judge import Shape, Verdict
from blockelim.simplification.constraints.projection import Projection
from blockelim.support.constants import ALWAYS, NEVER
from blockelim.support.literals import positive


def weigh_any(shape: Shape, found: Found) -> Verdict | None:
    return weigh(shape, found, is_meant=True)


def weigh(shape: Shape, found: Found, is_meant: bool = False) -> Verdict | None:
    before, verdict = found.budget.steps, None
    steps = found.steps_for(len(shape.clauses), found.lost_on_weights)
    diagrams = Diagrams(found.budget, before + steps)
    try:
        if may_be_adders(shape):
            from blockelim.simplification.constraints.finding.equations import as_sum

            verdict = as_sum(shape, diagrams)
        else:
            for stronger in as_diagrams(shape, diagrams, is_meant):
                verdict = stronger
    except (TooLargeError, RecursionError):
        found.meter.is_cut_short = True
    if verdict is None or found.budget.steps > before + steps:
        found.lost_on_weights += found.budget.steps - before
    return verdict


def as_diagrams(shape: Shape, diagrams: Diagrams, is_meant: bool) -> Iterator[Verdict]:
    """Ever stronger ones.

    An input with one sign in the block is taken with the other, with which it uses up room.
    """
    literals = set(chain.from_iterable(shape.clauses))
    plain = map(positive, range(1, shape.inputs + 1))
    inputs = [literal ^ (literal ^ 1 not in literals) for literal in plain]
    is_antitone = literals.isdisjoint(inputs)
    if not is_antitone and not is_meant:
        return
    auxiliaries = set(range(shape.inputs + 1, shape.variables + 1))
    attempts = Projection(diagrams, shape.clauses, auxiliaries).attempts(not is_meant)
    allowed = ALWAYS
    for edge, is_exact in attempts:
        allowed, inputs = diagrams.conjoin(allowed, edge), diagrams.from_the_top(inputs)
        if allowed not in (ALWAYS, NEVER):
            yield Verdict(inputs, Diagram(diagrams, allowed, inputs, is_antitone), True, is_exact)


def may_be_adders(shape: Shape) -> bool:
    """A full adder has two variables, and eight clauses on four variables for its sum."""
    guards = len(set(shape.clauses[0]).intersection(*shape.clauses))
    long = [clause for clause in shape.clauses if len(clause) == 4 + guards]
    sets = Counter(frozenset(literal >> 1 for literal in clause) for clause in long)
    sums, auxiliaries = sum(count >= 8 for count in sets.values()), shape.variables - shape.inputs
    return auxiliaries < 4 * sums < 3 * auxiliaries and 11 * sums < len(shape.clauses)
