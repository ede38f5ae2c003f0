"""The steps that turn tables into nogoods over one literal for each value. All are in DRAT.

An integer first gets those literals, tied to its old variables. Then its tables are replaced,
and at last the old variables go, where no other clause has them.
"""

from collections.abc import Callable
from functools import partial
from itertools import combinations

from blockelim.simplification.editor import Editor
from blockelim.simplification.integers.integer import Integer
from blockelim.simplification.integers.table import Table
from blockelim.simplification.lemmas import Lemmas
from blockelim.simplification.log.reasons import Reason
from blockelim.support.constants import FLIP, FREE, NONE
from blockelim.support.literals import positive, signed_like, variable_of
from blockelim.support.vector import Vector, vector_of

OWN_VARIABLES = 2


class ByLemmas(Reason):
    """The step holds in each case of a table."""

    def __init__(self, editor: Editor, write_lemmas: Callable[[], object]) -> None:
        super().__init__(editor)
        self.write_lemmas = write_lemmas

    def prove(self) -> bool:
        self.write_lemmas()
        return True


class Rewriter:
    def __init__(self, editor: Editor) -> None:
        self.editor, self.store = editor, editor.store
        self.lemmas, self.draft, self.witness = Lemmas(editor), Vector(), Vector()
        self.variables = Vector()  # of the table at hand
        # Clauses that say `switch` have both signs of `spare`, for drat-trim never drops a unit.
        self.switch, self.spare = positive(editor.new_variable()), positive(editor.new_variable())

    def introduce(self, integer: Integer) -> None:
        """Exactly one literal is true, and it implies the old variables."""
        definitions = []
        for value, cube in enumerate(integer.cubes):
            if integer.literals[value] == NONE:
                integer.literals[value] = literal = positive(self.editor.new_variable())
                clauses = [[literal ^ 1, decision] for decision in cube]
                clauses.append([literal, *[decision ^ 1 for decision in cube]])
                definitions += [self.editor.define(vector_of(clause)) for clause in clauses]
        self.derive_some_value(integer)
        for one, other in combinations(integer.literals, 2):
            self.editor.derive_binary(one ^ 1, other ^ 1)
        for variable in integer.old_variables():
            for value, literal in enumerate(integer.literals):
                implied = positive(variable) + 1 - (integer.masks[variable] >> value & 1)
                self.editor.derive_binary(literal ^ 1, implied)
        for clause in definitions:
            self.editor.drop(clause)

    def derive_some_value(self, integer: Integer) -> None:
        for branch in integer.branches:
            clause = dict.fromkeys([*integer.literals, *[decision ^ 1 for decision in branch]])
            if clause.keys().isdisjoint(branch):
                self.lemmas.derive(vector_of(clause))
        self.editor.derive(vector_of(integer.literals))
        self.lemmas.drop_all()

    def replace(self, table: Table) -> None:
        self.variables = vector_of(table.variables)
        self.write_for_proof(partial(self.derive_lemmas, table.cases.lemmas))
        for case in table.cases.nogoods:
            self.draft.size = 0
            for place, integer in enumerate(table.scope):
                self.draft.push(integer.literals[case[place]] ^ 1)
            self.editor.derive(self.draft)
        self.lemmas.drop_all()
        self.drop_clauses(table)

    def write_for_proof(self, write_lemmas: Callable[[], object]) -> None:
        is_accepted = self.editor.accepts(ByLemmas(self.editor, write_lemmas))
        assert is_accepted  # only the proof of a QBF would decline, and that has no new variables

    def derive_lemmas(self, lemmas: Vector) -> None:
        position = 0
        while position < lemmas.size:
            self.draft.size = 0
            position = self.copy_part(lemmas, position, self.draft, 0)
            self.lemmas.derive(self.draft)

    def drop_clauses(self, table: Table) -> None:
        """The solutions give the auxiliaries their values back, through a switch as in `lucky`.

        The inputs of any solution turn the switch on, so it is on in every case that is left.
        The clauses are made to depend on it. Then each solution is a witness for turning it on.
        """
        editor, switch, spare = self.editor, self.switch, self.spare
        solutions, position, triggers = table.cases.solutions, 0, []
        on_with_spare = editor.define(vector_of((switch, spare ^ 1)))
        while position < solutions.size:
            self.start(self.draft, switch, spare)
            position = self.copy_part(solutions, position, self.draft, 1)
            triggers.append((editor.define(self.draft), position))
            while solutions.items[position] != NONE:
                position += 1
            position += 1
        self.start(self.draft, switch, spare)
        self.write_for_proof(partial(self.derive_cases, table.scope))
        self.lemmas.derive(self.draft)
        switched = Lemmas(editor)
        for clause in table.clauses:
            switched.replace_switched(clause, switch)
        self.lemmas.drop_all()
        for trigger, position in triggers:
            self.start(self.witness, FLIP, switch)
            self.copy_part(solutions, position, self.witness, 0)
            editor.drop_with_witness(trigger, self.witness)
        editor.drop_with_pivot(on_with_spare, spare ^ 1)
        off = [editor.define(vector_of((switch ^ 1, spare ^ sign))) for sign in range(2)]
        switched.drop_all()
        for clause in off:
            editor.drop_with_pivot(clause, switch ^ 1)

    def derive_cases(self, scope: list[Integer]) -> None:
        """Lemmas from which the draft follows: it holds for each value of the first integer."""
        for literal in scope[0].literals if scope else ():
            self.draft.push(literal ^ 1)
            self.derive_cases(scope[1:])
            self.lemmas.derive(self.draft)
            self.draft.size -= 1

    def retire(self, integer: Integer) -> None:
        """An old variable that must stay learns which values support it, to propagate as before."""
        counts, ties = self.store.counts, Vector()
        for variable in integer.old_variables():
            literal = positive(variable)
            is_idle = counts[literal] + counts[literal ^ 1] == len(integer)
            for sign, mask in enumerate(integer.masks_of(variable)):
                if is_idle and self.editor.roles[variable] == FREE:
                    self.store.gather(literal + sign, ties)
                    for tie in ties.to_list():
                        self.editor.drop_with_pivot(tie, literal + sign)
                else:
                    self.editor.derive(
                        vector_of([(literal + sign) ^ 1, *integer.literals_in(mask)])
                    )

    def start(self, vector: Vector, first: int, second: int) -> None:
        vector.size = 0
        vector.push(first)
        vector.push(second)

    def copy_part(self, parts: Vector, position: int, target: Vector, sign: int) -> int:
        """Returns where the next part starts."""
        while (literal := parts.items[position]) != NONE:
            target.push(signed_like(literal ^ sign, self.variables.items[variable_of(literal)]))
            position += 1
        return position + 1
