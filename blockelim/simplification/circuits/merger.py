"""Proves literals equal from a few clauses, and keeps the classes that this gives.

A merge adds two binary clauses or a unit, and leaves the rewriting to `equivalences` and
`units`. Until then, a clause is read through the representatives of its literals. Variable 0
is the constant: its literal `ALWAYS` is true.
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.search.prover import Prover
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import ALWAYS, NONE, UNDECIDED, UNSAT
from blockelim.support.literals import is_negative, variable_of


class Merger:
    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.store = editor.store
        self.prover = Prover(editor)
        self.solver = self.prover.solver
        self.parents = ints(self.store.variable_count + 1, sparse=True)  # a literal, from 1
        self.marks = flags(2 * self.store.variable_count + 2, sparse=True)

    def representative(self, literal: int) -> int:
        """Each step on the way skips a link, so that chains stay short."""
        while (parent := self.parents[variable_of(literal)] - 1) != NONE:
            if (grandparent := self.parents[variable_of(parent)] - 1) != NONE:
                self.parents[variable_of(literal)] = (grandparent ^ is_negative(parent)) + 1
            literal = parent ^ is_negative(literal)
        return literal

    def is_merged(self, variable: int) -> bool:
        return self.parents[variable] != 0

    def load_clause(self, clause: int) -> None:
        """Add it to the prover's window."""
        draft = self.solver.draft
        draft.size = 0
        is_true = has_shrunk = 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.representative(self.store.literals[position])
            if variable_of(literal) == 0:
                is_true |= literal == ALWAYS
                continue
            inner = self.prover.inner(literal)
            is_true |= self.marks[inner ^ 1]
            has_shrunk |= self.marks[inner]
            if not self.marks[inner]:
                self.marks[inner] = 1
                draft.push(inner)
        for position in range(draft.size):
            self.marks[draft.items[position]] = 0
        if not is_true:
            if has_shrunk:  # with two equal literals, the formula's clause would not propagate
                self.solver.note_draft_as_lemma()
            self.solver.add_draft()

    def tell_apart(self, literal: int, kept: int, most_conflicts: int) -> int:
        """Look for a model in which two representatives differ. If none, merge them."""
        if variable_of(kept) == 0:
            verdict = self.prover.falsify(literal ^ kept, literal ^ kept, most_conflicts)
        else:
            verdict = self.prover.falsify(literal ^ 1, kept, most_conflicts)
            if verdict == UNSAT:
                verdict = self.prover.falsify(literal, kept ^ 1, most_conflicts)
        if verdict == UNSAT:
            if not self.prover.has_room_for_lemmas():
                return UNDECIDED
            self.prover.log_lemmas()
            self.merge(literal, kept)
        return verdict

    def merge(self, literal: int, kept: int) -> None:
        if variable_of(kept) == 0:
            self.editor.derive_unit(literal ^ kept)
        elif literal == kept ^ 1:
            self.editor.derive_unit(literal)
            self.editor.refute()
            return
        else:
            self.editor.derive_binary(literal ^ 1, kept)
            self.editor.derive_binary(literal, kept ^ 1)
        self.suppose_equal(literal, kept)

    def suppose_equal(self, literal: int, kept: int) -> None:
        self.parents[variable_of(literal)] = (kept ^ is_negative(literal)) + 1
