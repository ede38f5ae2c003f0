"""Resolves the encoding of an at-most-one into pairs, since a proof must map clauses to clauses.

The pairs follow by unit propagation. The auxiliary variables are then eliminated, which leaves
little: the pairs subsume each resolvent that has two of the inputs.
"""

from collections import defaultdict
from itertools import combinations, product

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.support.constants import OBJECT_STEPS
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import vector_of

Clause = frozenset[int]


def paired_literals(constraint: Constraint, limits: Limits) -> list[int]:
    """Of which at most one is false, if that is what it says; a clause may go with it."""
    inputs, count = constraint.inputs, constraint.cardinality()
    if count is None or len(inputs) > limits.most_paired:
        return []
    if count.most == 1:
        return [literal ^ 1 for literal in inputs]
    return inputs if count.least == len(inputs) - 1 else []


class Unfolding:
    def __init__(self, editor: Editor, limits: Limits, constraint: Constraint) -> None:
        self.editor, self.constraint = editor, constraint
        self.paired = frozenset(paired_literals(constraint, limits))
        self.places: dict[Clause, int] = {}
        self.lists: dict[int, dict[Clause, None]] = defaultdict(dict)  # sets with an order
        store, auxiliaries = editor.store, set(constraint.auxiliaries)
        for place in dict.fromkeys(constraint.clauses):
            clause = frozenset(store.literals[place : place + store.sizes[place]])
            if clause not in self.places:
                self.enter(clause, place)
            elif not auxiliaries.isdisjoint(map(variable_of, clause)):  # others may be shared
                editor.drop(place)

    def run(self) -> bool:
        """Tells whether the encoding is gone. If not, the formula is as sound as ever."""
        if not all(map(self.implies_the_others, self.paired)):
            return False
        for pair in combinations(sorted(self.paired), 2):
            self.derive(frozenset(pair))
        left = set(self.constraint.auxiliaries)
        while left:
            variable = min(left, key=lambda variable: (self.growth_by(variable), variable))
            entries = len(left) + 10 * self.growth_by(variable)
            if self.spend(entries) or self.editor.proof_room < 0:
                return False
            self.eliminate(positive(variable))
            left.remove(variable)
        return True

    def spend(self, entries: int) -> bool:
        return self.editor.budget.spend(OBJECT_STEPS * max(entries, 1))

    def implies_the_others(self, false_one: int) -> bool:
        """By unit propagation in the encoding."""
        queue, true = [false_one ^ 1], {false_one ^ 1}
        for literal in queue:
            for clause in self.lists[literal ^ 1]:
                rest = [other for other in clause if other ^ 1 not in true]
                if len(rest) == 1 and rest[0] not in true:
                    queue.append(rest[0])
                    true.add(rest[0])
        return not self.spend(len(queue)) and self.paired - true == {false_one}

    def growth_by(self, variable: int) -> int:
        plus, minus = len(self.lists[positive(variable)]), len(self.lists[positive(variable) ^ 1])
        return plus * minus - plus - minus

    def eliminate(self, pivot: int) -> None:
        for one, other in product(self.lists[pivot], self.lists[pivot ^ 1]):
            resolvent = (one | other) - {pivot, pivot ^ 1}
            if not any(literal ^ 1 in resolvent for literal in resolvent):
                if len(resolvent & self.paired) < 2 and not self.is_subsumed(resolvent):
                    self.derive(resolvent)
        for literal in (pivot, pivot ^ 1):
            for clause in list(self.lists[literal]):
                self.editor.drop_with_pivot(self.places.pop(clause), literal)
                for member in clause:
                    del self.lists[member][clause]

    def is_subsumed(self, clause: Clause) -> bool:
        """By a binary clause; longer ones are rare."""
        self.spend(len(clause) ** 2)
        return any(frozenset(pair) in self.places for pair in combinations(clause, 2))

    def derive(self, clause: Clause) -> None:
        if clause not in self.places:
            self.spend(10)
            self.enter(clause, self.editor.derive(vector_of(sorted(clause))))

    def enter(self, clause: Clause, place: int) -> None:
        self.places[clause] = place
        for literal in clause:
            self.lists[literal][clause] = None
