"""Gives the techniques of the schedule their turns: an opening, then rounds until none is due."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from importlib import import_module

from blockelim.reconstruction.reduction import Sizes
from blockelim.simplification.running.turns import Turns
from blockelim.simplification.schedule import Spec
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench

Watch = Callable[[str, Callable[[], Sizes]], AbstractContextManager[object]]
"""Surrounds each turn. It gets the technique's name, and a way to measure the formula."""


def unwatched(name: str, measure: Callable[[], Sizes]) -> AbstractContextManager[object]:
    return nullcontext()


class Rounds:
    def __init__(self, bench: Workbench, watch: Watch) -> None:
        self.bench, self.watch = bench, watch
        self.plan, self.editor = bench.plan, bench.editor
        self.techniques: dict[Spec, Technique] = {}
        self.turns = Turns(self.editor, bench.limits)
        self.count = self.compactions_seen = 0
        self.cut_short: dict[str, None] = {}  # those that ran out of steps while they paid
        self.excuses: dict[str, dict[str, None]] = {}  # by name: why a proof lacks some steps

    def run(self) -> None:
        self.editor.budget.pulse()
        self.tidy_up()
        for _ in range(1 + self.bench.limits.level):
            changes_before = self.editor.change_count
            self.turns.make_all_due()
            for spec in self.plan.schedule.opening:
                self.offer_turn(spec)
            self.bench.drop_views()
            self.run_rounds()
            if self.editor.change_count == changes_before:
                break

    def run_rounds(self) -> None:
        for _ in range(self.bench.limits.rounds):
            if not self.is_open():
                break
            changes_before = self.editor.change_count
            self.count += 1
            for spec in self.plan.schedule.round:
                self.offer_turn(spec)
            if not self.raise_bounds() and self.editor.change_count == changes_before:
                break

    def is_open(self) -> bool:
        editor = self.editor
        return editor.store.count > 0 and not editor.is_refuted and not editor.budget.expired

    def raise_bounds(self) -> bool:
        raised = [spec for spec, technique in self.techniques.items() if technique.raise_bound()]
        for spec in raised:
            self.turns.make_due(spec)
        return bool(raised)

    def offer_turn(self, spec: Spec) -> None:
        if not self.turns.is_due(spec) or (
            self.may_run(spec) and self.technique(spec).puts_off_turn()
        ):
            return
        changes = self.take_turn(spec)
        self.turns.note_turn(spec, changes)
        self.tidy_up()
        if changes > 0:
            for follower in spec.followers:
                self.turns.make_due(follower)
                self.offer_turn(follower)

    def may_run(self, spec: Spec) -> bool:
        return spec in self.plan.specs and self.is_open()

    def tidy_up(self) -> None:
        store = self.editor.store
        for spec in self.plan.schedule.after_each:
            self.take_turn(spec)
        if self.is_open():
            store.collect_garbage()
        if store.compactions > self.compactions_seen:  # within a turn, the room would fill again
            self.compactions_seen = store.compactions
            store.trim()
        self.bench.drop_stale_views()

    def take_turn(self, spec: Spec) -> int:
        """Returns how many clauses came or went."""
        if not self.may_run(spec) or not self.technique(spec).has_work():
            return 0
        editor, technique = self.editor, self.technique(spec)
        count, changes = editor.clause_count(), editor.change_count
        self.bench.meter.generosity = self.plan.generosity if spec.shrinks else 1
        self.ration_proof()
        with self.watch(spec.name, self.sizes):
            technique.run()
        self.bench.removed[spec.name] += count - editor.clause_count()
        self.note_what_is_left_undone(spec.name)
        editor.budget.pulse()
        return editor.change_count - changes

    def note_what_is_left_undone(self, name: str) -> None:
        editor, meter = self.editor, self.bench.meter
        meter.stop()
        if meter.is_cut_short:
            self.cut_short[name], meter.is_cut_short = None, False
        if editor.proof_room < 0:
            editor.excuses["stopped, as the proof would grow too large"] = None
        self.excuses.setdefault(name, {}).update(editor.excuses)
        editor.excuses.clear()

    def ration_proof(self) -> None:
        """A quarter of the room is kept for later turns."""
        left = max(0, self.plan.most_proof_bytes() - self.editor.proof_bytes)
        self.editor.proof_room = left - left // 4

    def technique(self, spec: Spec) -> Technique:
        if spec not in self.techniques:
            path, _, name = spec.maker.partition(":")
            module = import_module(path, "blockelim.simplification.techniques")
            self.techniques[spec] = technique = getattr(module, name)(self.bench)
            technique.companions = [
                self.technique(other) for other in spec.companions if other in self.plan.specs
            ]
        return self.techniques[spec]

    def sizes(self) -> Sizes:
        if self.editor.is_refuted:
            return Sizes(0, 1, 0)
        store = self.editor.store
        return Sizes(store.count_variables(), store.count, store.literal_count)
