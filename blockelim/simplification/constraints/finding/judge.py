"""Decides whether a block implies a bound on its inputs, and whether it says any more.

A solver guesses the bound, and tries it on a few samples. Only a block that passes them is
worth its decision diagram, which decides.
(Reeves, Heule, Bryant: "From Clauses to Klauses".)
"""

from bisect import bisect_left
from typing import NamedTuple

from blockelim.simplification.constraints.constraint import Linear, counting
from blockelim.simplification.constraints.diagram import Diagram
from blockelim.simplification.constraints.diagrams import Diagrams, TooLargeError
from blockelim.simplification.constraints.finding.found import Found
from blockelim.simplification.constraints.projection import Projection
from blockelim.simplification.search.solver import Solver
from blockelim.support.budget import Budget
from blockelim.support.constants import SAT, UNDECIDED
from blockelim.support.hashing import scrambled

SAMPLES = 5  # random orders in which the inputs are made true
MOST_CONFLICTS = 1000  # for each question
SETUP_STEPS = 20_000  # for a solver


class Shape(NamedTuple):
    inputs: int
    variables: int
    clauses: tuple[tuple[int, ...], ...]


class Verdict(NamedTuple):
    """Unless it `is_implied`, the meaning is a guess, which more clauses may make true."""

    inputs: list[int]
    meaning: Linear | Diagram
    is_implied: bool = False
    is_exact: bool = False


def judge(shape: Shape, found: Found) -> Verdict | None:
    first_step = found.budget.steps
    samples, guess = Samples(shape, found), None
    for literals in likely_signs(shape):
        # A block may leave some sets to clauses of inputs alone, so the lowest count is the guess.
        counts = samples.counts_allowed(literals)
        if 0 < min(counts) < shape.inputs - 1:
            if min(counts) == max(counts):
                return confirmed(literals, min(counts), shape, found)
            guess = guess or Verdict(literals, counting(shape.inputs, 0, min(counts)))
    found.lost_on_counts += found.budget.steps - first_step
    return guess


def likely_signs(shape: Shape) -> list[list[int]]:
    """The literals that a bound counts are those that short clauses negate, or all of one sign."""
    weights = [0.0] * (2 * shape.variables + 2)
    for clause in shape.clauses:
        for literal in clause:
            weights[literal] += 1.0 / len(clause)
    plain = list(range(2, 2 * shape.inputs + 2, 2))
    likeliest = [literal ^ (weights[literal] > weights[literal ^ 1]) for literal in plain]
    if not any(weights[literal] for literal in likeliest):
        return [likeliest]
    return [likeliest, plain, [literal ^ 1 for literal in plain]]


class Samples:
    def __init__(self, shape: Shape, found: Found) -> None:
        self.limits, self.budget = found.limits, found.budget
        self.budget.steps += SETUP_STEPS
        # Its own steps, lest the verdict on a shape depend on what a search has left.
        self.own = Budget(None, found.bench.is_time_up, self.limits.steps_per_pulse)
        self.own.allow(found.steps_for(len(shape.clauses), 5 * found.lost_on_counts) // 5)
        self.solver = solver = Solver(shape.variables, self.own)
        for _ in range(shape.variables):
            solver.new_variable()
        for clause in shape.clauses:
            solver.draft.size = 0
            for literal in clause:
                solver.draft.push(literal)
            solver.add_draft()

    def ask(self, literals: list[int]) -> int:
        """Whether they can all be true."""
        self.solver.assumptions.size = 0
        for literal in literals:
            self.solver.assumptions.push(literal)
        if self.own.spend(0):
            return UNDECIDED
        before = self.own.steps
        answer = self.solver.solve(MOST_CONFLICTS)
        self.budget.steps += len(literals) + self.own.steps - before
        return answer

    def counts_allowed(self, literals: list[int]) -> list[int]:
        """How many can be true, taken in their own order and in some random ones."""
        counts = [self.most_true(literals, 0)]
        for seed in range(SAMPLES):
            keys = [scrambled(seed * len(literals) + place) for place in range(len(literals))]
            order = [literal for _, literal in sorted(zip(keys, literals, strict=True))]
            if min(counts) > 0:
                counts.append(self.most_true(order, min(counts)))
        return counts

    def most_true(self, order: list[int], likely: int) -> int:
        """The length of its longest start that can be true. It is 0 if the solver cannot tell."""
        allowed, forbidden, count = 0, len(order) + 1, max(likely, 1)
        while allowed + 1 < forbidden:
            if (answer := self.ask(order[:count])) == UNDECIDED:
                return 0
            if answer == SAT:
                allowed = count
            else:
                forbidden = count
            is_likely = allowed == likely
            count = allowed + 1 if is_likely else min(2 * allowed + 1, (allowed + forbidden) // 2)
        return allowed


def confirmed(literals: list[int], most: int, shape: Shape, found: Found) -> Verdict:
    verdict = Verdict(literals, counting(shape.inputs, 0, most))
    before, size = found.budget.steps, len(shape.clauses) + shape.inputs
    diagrams = Diagrams(found.budget, before + found.steps_for(size, found.lost_on_counts))
    auxiliaries = set(range(shape.inputs + 1, shape.variables + 1))
    try:
        for allowed, is_exact in Projection(diagrams, shape.clauses, auxiliaries).attempts():
            if diagrams.implies(allowed, diagrams.at_most(literals, most)):
                verdict = compared(literals, most, diagrams, allowed, is_exact)
    except (TooLargeError, RecursionError):
        found.lost_on_counts += found.budget.steps - before
        found.meter.is_cut_short = True
    return verdict


def compared(
    literals: list[int], most: int, diagrams: Diagrams, allowed: int, is_exact: bool
) -> Verdict:
    least = bisect_left(
        range(most),
        True,
        key=lambda count: not diagrams.implies(allowed, diagrams.at_most(literals, count) ^ 1),
    )
    between = diagrams.conjoin(
        diagrams.at_most(literals, most), diagrams.at_most(literals, least - 1) ^ 1
    )
    meaning = counting(len(literals), least, most)
    return Verdict(literals, meaning, True, is_exact and allowed == between)
