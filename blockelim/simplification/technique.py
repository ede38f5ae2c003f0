"""The interface of a technique."""

from blockelim.simplification.workbench import Workbench
from blockelim.support.vector import Vector


class Technique:
    def __init__(self, bench: Workbench) -> None:
        self.bench, self.limits = bench, bench.limits
        self.editor, self.meter = bench.editor, bench.meter
        self.store, self.budget = self.editor.store, self.editor.budget
        self.draft = Vector()  # for the clause that it is about to add
        self.applied = 0  # how often it has done its work, as the summary counts it
        self.companions: list[Technique] = []

    def has_work(self) -> bool:
        """False where it knows at no cost that a turn would find nothing."""
        return True

    def puts_off_turn(self) -> bool:
        """True where a later place in the schedule suits it better. It stays due."""
        return False

    def run(self) -> None:
        """Work on what has changed since the last turn."""
        raise NotImplementedError

    def catch_up(self, first_age: int) -> None:
        """As a companion, react at once to the clauses from this age on."""

    def raise_bound(self) -> bool:
        """A round is over. Tell whether the next turn will dare more."""
        return False

    def in_words(self) -> str:
        """What the summary says of it, where a count says too little."""
        return ""

    def evidence(self) -> list[dict[str, object]]:
        """What the report has of it, for a reader who asks why."""
        return []

    def count_success(self) -> None:
        self.applied += 1
        self.meter.reward(1)

    def must_stop(self) -> bool:
        return self.budget.spend(1) or self.editor.is_refuted or self.editor.proof_room < 0
