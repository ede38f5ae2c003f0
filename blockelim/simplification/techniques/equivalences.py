"""Equivalent literals: each cycle of binary clauses is replaced by one representative.

That is the outermost literal of its class, and a frozen one if there is a choice. Any other
frozen member keeps the two binary clauses that tie it to the representative. (Aspvall, Plass,
Tarjan: "A Linear-Time Algorithm for Testing the Truth of Certain Quantified Boolean Formulas".)
"""

from blockelim.simplification.components import Components
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import FREE
from blockelim.support.literals import binary_tag, is_negative, variable_of
from blockelim.support.vector import Vector


class Equivalences(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.binaries_seen = 0
        self.representatives = ints(0)  # by literal; 0 for one that stays
        self.marks = flags(2 * self.store.variable_count + 2)
        self.replaced = Vector()  # one literal of each variable that goes
        self.ties = Vector()  # two clauses for each of those
        self.clauses = Vector()

    def has_work(self) -> bool:
        return self.binaries_seen < self.editor.binaries_added

    def run(self) -> None:
        components = Components(self.store, self.budget)
        components.search_through_newest(self.editor.binaries_added - self.binaries_seen)
        self.binaries_seen = self.editor.binaries_added
        self.representatives = ints(2 * self.store.variable_count + 2, sparse=True)
        self.replaced.size = self.ties.size = 0
        for number in range(components.starts.size - 1):
            first, end = components.starts.items[number], components.starts.items[number + 1]
            self.choose_representative(components.members, first, end)
        self.substitute()

    def choose_representative(self, members: Vector, first: int, end: int) -> None:
        best = members.items[first]
        for position in range(first + 1, end):
            if self.is_better(members.items[position], best):
                best = members.items[position]
        for position in range(first, end):
            if members.items[position] == best ^ 1:
                self.editor.derive_unit(best)
                self.editor.refute()
                return
        if is_negative(best):
            return  # the class of the negations does the work
        for position in range(first, end):
            literal = members.items[position]
            if literal != best and not self.is_only_tied(literal, best):
                self.representatives[literal], self.representatives[literal ^ 1] = best, best ^ 1
                self.replaced.push(literal)

    def is_better(self, one: int, other: int) -> bool:
        editor = self.editor
        if editor.levels[variable_of(one)] != editor.levels[variable_of(other)]:
            return editor.levels[variable_of(one)] < editor.levels[variable_of(other)]
        if editor.roles[variable_of(one)] != editor.roles[variable_of(other)]:
            return editor.roles[variable_of(one)] > editor.roles[variable_of(other)]
        return one < other

    def is_only_tied(self, literal: int, representative: int) -> bool:
        """Whether an earlier run has left this frozen literal just as this one would."""
        variable = variable_of(literal)
        if self.editor.roles[variable] == FREE or self.editor.may_forget(variable):
            return False
        lists = self.store.occurrences
        for sign in range(2):
            self.store.purge(literal ^ sign)
            if self.store.counts[literal ^ sign] != 1:
                return False
            if lists.tags[lists.begin[literal ^ sign]] != binary_tag(representative ^ sign ^ 1):
                return False
        return True

    def substitute(self) -> None:
        """The ties come first and go last, as they justify all that happens between."""
        editor = self.editor
        for position in range(self.replaced.size):
            literal = self.replaced.items[position]
            self.ties.push(editor.derive_binary(literal, self.representatives[literal] ^ 1))
            self.ties.push(0)
        # Backwards, so that each of these too follows from a neighbour's in one step.
        for position in range(self.replaced.size - 1, -1, -1):
            literal = self.replaced.items[position]
            tie = editor.derive_binary(literal ^ 1, self.representatives[literal])
            self.ties.items[2 * position + 1] = tie
        for position in range(self.ties.size):
            if not editor.is_refuted:
                self.rewrite_all(self.tied_literal(position), self.ties.items[position])
        for position in range(self.ties.size):
            literal = self.tied_literal(position)
            if not editor.is_refuted and editor.forget(variable_of(literal)):
                editor.drop_with_pivot(self.ties.items[position], literal)
        self.applied += self.replaced.size

    def tied_literal(self, position: int) -> int:
        return self.replaced.items[position // 2] ^ (position & 1)

    def rewrite_all(self, literal: int, tie: int) -> None:
        self.store.gather(literal, self.clauses)
        for position in range(self.clauses.size):
            clause = self.clauses.items[position]
            if clause == tie:
                continue
            if self.draft_substituted(clause) and not self.store.has_at_hand(self.draft):
                self.editor.replace(clause, self.draft)
            else:
                self.editor.drop(clause)

    def draft_substituted(self, clause: int) -> bool:
        """Tells whether the draft is a clause, and not a tautology."""
        draft, clashes = self.draft, 0
        draft.size = 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            literal = self.representatives[literal] or literal
            clashes |= self.marks[literal ^ 1]
            if not self.marks[literal]:
                self.marks[literal] = 1
                draft.push(literal)
        for position in range(draft.size):
            self.marks[draft.items[position]] = 0
        return not clashes
