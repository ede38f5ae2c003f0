"""The diagram of what a block allows its inputs to be.

Most blocks are Horn up to the signs of their auxiliary variables. Each of those then has a
*least value*, a function of the inputs, and nothing need be quantified. Of any other block, the
auxiliary variables are eliminated one by one.

The inputs get their levels as the search meets them, which keeps those of one part together.
With a `Justifier`, the result is also derived as a unit.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heapify, heappop, heappush
from itertools import chain, combinations

from blockelim.simplification.constraints.diagrams import Diagrams
from blockelim.simplification.constraints.justifier import Justifier
from blockelim.simplification.search.solver import Solver
from blockelim.support.constants import ALWAYS, NEVER, SAT, TRUE
from blockelim.support.literals import is_negative, positive, variable_of

Clause = Sequence[int]
LITERAL_STEPS = 40  # for one that is an object


class Projection:
    def __init__(
        self,
        diagrams: Diagrams,
        clauses: Sequence[Clause],
        auxiliaries: set[int],
        justifier: Justifier | None = None,
    ) -> None:
        self.diagrams, self.clauses, self.auxiliaries = diagrams, clauses, auxiliaries
        self.justifier = justifier
        self.values: dict[int, int] = {}  # by head: when its clauses force it

    def attempts(self, only_if_horn: bool = False) -> Iterator[tuple[int, bool]]:
        """Diagrams that the block implies, until one is exact."""
        choices = self.likely_heads()
        if len(choices) > 1 and only_if_horn:
            return
        if len(choices) > 1:  # the search will meet only some of the inputs
            for literal in chain.from_iterable(self.clauses):
                if variable_of(literal) not in self.auxiliaries:
                    self.diagrams.edge_of(literal)
        for heads in choices:
            allowed, is_exact = self.by_least_values(heads)
            yield allowed, is_exact
            if is_exact:
                return
        yield self.by_elimination(), True

    def likely_heads(self) -> list[set[int]]:
        """A literal of each auxiliary variable, if possible so that no clause has two."""
        numbers = {variable: number for number, variable in enumerate(self.auxiliaries, 1)}
        budget = self.diagrams.own_budget()
        solver = Solver(len(numbers), budget)
        for _ in numbers:
            solver.new_variable()
        for clause in self.clauses:
            inner = [literal for literal in clause if variable_of(literal) in numbers]
            self.diagrams.spend(LITERAL_STEPS * (len(clause) + len(inner) * len(inner)))
            for pair in combinations(inner, 2):
                solver.draft.size = 0
                for literal in pair:
                    solver.draft.push(
                        positive(numbers[variable_of(literal)]) + is_negative(literal)
                    )
                solver.add_draft()
        answer = solver.solve(len(numbers))
        self.diagrams.spend(budget.steps)
        if answer != SAT:
            return [{positive(variable) + sign for variable in numbers} for sign in (0, 1)]
        heads = set()
        for variable, number in numbers.items():
            heads.add(positive(variable) + (solver.assignment.values[positive(number)] == TRUE))
        return [heads]

    def by_least_values(self, heads: set[int]) -> tuple[int, bool]:
        """A clause with several heads is left out. If it holds anyway, the result is exact."""
        rules, limits, others = defaultdict(list), [], []
        for clause in self.clauses:
            own = [literal for literal in clause if literal in heads]
            if not own:
                limits.append(clause)
            elif len(own) == 1:
                rules[own[0]].append(clause)
            else:
                others.append(clause)
        order = self.needed_heads(limits + others, rules, heads)
        self.values = dict.fromkeys(order, NEVER)
        self.give_levels([clause for head in order for clause in rules[head]])
        while self.raise_values(order, rules):
            order.reverse()
        allowed = self.conjoin_all([self.denial(clause) for clause in limits])
        for clause in others:
            holds = self.falsity([literal for literal in clause if literal not in heads]) ^ 1
            for head in heads.intersection(clause):
                holds = self.diagrams.disjoin(holds, self.values.get(head, ALWAYS))
            if not self.diagrams.implies(allowed, holds):
                return allowed, False
        return allowed, True

    def give_levels(self, rules: list[Clause]) -> None:
        """Inputs that share rules stay together, as the values of an integer must."""
        mates, met = defaultdict(list), []
        for clause in rules:
            inputs = [item for item in clause if variable_of(item) not in self.auxiliaries]
            met += inputs
            for literal in inputs:
                mates[literal].append(inputs)
        for origin in met:
            group = [origin]
            for literal in group:
                for inputs in mates.pop(literal, ()):
                    self.diagrams.edge_of(literal)
                    group += inputs

    def needed_heads(
        self, clauses: list[Clause], rules: dict[int, list[Clause]], heads: set[int]
    ) -> list[int]:
        """Those that the clauses depend on, each after its own. The others can all be true."""
        order, seen = [], set()
        stack = [(literal ^ 1, False) for clause in clauses for literal in clause]
        while stack:
            head, is_finished = stack.pop()
            if is_finished:
                order.append(head)
            elif head in heads and head not in seen:
                seen.add(head)
                stack.append((head, True))
                stack += [(literal ^ 1, False) for clause in rules[head] for literal in clause]
        return order

    def raise_values(self, order: list[int], rules: dict[int, list[Clause]]) -> bool:
        has_raised = False
        for head in order:
            for clause in rules[head]:
                old = self.values[head]
                body = self.falsity([literal for literal in clause if literal != head])
                new = self.diagrams.disjoin(old, body)
                if new != old:
                    self.values[head], has_raised = new, True
                    if self.justifier is not None:
                        self.justifier.tautology(new ^ 1, old, body)
                        self.justifier.derive([body ^ 1], [head])
                        self.justifier.derive([new ^ 1], [head])
        return has_raised

    def falsity(self, literals: Clause) -> int:
        """When they are all false, the auxiliary ones by their least values."""
        self.diagrams.spend(LITERAL_STEPS * (1 + len(literals)))
        whole = ALWAYS
        for literal in literals:
            is_forced = literal ^ 1 in self.values
            part = self.values[literal ^ 1] if is_forced else self.diagrams.edge_of(literal ^ 1)
            before, whole = whole, self.diagrams.conjoin(whole, part)
            if self.justifier is not None:
                self.justifier.tautology(whole ^ 1, before, NEVER)
                self.justifier.tautology(whole ^ 1, part, NEVER)
        return whole

    def denial(self, clause: Clause) -> int:
        edge = self.falsity(clause) ^ 1
        if self.justifier is not None:
            self.justifier.derive([edge], [])
        return edge

    def conjoin_all(self, edges: list[int]) -> int:
        whole = ALWAYS
        for _, edge in sorted([(self.diagrams.level_of(edge), edge) for edge in edges]):
            before, whole = whole, self.diagrams.conjoin(whole, edge)
            if self.justifier is not None:
                self.justifier.conclude(before, edge, whole)
        return whole

    def by_elimination(self) -> int:
        """The next variable to go has the highest level, so it is at the top of its diagrams."""
        diagrams, self.values = self.diagrams, {}
        order = self.elimination_order()
        levels = [diagrams.level_of(diagrams.edge_of(positive(item))) for item in reversed(order)]
        buckets = defaultdict(list)
        for clause in self.clauses:
            edge = self.denial(clause)
            buckets[diagrams.level_of(edge)].append(edge)
        for level in reversed(levels):
            whole = self.conjoin_all(buckets.pop(level, []))
            low, high = (
                diagrams.cofactor(whole, level, False),
                diagrams.cofactor(whole, level, True),
            )
            edge = diagrams.disjoin(low, high)
            if self.justifier is not None:
                self.justifier.conclude(whole, ALWAYS, edge)
            buckets[diagrams.level_of(edge)].append(edge)
        return self.conjoin_all([edge for bucket in buckets.values() for edge in bucket])

    def elimination_order(self) -> list[int]:
        """Always one with the fewest neighbours, which then become each other's."""
        neighbours: dict[int, set[int]] = {variable: set() for variable in self.auxiliaries}
        for clause in self.clauses:
            inner = self.auxiliaries.intersection([variable_of(literal) for literal in clause])
            for variable in inner:
                neighbours[variable] |= inner
        queue, order = [(len(near), variable) for variable, near in neighbours.items()], []
        heapify(queue)
        while queue:
            count, variable = heappop(queue)
            if variable in neighbours and count == len(neighbours[variable]):
                near = neighbours.pop(variable) - {variable}
                order.append(variable)
                self.diagrams.spend(LITERAL_STEPS * (1 + len(near)) + len(near) * len(near))
                for other in near:
                    neighbours[other] = (neighbours[other] | near) - {variable}
                    heappush(queue, (len(neighbours[other]), other))
        return order
