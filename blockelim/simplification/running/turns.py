"""When a technique has its next turn: once enough clauses have changed since its last."""

from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.simplification.schedule import Row


class Turns:
    def __init__(self, editor: Editor, limits: Limits) -> None:
        self.editor, self.limits = editor, limits
        self.changes_seen: dict[Row, int] = {}
        self.backoffs: dict[Row, int] = {}

    def is_due(self, row: Row) -> bool:
        if row not in self.changes_seen:
            return True
        store, limits = self.editor.store, self.limits
        if row.name not in limits.patience:
            return False
        reluctance = 1 + store.literal_count // limits.quick_literals
        patience = limits.patience[row.name] * reluctance * self.backoffs[row]
        return 1000 * (self.editor.change_count - self.changes_seen[row]) > patience * store.count

    def make_due(self, row: Row) -> None:
        self.changes_seen.pop(row, None)

    def make_all_due(self) -> None:
        self.changes_seen.clear()

    def note_turn(self, row: Row, changes: int) -> None:
        self.changes_seen[row] = self.editor.change_count
        has_paid = 1000 * changes > self.limits.few_changes * self.editor.store.count
        self.backoffs[row] = 1 if has_paid else self.limits.backoff * self.backoffs.get(row, 1)
        if row.alternates and changes > 0:
            self.make_due(row)
