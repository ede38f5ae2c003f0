"""Runs the techniques in rounds, until none of them is due."""

from collections import Counter
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from time import monotonic

from blockelim.elimination.options import Options
from blockelim.notions.table import Entry
from blockelim.reconstruction.reduction import Sizes
from blockelim.reconstruction.removals import Removals
from blockelim.simplification import table
from blockelim.simplification.editor import Editor
from blockelim.simplification.log.reader import StepReader
from blockelim.simplification.table import Row
from blockelim.simplification.technique import Technique
from blockelim.simplification.turns import Turns
from blockelim.store.clauses import Clauses
from blockelim.store.scope import Scope
from blockelim.support.budget import Budget
from blockelim.support.progress import Progress

MOST_ROUNDS = 12

Watch = Callable[[str, Callable[[], Sizes]], AbstractContextManager[object]]
"""Surrounds each turn. It gets the technique's name, and a way to measure the formula."""


def unwatched(name: str, measure: Callable[[], Sizes]) -> AbstractContextManager[object]:
    return nullcontext()


class Rounds:
    def __init__(
        self,
        scope: Scope,
        readers: list[StepReader],
        rows: list[Row],
        plan: list[Entry],
        options: Options,
        progress: Progress,
        watch: Watch,
    ) -> None:
        self.started = monotonic()
        self.rows = [*rows, table.NOTIONS] if plan[1:] else rows
        self.plan = plan
        self.options = options
        self.progress, self.watch = progress, watch
        self.editor = Editor(scope, Budget(None, self.is_time_up), readers)
        self.techniques: dict[Row, Technique] = {}  # each is loaded at its first turn
        self.turns = Turns(self.editor)
        self.removed = Counter[str]()  # clauses, less those added
        self.count = 0

    def __enter__(self) -> "Rounds":
        return self

    def __exit__(self, *_: object) -> None:
        """Break the reference cycles, so that the store is freed at once."""
        vars(self).clear()

    def run(self) -> None:
        self.editor.budget.pulse()
        self.apply(table.UNITS)
        for row in table.OPENING:
            self.offer_turn(row)
        while self.count < MOST_ROUNDS and self.is_open():
            changes_before = self.editor.change_count
            self.count += 1
            for row in table.ROUND:
                self.offer_turn(row)
            if not self.raise_bounds() and self.editor.change_count == changes_before:
                break

    def is_open(self) -> bool:
        editor = self.editor
        return editor.store.count > 0 and not editor.is_refuted and not editor.budget.expired

    def raise_bounds(self) -> bool:
        raised = [row for row, technique in self.techniques.items() if technique.raise_bound()]
        for row in raised:
            self.turns.make_due(row)
        return bool(raised)

    def offer_turn(self, row: Row) -> None:
        if row in self.rows and self.is_open() and self.turns.is_due(row):
            changes_before = self.editor.change_count
            self.apply(row)
            self.turns.note_turn(row, self.editor.change_count - changes_before)
            self.apply(table.UNITS)
            if self.editor.store.collect_garbage():
                self.editor.gate_view = None

    def apply(self, row: Row) -> None:
        if row not in self.rows or not self.is_open():
            return
        if row not in self.techniques:
            self.techniques[row] = self.make(row)
        if row is table.UNITS and self.editor.new_units.size == 0:
            return
        count_before = self.editor.clause_count()
        with self.watch(row.name, self.sizes):
            self.techniques[row].run()
        self.removed[row.name] += count_before - self.editor.clause_count()
        self.editor.budget.pulse()

    def sizes(self) -> Sizes:
        if self.editor.is_refuted:
            return Sizes(0, 1, 0)
        store = self.editor.store
        return Sizes(store.count_variables(), store.count, store.literal_count)

    def make(self, row: Row) -> Technique:
        if row is table.NOTIONS:
            from blockelim.simplification.techniques.blocking import Blocking

            return Blocking(self.editor, self.eliminate)
        technique = row.load()(self.editor)
        technique.companions = [self.techniques[r] for r in table.TIDYING if r in self.techniques]
        return technique

    def eliminate(self, clauses: Clauses) -> Removals:
        from blockelim.simplification.rationed_elimination import RationedElimination

        scope = self.editor.scope
        with RationedElimination(clauses, scope, self.plan, self.options, self.is_time_up) as run:
            self.removed.update(run.run().removed)
            return run.workspace.removals

    def is_time_up(self) -> bool:
        # Nothing tells the end in advance.
        self.progress("simplifying", self.editor.change_count, None)
        limit = self.options.time_limit
        return limit is not None and monotonic() - self.started >= limit
