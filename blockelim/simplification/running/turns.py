"""When a technique has its next turn: once enough clauses have changed since its last."""

from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.simplification.schedule import Spec


class Turns:
    def __init__(self, editor: Editor, limits: Limits) -> None:
        self.editor, self.limits = editor, limits
        self.changes_seen: dict[Spec, int] = {}

    def is_due(self, spec: Spec) -> bool:
        if spec not in self.changes_seen:
            return True
        store, limits = self.editor.store, self.limits
        if spec.name not in limits.patience:
            return False
        reluctance = 1 + store.literal_count // limits.quick_literals
        patience = limits.patience[spec.name] * reluctance
        return 1000 * (self.editor.change_count - self.changes_seen[spec]) > patience * store.count

    def make_due(self, spec: Spec) -> None:
        self.changes_seen.pop(spec, None)

    def make_all_due(self) -> None:
        self.changes_seen.clear()

    def note_turn(self, spec: Spec, changes: int) -> None:
        self.changes_seen[spec] = self.editor.change_count
        has_paid = 1000 * changes > self.limits.few_changes * self.editor.store.count
        if spec.alternates and has_paid:
            self.make_due(spec)
