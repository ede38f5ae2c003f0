"""When a technique has its next turn: once enough clauses have changed since its last."""

from blockelim.simplification.editor import Editor

# Another turn costs a small formula nothing, so only a large one waits longer for it.
QUICK_LITERALS = 100_000
MOST_RELUCTANCE = 10
# After a turn that changes only so many clauses in a thousand, a technique waits longer too.
FEW_CHANGES = 5
DOUBT = 3


class Turns:
    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.changes_seen: dict[str, int] = {}
        self.doubts: dict[str, int] = {}

    def is_due(self, name: str, patience: int) -> bool:
        if name not in self.changes_seen:
            return True
        store, changes = self.editor.store, self.editor.changes - self.changes_seen[name]
        reluctance = min(1 + store.literal_count // QUICK_LITERALS, MOST_RELUCTANCE)
        return 1000 * changes > patience * reluctance * self.doubts[name] * store.count

    def make_due(self, name: str) -> None:
        self.changes_seen.pop(name, None)

    def note_turn(self, name: str, changes: int) -> None:
        self.changes_seen[name] = self.editor.changes
        has_paid = 1000 * changes > FEW_CHANGES * self.editor.store.count
        self.doubts[name] = 1 if has_paid else DOUBT * self.doubts.get(name, 1)
