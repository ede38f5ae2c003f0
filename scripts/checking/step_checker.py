"""Confirms each step of a run that has no proof, with a solver and from the definitions alone.

It accepts every reason, as the default run does, so it sees the steps that a proof would decline.
"""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count, groupby

from pysat.card import CardEnc
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF
from pysat.solvers import Solver

from blockelim.elimination.options import Options
from blockelim.simplification import log
from blockelim.simplification.log.proof import StepWriter
from blockelim.simplification.running.planning import Plan
from blockelim.store.carried import AT_LEAST, GUARDED, XOR
from blockelim.store.problem import Problem
from blockelim.support.constants import COUNTED, FREE, GUARD
from blockelim.support.vector import Vector

Clause = frozenset[int]
CONFLICTS = 20_000  # for one question; past them a step counts as `undecided`
PROJECTIONS = 30  # values of the kept variables that are tried against a step with a witness


class WrongStepError(AssertionError):
    pass


def negated(literals: Iterable[int]) -> list[int]:
    return [-literal for literal in literals]


class StepChecker(StepWriter):
    def __init__(self, problem: Problem, options: Options) -> None:
        plan = Plan(problem, options)
        original, scope = problem.clauses, plan.scope
        self.last_variable = original.variable_count + plan.spare_variables()
        self.solver, self.undecided = Solver("minisat22"), 0
        self.fresh = count(original.variable_count + 1)
        self.numbers = {variable: variable for variable in range(original.variable_count + 1)}
        variables = range(1, original.variable_count + 1)
        self.levels = defaultdict(int, {v: scope.levels[v] for v in variables})
        self.unfree = {v for v in variables if scope.roles[v] != FREE}
        self.counted = {v for v in variables if scope.roles[v] == COUNTED}
        self.pinned = {v for v in variables if scope.pinned[v]}
        self.selectors: dict[Clause, list[int]] = {}  # one for each copy that is present
        self.soft: list[tuple[list[int], object]] = []
        for place in range(original.count):
            clause = self.named(map(original.literal_of, original.numbers_of(place)))
            if original.is_soft(place):
                self.soft.append((clause, original.weight_of(place)))
            else:
                self.add(frozenset(clause))
        self.lines = self.encode_lines(problem)
        self.solver.append_formula(self.lines)

    def named(self, literals: Iterable[int]) -> list[int]:
        """The solver's literals for the store's."""
        return [self.number_for(item >> 1) * (-1 if item & 1 else 1) for item in literals]

    def number_for(self, variable: int) -> int:
        if variable not in self.numbers:
            self.numbers[variable] = next(self.fresh)
        return self.numbers[variable]

    def encode_lines(self, problem: Problem) -> list[list[int]]:
        def literal_for(number: int) -> int:
            variable = problem.clauses.literal_of(abs(number)) >> 1
            inner = self.number_for(variable if variable > 0 else -abs(number))
            return inner if number > 0 else -inner

        clauses: list[list[int]] = []
        for line in problem.carried:
            literals = list(map(literal_for, line.numbers))
            if line.letter == XOR:
                clauses.append([-(total := next(self.fresh))])
                for literal in literals:
                    old, total = total, next(self.fresh)
                    signs = (1, 1), (1, -1), (-1, 1), (-1, -1)
                    clauses += [[a * old, b * literal, -a * b * total] for a, b in signs]
                clauses.append([total])
            elif line.letter == AT_LEAST:
                clauses += self.at_least(literals, line.bound)
            elif line.letter == GUARDED:
                clauses += [[literals[0], *c] for c in self.at_least(literals[1:], line.bound)]
        return clauses

    def at_least(self, literals: list[int], bound: int) -> list[list[int]]:
        if not 0 < bound <= len(literals):
            return [[]] if bound > 0 else []
        encoding = CardEnc.atleast(literals, bound, top_id=(top := next(self.fresh)))
        self.fresh = count(max(encoding.nv, top) + 1)
        return list(encoding.clauses)

    def add(self, clause: Clause) -> None:
        self.selectors.setdefault(clause, []).append(selector := next(self.fresh))
        self.solver.add_clause([-selector, *clause])

    def remove(self, clause: Clause) -> None:
        self.require(clause in self.selectors, "is not in the formula", clause)
        self.solver.add_clause([-self.selectors[clause].pop()])
        if not self.selectors[clause]:
            del self.selectors[clause]

    def require(self, holds: bool, flaw: str, clause: Clause) -> None:
        if not holds:
            raise WrongStepError(f"{sorted(clause, key=abs)} {flaw}")

    def allows(self, literals: Iterable[int], if_undecided: bool = False) -> bool:
        self.solver.conf_budget(CONFLICTS)
        present = [copies[0] for copies in self.selectors.values()]
        verdict = self.solver.solve_limited([*literals, *present])
        self.undecided += verdict is None
        return if_undecided if verdict is None else verdict

    def either(self, cubes: Iterable[Iterable[int]]) -> int:
        """A literal that makes all of one of the cubes true."""
        choices = [(next(self.fresh), cube) for cube in cubes]
        self.solver.append_formula([[-choice, n] for choice, cube in choices for n in cube])
        self.solver.add_clause([-(switch := next(self.fresh)), *(choice for choice, _ in choices)])
        return switch

    def read(self, step: int, clause: Vector, witness: Vector) -> int:
        literals = self.named(clause.to_list())
        members = frozenset(literals)
        if step in (log.DROP_IMPLIED, log.DROP_WITH_WITNESS):
            self.remove(members)
        if step in (log.ADD_IMPLIED, log.DROP_IMPLIED):
            if self.allows(negated(members)):  # only the definition of a lemma's variable may
                is_of_lemma = bool(literals) and clause.to_list()[0] >> 1 > self.last_variable
                self.require(is_of_lemma, "is not implied", members)
                self.check_repair(members, [(literals[:1], [])])
        elif step == log.DEFINE:
            self.check_repair(members, [(literals[:1], [])])
        elif step == log.DROP_WITH_WITNESS:
            self.check_repair(members, self.repairs_in(witness.to_list()))
        elif step == log.ADD_WITH_WITNESS:
            self.check_that_models_remain(members)
        elif step == log.REDUCE:
            self.check_reduction(members, self.named(witness.to_list()[1:])[0])
        elif step == log.FORGET:
            self.check_that_it_is_defined(literals[0])
        if step not in (log.DROP_IMPLIED, log.DROP_WITH_WITNESS, log.FORGET):
            self.add(members)
        return 0

    def repairs_in(self, witness: list[int]) -> list[tuple[list[int], list[list[int]]]]:
        """Each set of literals that may be made true, with its guards."""
        repairs: list[tuple[list[int], list[list[int]]]] = []
        for is_mark, items in groupby(witness, lambda item: item < 0):
            if is_mark:
                *_, mark = items
            elif mark == GUARD:
                repairs[-1][1].append(self.named(items))
            else:
                repairs.append((self.named(items), []))
        return repairs

    def check_repair(
        self, clause: Clause, repairs: list[tuple[list[int], list[list[int]]]]
    ) -> None:
        """Wherever the clause is false, some repair has its guards true, and breaks nothing."""
        unguarded = [self.either(map(negated, guards)) for _, guards in repairs]
        self.require(not self.allows([*negated(clause), *unguarded]), "lacks a repair", clause)
        for flipped, guards in repairs:
            self.require(not clause.isdisjoint(flipped), "is not repaired", clause)
            self.require(self.unfree.isdisjoint(map(abs, flipped)), "flips what is kept", clause)
            level, falsified = self.levels[abs(flipped[0])], set(negated(flipped))
            broken = (
                [-n for n in partner - falsified if self.levels[abs(n)] <= level]
                for partner in self.selectors
                if not partner.isdisjoint(falsified) and partner.isdisjoint(flipped)
            )
            before = [-n for n in clause if self.levels[abs(n)] <= level]
            before += [self.either([n] for n in guard) for guard in guards]
            self.require(not self.allows([*before, self.either(broken)]), "breaks another", clause)

    def check_that_models_remain(self, clause: Clause) -> None:
        """With the same values for the pinned and counted variables, and at no higher cost."""
        kept, is_new = self.pinned | self.counted, next(self.fresh)
        is_true = self.either([n] for n in clause)
        for _ in range(PROJECTIONS):
            if not self.allows([is_new, *negated(clause)]):
                return
            values = [n for n in self.solver.get_model() if abs(n) in kept]
            self.require(self.allows([is_true, *values], True), "loses the last model", clause)
            if self.soft:
                units = [[n] for n in values]
                is_as_cheap = self.optimum_with([*units, list(clause)]) == self.optimum_with(units)
                self.require(is_as_cheap, "raises the optimum", clause)
            self.solver.add_clause([-is_new, *negated(values)])

    def optimum_with(self, more: list[list[int]]) -> object:
        formula = WCNF()
        formula.extend([*map(list, self.selectors), *self.lines, *more])
        for clause, weight in self.soft:
            if clause and weight:
                formula.append(clause, weight)
        with RC2(formula) as search:
            search.compute()
            return search.cost

    def check_reduction(self, clause: Clause, literal: int) -> None:
        level, others = self.levels[abs(literal)], [self.levels[abs(n)] for n in clause]
        is_innermost = all(other < level for other in others if other % 2 == 0)
        self.require(level % 2 == 1 and is_innermost, "is no reduction", clause)
        self.remove(clause | {literal})

    def check_that_it_is_defined(self, variable: int) -> None:
        """Two models that agree on the other kept variables agree on it (Padoa)."""
        self.unfree.remove(variable)
        self.counted.remove(variable)
        shift = next(self.fresh)

        def twin(literal: int) -> int:
            if abs(literal) in self.unfree:
                return literal
            return literal + shift if literal > 0 else literal - shift

        clauses = [*map(list, self.selectors), *self.lines]
        with Solver("minisat22", [*clauses, *([*map(twin, c)] for c in clauses)]) as twins:
            is_defined = not twins.solve([variable, twin(-variable)])
        self.require(is_defined, "is not defined", frozenset([variable]))
