"""Lucky assignments: all variables false, or all true, in order or backwards, with propagation.

A solver tries these before it searches, and a simplified formula may have lost its luck. A
failure costs only the clauses that it has met.
(The "lucky phases" of CaDiCaL and Kissat.)
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.lemmas import Lemmas
from blockelim.simplification.search.probe import Probe
from blockelim.simplification.technique import Technique
from blockelim.store.changing import ChangingClauses
from blockelim.store.preserved import Preserved
from blockelim.support.constants import FLIP, TRUE, UNASSIGNED
from blockelim.support.literals import positive
from blockelim.support.vector import Vector


class Lucky(Technique):
    def has_work(self) -> bool:
        return takes_a_model(self.editor)

    def run(self) -> None:
        probe = Probe(self.editor)
        for is_backwards, sign in ((False, 1), (False, 0), (True, 1), (True, 0)):
            self.meter.start(self.limits.lucky)
            is_whole = self.assign_all(probe, is_backwards, sign)
            if is_whole and settle_by_model(self.editor, probe.values):
                self.applied += 1
                break
            probe.undo(0)

    def in_words(self) -> str:
        return "a simple assignment is a model, and the stack has it" if self.applied else ""

    def assign_all(self, probe: Probe, is_backwards: bool, sign: int) -> bool:
        """A variable whose value fails at once gets the other."""
        last = self.store.variable_count
        for place in range(last):
            literal = positive(last - place if is_backwards else place + 1) + sign
            if probe.values[literal] == UNASSIGNED:
                size = probe.trail.size
                if self.must_stop():
                    return False
                if not probe.assume(literal):
                    probe.undo(size)
                    if not probe.assume(literal ^ 1):
                        return False
        return True


def takes_a_model(editor: Editor) -> bool:
    """Whether one model may stand for the formula. With a frozen variable there are no spares."""
    return editor.spare_variables > 0 and editor.scope.preserved is Preserved.SATISFIABILITY


def settle_by_model(editor: Editor, values: memoryview) -> bool:
    """Remove all clauses, if each has a literal that is `TRUE` in `values`. Tells if it did."""
    if editor.is_refuted or not takes_a_model(editor) or not is_model(editor.store, values):
        return False
    drop_satisfied(editor, values)
    return True


def drop_satisfied(editor: Editor, values: memoryview) -> None:
    """The true literals must be a model of all clauses with their variables.

    The model repairs any clause, but that would repeat it for each. So every clause is made to
    depend on a new variable, the switch, and only a clause that turns it on has the model for
    its witness. That takes linear time, for a checker too. Two clauses turn it on, since
    drat-trim never deletes a unit, and would see a conflict once the switch is off.
    """
    store = editor.store
    switch, witness, draft = positive(editor.new_variable()), Vector(), Vector()
    witness.push(FLIP)
    witness.push(switch)
    for literal in range(2, 2 * store.variable_count + 2):
        if values[literal] == TRUE and store.counts[literal] > 0:
            assert values[literal ^ 1] != TRUE
            witness.push(literal)
    switched, clause_count = Lemmas(editor), store.clauses.size
    true_literal = witness.items[2]
    draft.push(switch)
    draft.push(true_literal ^ 1)
    on_if_true = editor.define(draft)
    draft.items[1] = true_literal
    on_if_false = editor.define(draft)
    for age in range(clause_count - 1, -1, -1):
        clause = store.clauses.items[age]
        if is_satisfied(store, clause, values):
            switched.replace_switched(clause, switch)
    editor.drop_with_witness(on_if_true, witness)
    editor.drop_with_pivot(on_if_false, true_literal)
    draft.size = 0
    draft.push(switch ^ 1)
    switch_off = editor.define(draft)
    switched.drop_all()
    editor.drop_with_pivot(switch_off, switch ^ 1)


def is_model(store: ChangingClauses, values: memoryview) -> bool:
    for age in range(store.clauses.size):
        clause = store.clauses.items[age]
        if store.sizes[clause] > 0 and not is_satisfied(store, clause, values):
            return False
    return True


def is_satisfied(store: ChangingClauses, clause: int, values: memoryview) -> bool:
    for position in range(clause, clause + store.sizes[clause]):
        if values[store.literals[position]] == TRUE:
            return True
    return False
