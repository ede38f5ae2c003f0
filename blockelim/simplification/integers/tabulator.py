"""Fills a table: the solver decides one case after another.

A solution mostly needs few literals of the integers, and so settles many cases at once. In the
order encoding, one serves for all `x <= 3 < y`. A tool writes most constraints in the same *shape*,
and each shape is decided once.
"""

from itertools import product

from blockelim.simplification.editor import Editor
from blockelim.simplification.integers.table import Cases, Table
from blockelim.simplification.search.prover import Prover
from blockelim.support.buffers import ints, words
from blockelim.support.constants import FREE, NONE, OBJECT_STEPS, SAT, TRUE, UNDECIDED, UNSAT
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

CASE_CONFLICTS = 200  # an encoding needs next to none; a block with more is a problem of its own


class Tabulator:
    def __init__(self, editor: Editor) -> None:
        self.editor, self.store, self.budget = editor, editor.store, editor.budget
        self.prover = Prover(editor)
        self.solver = self.prover.solver
        self.shapes: dict[object, Cases | None] = {}
        self.literals = Vector()  # the clauses in the solver's variables, each closed by `NONE`
        self.input_count = 0  # they are the first of those variables
        # For each literal of an input: its integer's place in the scope, and where it is true.
        self.places, self.masks = ints(0), words(0)
        self.marks, self.stamp = ints(2 * self.store.variable_count + 2, sparse=True), 0
        self.needed, self.chosen = Vector(), Vector()  # the two parts of a solution

    def fill(self, table: Table, most_nogoods: int) -> bool:
        """Tells whether it could. No auxiliary may be frozen or soft."""
        inputs, cases = self.read_inputs(table), None
        self.read_clauses(sorted(table.clauses))
        table.variables = [0, *self.prover.variables.to_list()]
        if {self.editor.roles[v] for v in table.variables[1 + self.input_count :]} <= {FREE}:
            sizes = tuple(map(len, table.scope))
            shape = sizes, inputs, bytes(self.literals.items[: self.literals.size])
            if shape not in self.shapes:
                self.load(inputs)
                self.shapes[shape] = self.decide_all(sizes, most_nogoods)
            if cases := self.shapes[shape]:
                table.cases = cases
        self.prover.close_window()
        return cases is not None

    def read_inputs(self, table: Table) -> tuple[tuple[int, int, int], ...]:
        """Returns for each its integer's place, and the masks of its two literals."""
        used, inputs = set().union(*[block.inputs for block in table.blocks]), []
        for place, integer in enumerate(table.scope):
            for variable in sorted(used.intersection(integer.masks)):
                self.prover.inner(positive(variable))
                inputs.append((place, *integer.masks_of(variable)))
        self.input_count = len(inputs)
        self.budget.spend(2 * OBJECT_STEPS * (5 + self.input_count))
        return tuple(inputs)

    def read_clauses(self, clauses: list[int]) -> None:
        self.literals.size = 0
        for clause in clauses:
            for position in range(clause, clause + self.store.sizes[clause]):
                self.literals.push(self.prover.inner(self.store.literals[position]))
            self.literals.push(NONE)
        self.budget.spend(2 * self.literals.size)

    def load(self, inputs: tuple[tuple[int, int, int], ...]) -> None:
        self.places, self.masks = ints(2 * len(inputs) + 2), words(2 * len(inputs) + 2)
        for variable, (place, if_true, if_false) in enumerate(inputs, 1):
            literal = positive(variable)
            self.places[literal] = self.places[literal ^ 1] = place
            self.masks[literal], self.masks[literal ^ 1] = if_true, if_false
        self.solver.draft.size = 0
        for position in range(self.literals.size):
            if self.literals.items[position] == NONE:
                self.solver.add_draft()
                self.solver.draft.size = 0
            else:
                self.solver.draft.push(self.literals.items[position])

    def decide_all(self, sizes: tuple[int, ...], most_nogoods: int) -> Cases | None:
        *first_sizes, last_size = sizes
        cases = Cases()
        solved = dict.fromkeys(product(*map(range, first_sizes)), 0)  # with which last values
        for first in solved:
            for last in nearest_first(sum(first), last_size):
                if solved[first] >> last & 1:
                    continue
                verdict = self.decide((*first, last))
                if verdict == SAT:
                    self.keep_solution(cases.solutions)
                    self.note_solved(sizes, solved)
                elif verdict == UNSAT and len(cases.nogoods) < most_nogoods:
                    cases.nogoods.append((*first, last))
                else:
                    return None
        for position in range(self.solver.lemmas.size):
            cases.lemmas.push(self.solver.lemmas.items[position] or NONE)
        return cases

    def decide(self, case: tuple[int, ...]) -> int:
        self.solver.assumptions.size = 0
        for variable in range(1, self.input_count + 1):
            literal = positive(variable)
            value = case[self.places[literal]]
            self.solver.assumptions.push(literal + 1 - (self.masks[literal] >> value & 1))
        if self.budget.spend(8 * OBJECT_STEPS + self.input_count):
            return UNDECIDED
        return self.solver.solve(CASE_CONFLICTS)

    def keep_solution(self, solutions: Vector) -> None:
        """One true literal for each clause, and that of an auxiliary where there is one."""
        self.stamp += 1
        self.needed.size = self.chosen.size = best = 0
        is_covered, values = False, self.solver.assignment.values
        for position in range(self.literals.size):
            literal = self.literals.items[position]
            if literal == NONE:
                if not is_covered:
                    self.marks[best] = self.stamp
                    is_input = variable_of(best) <= self.input_count
                    (self.needed if is_input else self.chosen).push(best)
                is_covered, best = False, 0
            elif values[literal] == TRUE:
                is_covered |= self.marks[literal] == self.stamp
                if variable_of(best) <= self.input_count:
                    best = literal
        self.budget.spend(self.literals.size >> 1)
        append(self.needed, solutions)
        append(self.chosen, solutions)

    def note_solved(self, sizes: tuple[int, ...], solved: dict[tuple[int, ...], int]) -> None:
        masks = [(1 << size) - 1 for size in sizes]
        for position in range(self.needed.size):
            literal = self.needed.items[position]
            masks[self.places[literal]] &= self.masks[literal]
        last = masks.pop()
        for first in product(*map(values_in, masks)):
            solved[first] |= last
            self.budget.steps += 10


def append(part: Vector, parts: Vector) -> None:
    for position in range(part.size):
        parts.push(part.items[position])
    parts.push(NONE)


def nearest_first(middle: int, count: int) -> list[int]:
    """A solution for `x = 3, y = 4` serves more cases than one for `x = 3, y = 9`."""
    return [value for _, value in sorted([(abs(n - middle), n) for n in range(count)])]


def values_in(mask: int) -> list[int]:
    values = []
    while mask:
        values.append(mask.bit_length() - 1)
        mask ^= 1 << mask.bit_length() - 1
    return values
