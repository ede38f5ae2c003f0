"""Vivification: make the literals of a clause false one by one, and propagate the others.

A literal that turns false by itself is needless. A conflict, or a literal that turns true,
shows that the other clauses imply this one, which then goes, or a part of it, which stays.

Frequent literals go first, and clauses are sorted by them, so that a clause finds most of its
propagation done by the one before. (Piette, Hamadi, Saïs: "Vivifying Propositional Clausal
Formulae".)
"""

from blockelim.simplification.technique import Technique
from blockelim.simplification.trail import Trail
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import ASSUMED, FALSE, LONG_CLAUSE, NONE, TRUE, UNASSIGNED
from blockelim.support.literals import variable_of
from blockelim.support.vector import Vector

VIVIFIED = 1  # the note of a clause that has had its turn


class Vivification(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.sorted = Vector()  # the literals of the clause at hand
        self.heights = Vector()  # where the assumptions stand on the trail
        self.seen = flags(self.store.variable_count + 1)
        self.involved = Vector()
        self.unseen = 0  # the clauses below this age are still to be looked at

    def has_work(self) -> bool:
        return bool(self.store.literal_count <= self.limits.most_vivified)

    def run(self) -> None:
        trail = Trail(self.editor)
        self.meter.start(self.limits.vivification)
        self.heights.size = 0
        self.unseen = self.store.clauses.size
        while self.unseen > 0 and not self.must_stop():
            batch = self.sorted_by(self.sorted_by(self.next_batch(), 1), 0)
            for position in range(batch.size):
                if self.must_stop():
                    break
                self.vivify(trail, batch.items[position])

    def next_batch(self) -> Vector:
        """The newest clauses. The budget may end long before all could be sorted."""
        found, size = Vector(), self.limits.least_batch + (self.store.variable_count >> 3)
        while self.unseen > 0 and found.size < size:
            self.unseen -= 1
            clause = self.store.clauses.items[self.unseen]
            if 2 < self.store.sizes[clause] <= LONG_CLAUSE and self.store.notes[clause] != VIVIFIED:
                found.push(clause)
        return found

    def sort_literals(self, clause: int) -> None:
        literals = self.sorted
        literals.size = 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal, place = self.store.literals[position], literals.size
            literals.push(literal)
            while place > 0 and self.comes_before(literal, literals.items[place - 1]):
                literals.items[place] = literals.items[place - 1]
                place -= 1
            literals.items[place] = literal

    def comes_before(self, one: int, other: int) -> bool:
        surplus = self.store.counts[one] - self.store.counts[other]
        return surplus > 0 or (surplus == 0 and one < other)

    def sorted_by(self, clauses: Vector, rank: int) -> Vector:
        """A stable counting sort by the literal of this rank."""
        starts, keys, result = ints(2 * self.store.variable_count + 3), Vector(), Vector()
        for position in range(clauses.size):
            self.sort_literals(clauses.items[position])
            self.budget.spend(1)
            keys.push(self.sorted.items[rank])
            starts[self.sorted.items[rank] + 1] += 1
            result.push(0)
        for literal in range(1, len(starts)):
            starts[literal] += starts[literal - 1]
        for position in range(clauses.size):
            literal = keys.items[position]
            result.items[starts[literal]] = clauses.items[position]
            starts[literal] += 1
        return result

    def vivify(self, trail: Trail, clause: int) -> None:
        self.store.notes[clause] = VIVIFIED
        self.sort_literals(clause)
        self.keep_shared_assumptions(trail, clause)
        trail.ignored = clause
        conflict = true_literal = NONE
        for position in range(self.sorted.size):
            literal = self.sorted.items[position]
            if trail.values[literal] == TRUE:
                true_literal = literal
                break
            if trail.values[literal] == UNASSIGNED:
                self.heights.push(trail.size)
                if (conflict := trail.assume(literal ^ 1)) != NONE:
                    break
        trail.ignored = NONE
        if true_literal != NONE and trail.reasons[variable_of(true_literal)] == NONE:
            return  # a unit satisfies it
        if true_literal != NONE:
            self.conclude(trail, clause, trail.reasons[variable_of(true_literal)], true_literal)
        elif conflict != NONE:
            self.conclude(trail, clause, conflict, NONE)
        elif self.heights.size < self.sorted.size:
            self.conclude(trail, clause, clause, NONE)
        else:
            self.try_last_literal(trail, clause)

    def try_last_literal(self, trail: Trail, clause: int) -> None:
        """With the others false, the clause makes it true. If that fails, it is needless."""
        last = trail.literals[self.heights.items[self.heights.size - 1]] ^ 1
        self.keep_assumptions(trail, self.heights.size - 1)
        height = trail.size
        trail.assign(last, clause)
        if (conflict := trail.propagate()) != NONE:
            self.conclude(trail, clause, conflict, NONE)
        else:
            trail.backtrack(height)

    def keep_shared_assumptions(self, trail: Trail, clause: int) -> None:
        """Keep those that this clause would make too, unless it has itself propagated."""
        shared = 0
        for position in range(self.sorted.size):
            literal = self.sorted.items[position]
            if shared < self.heights.size:
                if trail.literals[self.heights.items[shared]] == literal ^ 1:
                    shared += 1
                elif trail.values[literal] != FALSE:
                    break
        self.keep_assumptions(trail, shared)
        for position in range(self.sorted.size):
            literal = self.sorted.items[position]
            while trail.values[literal] == TRUE and trail.reasons[variable_of(literal)] == clause:
                if self.heights.size == 0:
                    break
                self.keep_assumptions(trail, self.heights.size - 1)

    def keep_assumptions(self, trail: Trail, count: int) -> None:
        if count < self.heights.size:
            trail.backtrack(self.heights.items[count])
            self.heights.size = count

    def conclude(self, trail: Trail, clause: int, cause: int, true_literal: int) -> None:
        """Keep just the literals that the cause depends on. If that is all, the clause goes."""
        self.draft_assumptions_behind(trail, cause, true_literal)
        if self.draft.size == self.sorted.size:
            self.keep_assumptions(trail, self.heights.size - (true_literal == NONE))
            self.editor.drop(clause)
        else:
            self.keep_assumptions(trail, 0)
            if (shorter := self.editor.replace(clause, self.draft)) != NONE:
                trail.watch(shorter)
                trail.settle()
        self.count_success()

    def draft_assumptions_behind(self, trail: Trail, cause: int, true_literal: int) -> None:
        draft = self.draft
        draft.size = self.involved.size = 0
        if true_literal != NONE:
            draft.push(true_literal)
        self.involve(trail, cause)
        done = 0
        while done < self.involved.size:
            literal = self.involved.items[done]
            done += 1
            if trail.reasons[variable_of(literal)] == ASSUMED:
                draft.push(literal)
            elif trail.reasons[variable_of(literal)] != NONE:
                self.involve(trail, trail.reasons[variable_of(literal)])
        for position in range(self.involved.size):
            self.seen[variable_of(self.involved.items[position])] = 0

    def involve(self, trail: Trail, clause: int) -> None:
        self.budget.steps += self.store.sizes[clause]
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            if trail.values[literal] == FALSE and not self.seen[variable_of(literal)]:
                self.seen[variable_of(literal)] = 1
                self.involved.push(literal)
