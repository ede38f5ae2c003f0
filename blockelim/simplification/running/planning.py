"""What a run will do, settled before it touches a clause."""

import sys
from collections.abc import Iterable

from blockelim.elimination.options import Options
from blockelim.kinds.table import KINDS
from blockelim.kinds.wishes import frozen_for, scope_for
from blockelim.notions import table
from blockelim.simplification.limits import Limits
from blockelim.simplification.schedule import INTEGERS, NOTIONS, SCHEDULE, Schedule, parse_switches
from blockelim.store.preserved import Preserved
from blockelim.store.problem import Problem
from blockelim.support.constants import MAX_VARIABLE

# `integers` needs a variable for each value, and rewrites many literals for one.
LITERALS_PER_VALUE, MOST_NEW_VALUES = 24, 100_000


class Plan:
    def __init__(
        self,
        problem: Problem,
        options: Options,
        without: str | Iterable[str] = (),
        proof_format: str | None = None,
        limits: Limits | None = None,
        schedule: Schedule = SCHEDULE,
    ) -> None:
        self.problem, self.options, self.schedule = problem, options, schedule
        self.proof_format = proof_format
        self.limits = limits or Limits(options.level)
        self.off = parse_switches(without)
        self.notions = self.notions_to_run()
        self.frozen = frozen_for(options.preserve, problem, options.frozen)
        self.scope = scope_for(options.preserve, problem, self.frozen, options.follow_projection)
        self.generosity = self.limits.generosity.get(self.scope.preserved, 1)
        sound = [
            spec
            for spec in schedule.specs()
            if self.scope.preserved in spec.preserves and spec.name not in self.off
            if spec is not NOTIONS or self.notions[1:]  # the first is that of tautologies
        ]
        self.unproved = [spec for spec in sound if proof_format not in (None, *spec.proof_formats)]
        self.specs = [spec for spec in sound if spec not in self.unproved]
        # New variables are numbered from here on, clear of any that the user has named.
        self.last_name = max(problem.variable_count, self.frozen[-1][-1] if self.frozen else 0)

    def notions_to_run(self) -> list[table.Entry]:
        """A notion is off if one that it includes is. SUP does the work of SET on its way."""
        entries = [
            entry
            for entry in table.plan(self.options.notions, KINDS[self.problem.kind])
            if not any(step.name in self.off for step in (entry, *entry.covers))
        ]
        return [entry for entry in entries if entry is not table.SET or table.SUP not in entries]

    def is_for_one_call(self) -> bool:
        """Whether OUT goes to a SAT or MaxSAT solver as it is, with nothing added later."""
        is_solved = self.scope.preserved in (Preserved.SATISFIABILITY, Preserved.OPTIMUM)
        is_marked = self.options.follow_projection and self.problem.counting.is_marked
        return is_solved and not is_marked and not self.frozen and not self.problem.carried

    def spare_variables(self, for_values: bool = True) -> int:
        """How many new variables the formula may gain."""
        if not self.is_for_one_call() or not any(spec.adds_variables for spec in self.specs):
            return 0
        clauses, limits = self.problem.clauses, self.limits
        more = clauses.variable_count // limits.variables_per_spare
        if for_values and INTEGERS in self.specs:
            more = max(more, min(clauses.literal_count // LITERALS_PER_VALUE, MOST_NEW_VALUES))
        wanted = limits.spare_variables + more
        return min(wanted, clauses.literal_count, MAX_VARIABLE - self.last_name)

    def most_proof_bytes(self) -> int:
        """IN has at least two bytes for each literal and each clause."""
        if self.proof_format is None:
            return sys.maxsize
        clauses = self.problem.clauses
        least_bytes = 2 * (clauses.literal_count + clauses.count)
        return max(self.limits.proof_growth * least_bytes, self.limits.least_proof_bytes)
