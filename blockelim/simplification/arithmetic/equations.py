"""Linear equations over variables that are 0 or 1, solved in integers.

A *form* maps variables to coefficients, and variable 0 is the constant 1. Each equation is solved
for a *pivot*, in terms of variables that are no pivots yet. So a form is reduced by replacing the
oldest pivot first, and all values follow from the newest back.
"""

from collections.abc import Iterable
from heapq import heapify, heappop, heappush
from math import gcd

from blockelim.simplification.arithmetic import GATE_STEPS
from blockelim.support.budget import Budget
from blockelim.support.hashing import scrambled
from blockelim.support.literals import is_negative, variable_of

Form = dict[int, int]


def form_of(terms: Iterable[tuple[int, int]]) -> Form:
    """Of literals with their weights."""
    form = {0: 0}
    for literal, weight in terms:
        if is_negative(literal):
            form[0], weight = form[0] + weight, -weight
        form[variable_of(literal)] = form.get(variable_of(literal), 0) + weight
    return {variable: weight for variable, weight in form.items() if weight}


class Equations:
    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.ages: dict[int, int] = {}  # by pivot
        self.solved: list[tuple[int, Form]] = []
        self.odd_terms: list[tuple[int, list[int]]] = []
        self.hashes = {0: 1}

    def reduced(self, form: Form) -> Form | None:
        """An equal form with no pivot, unless the steps run out."""
        form, ages = dict(form), self.ages
        heapify(waiting := [ages[variable] for variable in form if variable in ages])
        while waiting:
            pivot, solution = self.solved[heappop(waiting)]
            if factor := form.pop(pivot):
                if self.budget.spend(GATE_STEPS + 10 * len(solution)):
                    return None
                for variable, weight in solution.items():
                    if variable in ages and variable not in form:
                        heappush(waiting, ages[variable])
                    form[variable] = form.get(variable, 0) + factor * weight
        return {variable: weight for variable, weight in form.items() if weight}

    def add(self, form: Form, pivot: int = 0) -> None:
        """The form is 0. It is solved for this pivot if it can be, or another, or left out."""
        zero = self.reduced(form) or {}
        divisor = gcd(*zero.values())
        units = [n for n, weight in zero.items() if abs(weight) == divisor and n != 0]
        if units:
            pivot = pivot if pivot in units else units[-1]
            factor = -zero.pop(pivot)
            solution = {variable: weight // factor for variable, weight in zero.items()}
            self.ages[pivot] = len(self.solved)
            self.solved.append((pivot, solution))
            self.odd_terms.append((pivot, [n for n, weight in solution.items() if weight & 1]))
            for variable in solution:
                self.hashes[variable] = 2 * scrambled(variable) if variable != 0 else 1

    def parity_hashes(self) -> dict[int, int]:
        """Variables that are equal modulo 2 get one hash, and a negation flips its last bit."""
        hashes = self.hashes
        for pivot, terms in reversed(self.odd_terms):
            total = 0
            for variable in terms:
                total ^= hashes[variable]
            hashes[pivot] = total
        return hashes

    def are_equal(self, one: int, other: int) -> bool:
        """Two literals are if their difference is even. Then that becomes an equation too."""
        difference = self.reduced(form_of([(one, 1), (other, -1)]))
        if difference is None or any(weight & 1 for weight in difference.values()):
            return False
        self.add(difference)
        return True
