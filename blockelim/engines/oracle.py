"""PySAT's MiniSat, working within the budget of a check. Imported only on first use."""

from collections.abc import Hashable, Iterable, Iterator

from pysat.solvers import Minisat22

from blockelim.support.budget import Budget
from blockelim.support.constants import FAILS, HOLDS, UNDECIDED
from blockelim.support.literals import is_negative, variable_of

STEPS_PER_CLAUSE = 20
STEPS_PER_CONFLICT = 100
# A call returns after this many conflicts or propagations, for Ctrl-C and the time limit.
CONFLICTS_PER_CALL = 2_000
PROPAGATIONS_PER_CALL = 500_000


class Oracle:
    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.solver = Minisat22()
        self.variables: dict[Hashable, int] = {}
        self.steps_counted = 0

    def variable(self, key: Hashable) -> int:
        return self.variables.setdefault(key, len(self.variables) + 1)

    def literal(self, literal: int) -> int:
        """The solver's number for a literal of the formula."""
        variable = self.variable(variable_of(literal))
        return -variable if is_negative(literal) else variable

    def add(self, clauses: Iterable[list[int]]) -> None:
        """Add clauses while the budget lasts. Once it is out, `solve` gives no answer."""
        for clause in clauses:
            if self.budget.spend(STEPS_PER_CLAUSE + len(clause)):
                break
            self.solver.add_clause(clause)

    def solve(self) -> int:
        """`HOLDS` if the clauses are satisfiable."""
        while not self.budget.spend(len(self.variables)):
            steps_left = self.budget.limit - self.budget.steps
            self.solver.conf_budget(min(CONFLICTS_PER_CALL, steps_left // STEPS_PER_CONFLICT + 1))
            self.solver.prop_budget(PROPAGATIONS_PER_CALL)
            # Without `expect_interrupt`, PySAT takes over SIGINT and jumps out of the solver.
            satisfiable = self.solver.solve_limited(expect_interrupt=True)
            statistics = self.solver.accum_stats()
            steps = STEPS_PER_CONFLICT * statistics["conflicts"] + statistics["propagations"]
            self.budget.spend(steps - self.steps_counted)
            self.steps_counted = steps
            if satisfiable is not None:
                return HOLDS if satisfiable else FAILS
            self.budget.pulse()
        return UNDECIDED

    def model(self) -> set[int]:
        return set(self.solver.get_model())


def solve_for_blocking_set(
    candidates: list[int], partners: list[list[int]], k: int, budget: Budget
) -> tuple[int, list[int]]:
    """Make from 1 to k candidates true so that every partner is."""
    oracle = Oracle(budget)
    flips = [oracle.literal(literal) for literal in candidates]
    oracle.add([flips])
    oracle.add([oracle.literal(literal) for literal in partner] for partner in partners)
    if k < len(flips):
        oracle.add(at_most(k, flips, oracle))
    verdict = oracle.solve()
    model = oracle.model() if verdict == HOLDS else set()
    return verdict, [literal for literal in candidates if oracle.literal(literal) in model]


def at_most(k: int, literals: list[int], oracle: Oracle) -> Iterator[list[int]]:
    """A sequential counter: variable `(i, j)` says that over j of the first i + 1 are true."""
    for i, literal in enumerate(literals):
        yield [-literal, oracle.variable((i, 0))]
        for j in range(min(i, k + 1)):
            before = oracle.variable((i - 1, j))
            yield [-before, oracle.variable((i, j))]
            yield [-before, -literal, oracle.variable((i, j + 1))]
    yield [-oracle.variable((len(literals) - 1, k))]


class Adversary(Oracle):
    """Looks for external values under which each blocking set breaks a partner."""

    def __init__(self, budget: Budget) -> None:
        super().__init__(budget)
        self.selectors: dict[int, int] = {}
        self.sets: list[list[int]] = []

    def add_set(self, guards: dict[int, list[int]]) -> None:
        """Demand that one of these guards, given by partner, is false."""
        for partner, guard in guards.items():
            if partner not in self.selectors:
                selector = self.selectors[partner] = self.variable(("partner", partner))
                self.add([-selector, -self.literal(literal)] for literal in guard)
        self.add([[self.selectors[partner] for partner in guards]])
        self.sets.append(list(guards))

    def broken_partners(self) -> list[int]:
        """One for each set, in the model just found."""
        model = self.model()
        self.budget.spend(sum(map(len, self.sets)))
        return [next(p for p in partners if self.selectors[p] in model) for partners in self.sets]
