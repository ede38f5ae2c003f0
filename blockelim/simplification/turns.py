"""When a technique has its next turn: once enough clauses have changed since its last."""

from blockelim.simplification.editor import Editor
from blockelim.simplification.table import CONGRUENCE, EQUIVALENCES, SWEEPING, Row

# Another turn costs a small formula nothing, so only a large one waits longer for it.
QUICK_LITERALS = 100_000
MOST_RELUCTANCE = 10
# After a turn that changes only so many clauses in a thousand, a technique waits longer too.
FEW_CHANGES = 5
BACKOFF = 3


class Turns:
    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.changes_seen: dict[Row, int] = {}
        self.backoffs: dict[Row, int] = {}

    def is_due(self, row: Row) -> bool:
        if row not in self.changes_seen:
            return True
        store, changes = self.editor.store, self.editor.change_count - self.changes_seen[row]
        reluctance = min(1 + store.literal_count // QUICK_LITERALS, MOST_RELUCTANCE)
        return 1000 * changes > row.patience * reluctance * self.backoffs[row] * store.count

    def make_due(self, row: Row) -> None:
        self.changes_seen.pop(row, None)

    def note_turn(self, row: Row, changes: int) -> None:
        self.changes_seen[row] = self.editor.change_count
        has_paid = 1000 * changes > FEW_CHANGES * self.editor.store.count
        self.backoffs[row] = 1 if has_paid else BACKOFF * self.backoffs.get(row, 1)
        # They leave the rewriting to it, and until then their binary clauses would pass for gates.
        if changes > 0 and row in (CONGRUENCE, SWEEPING):
            self.make_due(EQUIVALENCES)
