"""Congruence closure: variables with the same clauses over equal inputs are equal.

It needs no gate view, which has to guess directions. Two clauses that differ in one literal each
propose those two. They are merged if all their matching clauses together force that, whatever
gate those are. Then the clauses of the merged variable may propose more. (After Biere, Fazekas,
Fleury, Froleyks: "Clausal Congruence Closure".)
"""

from blockelim.simplification.circuits.matcher import Matcher
from blockelim.simplification.resolution.queue import Queue
from blockelim.simplification.technique import Technique
from blockelim.support.buffers import flags
from blockelim.support.constants import UNSAT
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

UNSEEN, WAITING, SEEN = 0, 1, 2
END = 0
SORTING_STEPS = 10  # for each variable


class Congruence(Technique):
    def run(self) -> None:
        self.meter.start(self.limits.congruence)
        Closure(self).run()


class Closure:
    def __init__(self, technique: Technique) -> None:
        self.technique = technique
        self.store, self.budget = technique.store, technique.budget
        limits = technique.limits
        self.matcher = Matcher(technique.editor, limits)
        self.profit, self.most_rivals = limits.congruence_profit, limits.most_rivals
        self.merger = self.matcher.merger
        self.states = flags(self.store.variable_count + 1)
        self.is_fixed = flags(self.store.variable_count + 1, sparse=True)
        self.waiting, self.clauses = Vector(), Vector()
        self.matches_negation = flags(self.store.variable_count + 1, sparse=True)
        self.visited = 0
        self.table = HashTable(0)  # of one visit: rests of clauses, and what was tried
        self.rivals = Vector()  # linked lists, of pairs: the next place, and a literal

    def run(self) -> None:
        starts, done = self.by_occurrences(), 0
        while not self.technique.must_stop() and (done < self.waiting.size or starts.size > 0):
            if done < self.waiting.size:
                self.visit(self.waiting.items[done])
                done += 1
            elif self.states[starts.items[starts.size - 1]] == UNSEEN:
                self.visit(starts.pop())
            else:
                starts.size -= 1
        if self.technique.applied > 0:
            self.compare_with_negations()

    def compare_with_negations(self) -> None:
        """A miter of one output says that two gates differ, so they share a variable."""
        for variable in range(1, self.store.variable_count + 1):
            if self.matches_negation[variable] and not self.matcher.has_members(variable):
                literal = self.merger.representative(positive(variable))
                if variable_of(literal) == variable:
                    self.compare(literal, literal ^ 1)

    def by_occurrences(self) -> Vector:
        """The most frequent are last, and go first: two circuits share their inputs."""
        queue, variables = Queue(self.store.variable_count), Vector()
        for variable in range(1, self.store.variable_count + 1):
            if count := self.store.occurrences_of(variable):
                queue.push(variable, count)
        self.technique.meter.grant(SORTING_STEPS * queue.size)
        while queue.size > 0 and not self.budget.spend(SORTING_STEPS):
            variables.push(queue.pop())
        return variables

    def visit(self, variable: int) -> None:
        """Look for equal ones among the gates that read it."""
        self.visited, self.states[variable] = variable, SEEN
        if self.merger.representative(positive(variable)) != positive(variable):
            return
        # The table grows if need be. The steps may end long before a hub's clauses do.
        self.table.clear(min(self.matcher.gather(variable, 3, self.clauses), 1 << 16))
        self.rivals.size = 1
        for position in range(self.clauses.size):
            if self.technique.must_stop():
                return
            self.examine(self.clauses.items[position])

    def examine(self, clause: int) -> None:
        whole, others, other = self.matcher.hash_of(clause, 0), 0, 0
        for place in range(clause, clause + self.store.sizes[clause]):
            literal = self.merger.representative(self.store.literals[place])
            if variable_of(literal) != self.visited:
                others, other = others + 1, literal
                self.meet_rivals(literal, scrambled(wrapped(whole - scrambled(literal))))
        if others == 1:
            self.fix_if_forced(other, clause)

    def meet_rivals(self, literal: int, rest: int) -> None:
        rivals, own = self.rivals, self.rivals.size
        rivals.push(END)
        rivals.push(literal)
        place = first = self.table.first_with(rest, own)
        if first != own:
            for _ in range(self.most_rivals):
                if place != END:
                    self.propose(literal, rivals.items[place + 1])
                    place = rivals.items[place]
                    self.budget.steps += 2
            rivals.items[own], rivals.items[first] = rivals.items[first], own

    def propose(self, one: int, other: int) -> None:
        """A gate has each input with both signs of its output, and so both signs must match."""
        literal, kept = self.merger.representative(one), self.merger.representative(other)
        if literal < kept:
            literal, kept = kept, literal
        if literal == kept ^ 1 and self.matcher.has_members(self.visited):
            self.matches_negation[variable_of(literal)] = 1
        if variable_of(literal) == variable_of(kept) or self.table.value_of(key_of(literal, kept)):
            return
        self.table.first_with(key_of(literal, kept), 1)
        if self.table.value_of(key_of(literal ^ 1, kept ^ 1)) or self.matcher.share_a_binary_clause(
            literal ^ 1, kept ^ 1, self.visited
        ):
            self.compare(literal, kept)

    def compare(self, literal: int, kept: int) -> None:
        if self.technique.must_stop():
            return
        steps_before = self.budget.steps
        if self.matcher.merge_if_equal(literal, kept):
            self.technique.count_success()
            self.technique.meter.grant(self.profit * (self.budget.steps - steps_before))
            self.wake(variable_of(self.merger.representative(kept)))

    def wake(self, variable: int) -> None:
        if self.states[variable] != WAITING:
            self.states[variable] = WAITING
            self.waiting.push(variable)

    def fix_if_forced(self, literal: int, clause: int) -> None:
        """Two such clauses are an XOR of equal inputs, which is what refutes a miter."""
        earlier = self.table.first_with(key_of(literal, literal), clause + 1) - 1
        if earlier != clause and not self.is_fixed[variable_of(literal)]:
            self.merger.load_clause(earlier)
            self.merger.load_clause(clause)
            literal = self.merger.representative(literal)
            if self.merger.prover.falsify(literal, literal, 1) == UNSAT:
                self.merger.prover.log_lemmas()
                self.technique.editor.derive_unit(literal)
                self.is_fixed[variable_of(literal)] = 1
                self.technique.count_success()
            self.merger.prover.close_window()


def key_of(one: int, other: int) -> int:
    return scrambled(scrambled(one) ^ other)
