"""Runs the techniques in rounds, until none of them is due."""

from collections import Counter
from time import monotonic

from blockelim.elimination.options import Options
from blockelim.notions.table import Entry
from blockelim.reconstruction.removals import Removals
from blockelim.simplification import table
from blockelim.simplification.editor import Editor
from blockelim.simplification.paying_elimination import PayingElimination
from blockelim.simplification.proof import Proof
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.blocking import Blocking
from blockelim.simplification.turns import Turns
from blockelim.store.clauses import Clauses
from blockelim.store.scope import Scope
from blockelim.support.budget import Budget
from blockelim.support.progress import Progress

MOST_ROUNDS = 12
NOTIONS = "notions"
NOTIONS_PATIENCE = 400


class Rounds:
    def __init__(
        self,
        scope: Scope,
        proof: Proof,
        rows: list[table.Row],
        plan: list[Entry],
        options: Options,
        progress: Progress,
    ) -> None:
        self.started = monotonic()
        self.plan = plan
        self.options = options
        self.progress = progress
        self.editor = Editor(scope, Budget(None, self.is_time_up), proof)
        self.techniques = {row.name: row.make(self.editor) for row in rows}
        for technique in self.techniques.values():
            technique.companions = [t for t in self.techniques.values() if t is not technique]
        self.blocking = Blocking(self.editor, self.eliminate)
        self.turns = Turns(self.editor)
        self.removed = Counter[str]()  # clauses, less those added
        self.count = 0

    def __enter__(self) -> "Rounds":
        return self

    def __exit__(self, *_: object) -> None:
        """Break the reference cycles, so that the store is freed at once."""
        for technique in self.techniques.values():
            technique.companions.clear()
        vars(self).clear()

    def run(self) -> None:
        self.editor.budget.pulse()
        self.propagate_units()
        while self.count < MOST_ROUNDS and self.is_open():
            changes_before = self.editor.changes
            self.count += 1
            for row in table.ROUND:
                if row.name in self.techniques:
                    self.offer_turn(row.name, self.techniques[row.name], row.patience)
            if self.plan[1:]:
                self.offer_turn(NOTIONS, self.blocking, NOTIONS_PATIENCE)
            if not self.raise_bounds() and self.editor.changes == changes_before:
                break

    def is_open(self) -> bool:
        editor = self.editor
        return editor.store.count > 0 and not editor.is_refuted and not editor.budget.expired

    def raise_bounds(self) -> bool:
        raised = [name for name, technique in self.techniques.items() if technique.raise_bound()]
        for name in raised:
            self.turns.make_due(name)
        return bool(raised)

    def offer_turn(self, name: str, technique: Technique, patience: int) -> None:
        if self.is_open() and self.turns.is_due(name, patience):
            changes_before = self.editor.changes
            self.apply(name, technique)
            self.turns.note_turn(name, self.editor.changes - changes_before)
            self.propagate_units()
            self.editor.store.collect_garbage()

    def propagate_units(self) -> None:
        if table.UNITS.name in self.techniques and self.is_open():
            self.apply(table.UNITS.name, self.techniques[table.UNITS.name])

    def apply(self, name: str, technique: Technique) -> None:
        count_before = self.editor.clause_count()
        technique.run()
        if technique is not self.blocking:
            self.removed[name] += count_before - self.editor.clause_count()
        self.editor.budget.pulse()

    def eliminate(self, clauses: Clauses) -> Removals:
        scope = self.editor.scope
        with PayingElimination(clauses, scope, self.plan, self.options, self.is_time_up) as run:
            self.removed.update(run.run().removed)
            return run.workspace.removals

    def is_time_up(self) -> bool:
        self.progress("simplifying", self.editor.changes, None)  # nothing tells the end in advance
        limit = self.options.time_limit
        return limit is not None and monotonic() - self.started >= limit
