"""Gathers the clauses of some auxiliary variables, and has them judged.

Such a *block* is written in variables of its own, the inputs first. That is its *shape*, and a
file has few shapes, each of which is judged once.
"""

from bisect import bisect_left
from collections.abc import Callable

from blockelim.simplification.constraints.constraint import Constraint, Linear
from blockelim.simplification.constraints.finding.found import Found
from blockelim.simplification.constraints.finding.judge import Shape, Verdict, judge
from blockelim.simplification.constraints.finding.weighing import weigh, weigh_any
from blockelim.support.buffers import ints
from blockelim.support.constants import FREE, OBJECT_STEPS
from blockelim.support.literals import is_negative, positive, variable_of
from blockelim.support.vector import Vector

Judge = Callable[[Shape, Found], Verdict | None]
MOST_INPUTS = 10_000  # each is a call on the stack
MOST_DENSITY = 48  # clauses for each variable; a denser block has no diagram within reach
LEAST_WEIGHTED_INPUTS = 6  # a solver copes with fewer, and circuits have many such blocks
MOST_ELIMINATED_INPUTS = 48  # of a weighted sum that is not Horn; wider ones never finish
UNNUMBERED = 1  # an auxiliary variable


class Blocks:
    def __init__(self, found: Found) -> None:
        self.found, self.store, self.limits = found, found.store, found.limits
        self.verdicts: dict[tuple[Shape, Judge], Verdict | None] = {}
        self.local = ints(self.store.variable_count + 1, sparse=True)  # of each positive literal
        self.names = Vector()  # the literal behind each variable of the shape, from 1

    def accept(self, auxiliaries: Vector, may_be_weighted: bool) -> bool:
        """Add their block to what is found, if it implies a constraint."""
        first_step = self.found.budget.steps
        clauses = self.clauses_of(auxiliaries)
        inputs = self.number_variables(clauses, auxiliaries)
        is_found = False
        if 2 < inputs <= MOST_INPUTS and len(clauses) <= MOST_DENSITY * self.names.size:
            own = tuple([self.in_shape(clause) for clause in clauses])
            shape = Shape(inputs, self.names.size, own)
            verdict = self.accept_cardinality(shape, clauses)
            is_found = verdict is not None
            if (verdict and not verdict.is_exact) or (may_be_weighted and not verdict):
                is_found |= self.accept_weighted(shape, clauses) is not None
        if is_found:
            reward = self.limits.constraint_reward * (len(clauses) + self.names.size)
            self.found.meter.grant(self.found.budget.steps - first_step + reward)
        while self.names.size > 0:
            self.local[variable_of(self.names.pop())] = 0
        return is_found

    def accept_cardinality(self, shape: Shape, clauses: list[int]) -> Verdict | None:
        # No encoding needs more variables than a sorting network with padding does.
        if shape.variables > 3 * shape.inputs * shape.inputs:
            return None
        verdict = self.verdict_on(shape, judge)
        if verdict is not None and not verdict.is_implied:
            assert isinstance(verdict.meaning, Linear)
            more = self.clauses_of_inputs(self.named(verdict.inputs), verdict.meaning.most + 1)
            clauses, verdict = clauses + more, self.verdict_on(self.extended(shape, more), judge)
        return self.add(verdict, clauses, shape.inputs)

    def accept_weighted(self, shape: Shape, clauses: list[int]) -> Verdict | None:
        if not LEAST_WEIGHTED_INPUTS <= shape.inputs <= 2 * (shape.variables - shape.inputs):
            return None
        more = self.clauses_between(clauses, shape.inputs)
        decide = weigh_any if self.is_surely_meant(shape) else weigh
        verdict = self.verdict_on(self.extended(shape, more), decide)
        return self.add(verdict, clauses + more, shape.inputs)

    def is_surely_meant(self, shape: Shape) -> bool:
        """Its inputs are known to be inputs, and it is not just the rest of the formula."""
        for position in range(shape.inputs):
            if not self.found.is_input[variable_of(self.names.items[position])]:
                return False
        is_narrow = shape.inputs <= min(MOST_ELIMINATED_INPUTS, shape.variables // 3)
        return is_narrow and 2 * len(shape.clauses) < self.store.count

    def extended(self, shape: Shape, clauses: list[int]) -> Shape:
        sets = {tuple(sorted(self.in_shape(clause))) for clause in clauses}
        return Shape(shape.inputs, shape.variables, shape.clauses + tuple(sorted(sets)))

    def verdict_on(self, shape: Shape, decide: Judge) -> Verdict | None:
        key = shape, decide
        if key not in self.verdicts:
            self.verdicts[key] = decide(shape, self.found)
        return self.verdicts[key]

    def clauses_of(self, auxiliaries: Vector) -> list[int]:
        """In the order of the file. There are none if they are too many."""
        store, lists, occurrences = self.store, self.store.occurrences, 0
        for position in range(auxiliaries.size):
            occurrences += store.occurrences_of(auxiliaries.items[position])
        if occurrences > self.limits.largest_block:
            return []
        if self.found.budget.spend_freely(OBJECT_STEPS * occurrences):
            return []
        clauses = set()
        for position in range(auxiliaries.size):
            for sign in range(2):
                literal = positive(auxiliaries.items[position]) + sign
                store.purge(literal)
                for slot in range(lists.begin[literal], lists.end[literal]):
                    clauses.add(lists.clauses[slot])
        return sorted(clauses)

    def number_variables(self, clauses: list[int], auxiliaries: Vector) -> int:
        """Returns the number of inputs. Each has the sign with which it is in a bound already."""
        for position in range(auxiliaries.size):
            self.local[auxiliaries.items[position]] = UNNUMBERED
        self.number_those_with(0, clauses)
        inputs = self.names.size
        self.number_those_with(UNNUMBERED, clauses)
        for position in range(auxiliaries.size):  # some are in no clause
            if self.local[auxiliaries.items[position]] == UNNUMBERED:
                self.local[auxiliaries.items[position]] = 0
        return inputs

    def number_those_with(self, mark: int, clauses: list[int]) -> None:
        is_bounded = self.found.is_bounded
        for clause in clauses:
            for position in range(clause, clause + self.store.sizes[clause]):
                literal = positive(variable_of(self.store.literals[position]))
                if self.local[variable_of(literal)] == mark:
                    self.number(literal ^ (is_bounded[literal ^ 1] > is_bounded[literal]))

    def number(self, literal: int) -> None:
        self.names.push(literal)
        self.local[variable_of(literal)] = positive(self.names.size) + is_negative(literal)

    def named(self, literals: list[int]) -> list[int]:
        return [self.names.items[variable_of(item) - 1] ^ is_negative(item) for item in literals]

    def in_shape(self, clause: int) -> tuple[int, ...]:
        literals = []
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            literals.append(self.local[variable_of(literal)] ^ is_negative(literal))
        self.found.budget.steps += len(literals)
        return tuple(literals)

    def clauses_of_inputs(self, literals: list[int], size: int) -> list[int]:
        """Those that forbid so many of the literals. An encoder writes some with no auxiliary."""
        store, lists = self.store, self.store.occurrences
        negations, clauses = {literal ^ 1 for literal in literals}, []
        for literal in literals:
            store.purge(literal ^ 1)
            self.found.budget.steps += size * store.counts[literal ^ 1]
            for slot in range(lists.begin[literal ^ 1], lists.end[literal ^ 1]):
                clause = lists.clauses[slot]
                if store.sizes[clause] == size and store.literals[clause] == literal ^ 1:
                    if self.is_among(clause, negations):
                        clauses.append(clause)
        return clauses

    def is_among(self, clause: int, literals: set[int]) -> bool:
        for position in range(clause, clause + self.store.sizes[clause]):
            if self.store.literals[position] not in literals:
                return False
        return True

    def clauses_between(self, clauses: list[int], inputs: int) -> list[int]:
        """Those of inputs alone that an encoder has written in the midst of the block."""
        store, between, age = self.store, [], 0
        for place in range(1, len(clauses)):
            if store.clauses.items[age] != clauses[place - 1]:
                age = bisect_left(store.clauses.items, clauses[place - 1], age, store.clauses.size)
            run, last = [], clauses[place]
            age += 1
            while (clause := store.clauses.items[age]) != last and self.has_only(clause, inputs):
                if store.sizes[clause] > 0:
                    run.append(clause)
                age += 1
            if clause == last:
                between += run
            else:
                age -= 1
        return between

    def has_only(self, clause: int, inputs: int) -> bool:
        self.found.budget.steps += 1 + self.store.sizes[clause]
        for position in range(clause, clause + self.store.sizes[clause]):
            local = self.local[variable_of(self.store.literals[position])]
            if not 0 < variable_of(local) <= inputs:
                return False
        return True

    def add(self, verdict: Verdict | None, clauses: list[int], inputs: int) -> Verdict | None:
        if verdict is None or not verdict.is_implied:
            return None
        editor, auxiliaries = self.found.editor, []
        is_equal = verdict.is_exact and not editor.quantified
        for position in range(inputs, self.names.size):
            variable = variable_of(self.names.items[position])
            auxiliaries.append(variable)
            is_equal = is_equal and editor.roles[variable] == FREE
        literals = self.named(verdict.inputs)
        self.found.add(Constraint(literals, verdict.meaning, clauses, auxiliaries, is_equal), True)
        return verdict
