"""Decides what a block says that is no cardinality constraint.

Counters, sorters and diagrams are Horn up to signs, and give each input one sign. Such a block
keeps its diagram. Adders are neither, and are read as equations.
"""

from collections import Counter
from itertools import chain

from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.constraints.diagrams import Diagrams, TooLargeError
from blockelim.simplification.constraints.finding.found import Found
from blockelim.simplification.constraints.finding.judge import Shape, Verdict
from blockelim.simplification.constraints.limits import WEIGHING_STEPS
from blockelim.simplification.constraints.projection import Projection
from blockelim.support.constants import ALWAYS, NEVER
from blockelim.support.literals import positive, variable_of


def weigh(shape: Shape, found: Found) -> Verdict | None:
    before, verdict = found.budget.steps, None
    steps = min(WEIGHING_STEPS * 10**found.limits.level * len(shape.clauses), found.weighing_steps)
    if steps <= 0:
        return None
    diagrams = Diagrams(found.budget, before + steps)
    literals = set(chain.from_iterable(shape.clauses))
    plain = map(positive, range(1, shape.inputs + 1))
    try:
        if not any(literal in literals and literal ^ 1 in literals for literal in plain):
            verdict = as_diagram(shape, literals, diagrams)
        elif may_be_adders(shape):
            from blockelim.simplification.constraints.finding.equations import as_sum

            verdict = as_sum(shape, diagrams)
    except (TooLargeError, RecursionError):
        found.meter.is_cut_short = True
    if verdict is None:
        found.weighing_steps -= 5 * (found.budget.steps - before)
    return verdict


def as_diagram(shape: Shape, literals: set[int], diagrams: Diagrams) -> Verdict | None:
    """Its inputs have the signs with which they use up room."""
    auxiliaries = set(range(shape.inputs + 1, shape.variables + 1))
    allowed = Projection(diagrams, shape.clauses, auxiliaries).if_horn()
    if allowed is None or allowed in (ALWAYS, NEVER):
        return None
    inputs = [literal ^ 1 for literal in sorted(literals) if variable_of(literal) <= shape.inputs]
    inputs = diagrams.from_the_top(inputs)
    return Verdict(inputs, Diagram(diagrams, allowed, inputs), is_implied=True, is_exact=True)


def may_be_adders(shape: Shape) -> bool:
    """A full adder has two variables, eight clauses for its sum, and shorter ones for its carry."""
    sizes, auxiliaries = Counter(map(len, shape.clauses)), shape.variables - shape.inputs
    return auxiliaries < 2 * (sizes[2] + sizes[3]) and 2 * auxiliaries < sizes[4] < 6 * auxiliaries
