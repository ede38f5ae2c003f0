"""Lexicographic constraints: interchangeable rows must stand in descending order.

Column by column, a row's literal must be at least that of the next row, as long as the two have
been equal so far. A new variable says that they have. Where the rows are the vertices of a graph,
a column appears only once the first row is left out of all later comparisons.

Each clause has the swap of two rows as its witness. That keeps all earlier clauses, since the
rows are equal in their own earlier columns, and no swap that moves another column is used again.
So there is one order of the variables: that in which the columns are taken.
(Crawford, Ginsberg, Luks, Roy: "Symmetry-Breaking Predicates for Search Problems".)
"""

from functools import partial
from itertools import chain

from blockelim.simplification.log.reasons import BySymmetry
from blockelim.simplification.symmetries.groups.candidate import Candidate
from blockelim.simplification.symmetries.groups.rows import Rows, take_swap
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.constants import OBJECT_STEPS
from blockelim.support.errors import counted
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import vector_of


class Sorting:
    """How far one set of rows has been sorted."""

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        # For each row but the last: the literals of which one is true if the next row differs
        # from it before `column`, which is the one that was sorted last.
        self.excuses: list[list[int]] = [[] for _ in rows.swaps]
        self.column: list[int] = []
        self.depth = 0

    def drop(self, row: int) -> None:
        self.rows.drop(row)
        del self.column[row : row + 1]
        excuses = self.excuses.pop(row)
        if row > 0:
            self.excuses[row - 1] += excuses

    def drop_rows_that_move(self, column: list[int]) -> None:
        for row in reversed(range(len(self.rows.swaps))):
            if not self.rows.swaps[row].keys().isdisjoint(column):
                self.drop(row)

    def first_row_that_moves(self, literal: int) -> int:
        """-1 if none does. The last row goes last, since all others would go with it."""
        if (count := self.rows.movers[literal]) != 1:
            return len(self.rows) if count > 1 else -1
        return next(row for row, swap in enumerate(self.rows.swaps) if literal in swap)


class Lex(Technique):
    """It has no turn of its own: `Symmetry` hands it the rows that it finds."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.row_count = self.variable_count = 0
        self.witness = self.editor.no_witness

    def sort(self, all_rows: list[Rows], candidate: Candidate) -> None:
        """The sets of rows take turns. Sorted variables are not movable afterwards."""
        self.candidate, self.outline = candidate, candidate.outline
        sortings = [Sorting(rows) for rows in all_rows if rows.hold_for(candidate)]
        while sortings and not self.must_stop():
            sorting = sortings.pop(0)
            if self.may_go_deeper(sorting) and (column := self.next_column(sorting, sortings)):
                for other in sortings:
                    other.drop_rows_that_move(column)
                self.sort_by(column, sorting)
                sortings.append(sorting)

    def may_go_deeper(self, sorting: Sorting) -> bool:
        has_variables = sorting.depth == 0 or self.editor.spare_variables >= len(sorting.excuses)
        return has_variables and sorting.depth < self.limits.lex_depth

    def next_column(self, sorting: Sorting, others: list[Sorting]) -> list[int]:
        """One that costs the other sets their first rows at most, and then a busy one."""
        rows, counts = sorting.rows, self.outline.store.counts

        def rank(end: int) -> tuple[int, int]:
            cost = sum(other.first_row_that_moves(end) for other in others)
            return cost, -counts[end ^ 1]

        while rows.swaps:
            entries = len(rows.swaps[0]) * (1 + sum(len(other.rows) for other in others) // 4)
            if self.budget.spend(OBJECT_STEPS * entries):
                break
            for end in sorted(filter(self.may_be_sorted, rows.column_ends()), key=rank):
                if column := rows.column(end):
                    return column
            sorting.drop(0)
        return []

    def may_be_sorted(self, literal: int) -> bool:
        variable = variable_of(literal)
        return bool(self.outline.is_movable[variable]) and not self.outline.is_hub[variable]

    def sort_by(self, column: list[int], sorting: Sorting) -> None:
        if sorting.depth == 0:
            self.row_count += len(column)
        else:
            pairs = zip(sorting.excuses, sorting.column, sorting.column[1:], strict=False)
            sorting.excuses = [[self.define_equality(*pair) ^ 1] for pair in pairs]
        sorting.column, sorting.depth = column, sorting.depth + 1
        for literal in column:
            self.outline.is_movable[variable_of(literal)] = 0
        detours: list[int] = []
        for row in range(len(column) - 1):
            reason = BySymmetry(self.editor, partial(self.prove_order, row, sorting, detours))
            if self.must_stop() or not self.editor.accepts(reason):
                return
            self.compare(row, row + 1, sorting)
            self.applied += 1
        for clause in detours:
            self.editor.drop(clause)

    def prove_order(self, row: int, sorting: Sorting, detours: list[int]) -> bool:
        """A swap must keep the row before this one ahead of all, as in a selection sort."""
        for later in range(row + 1, len(sorting.column) if row > 0 else 0):
            if self.must_stop():
                return False
            self.find_witness(row - 1, later, sorting)
            detours.append(self.compare(row - 1, later, sorting))
        self.find_witness(row, row + 1, sorting)
        return True

    def find_witness(self, first: int, second: int, sorting: Sorting) -> None:
        take_swap(self.candidate, swap := sorting.rows.swap_of(first, second))
        self.budget.spend(OBJECT_STEPS * len(swap))
        self.witness = self.candidate.witness_for(sorting.column[first])

    def define_equality(self, excuses: list[int], upper: int, lower: int) -> int:
        """Two rows are equal up to these two literals, which are in order unless excused."""
        equal = positive(self.editor.new_variable())
        self.variable_count += 1
        for excuse in excuses:
            self.editor.define(vector_of([equal ^ 1, excuse ^ 1]))
        self.editor.define(vector_of([equal ^ 1, upper ^ 1, lower]))
        self.editor.define(vector_of([equal, upper, *excuses]))
        self.editor.define(vector_of([equal, lower ^ 1, *excuses]))
        return equal

    def compare(self, first: int, second: int, sorting: Sorting) -> int:
        upper, lower = sorting.column[first], sorting.column[second]
        excuses = chain.from_iterable(sorting.excuses[first:second])
        self.budget.spend(50 * OBJECT_STEPS)
        return self.editor.add_by_witness(vector_of([upper, lower ^ 1, *excuses]), self.witness)

    def in_words(self) -> str:
        if self.applied == 0:
            return ""
        sorted_rows = f"{counted(self.row_count, 'row')} sorted"
        return f"{sorted_rows}, with {counted(self.variable_count, 'new variable')}"
