"""Why the results of Gaussian elimination hold: each is a sum of XORs."""

from functools import cached_property
from typing import TYPE_CHECKING

from blockelim.simplification.editor import Editor
from blockelim.simplification.log.reasons import Reason
from blockelim.simplification.parities.system import LinearSystem
from blockelim.simplification.parities.xors import Xors

if TYPE_CHECKING:
    from blockelim.simplification.parities.sums import SumProof


class SumOfXors(Reason):
    """For one of the `goals` after another."""

    excuse = "some units or equivalences left out, as the proof would grow too large"

    def __init__(self, editor: Editor, system: LinearSystem, goals: Xors, room: int) -> None:
        super().__init__(editor)
        self.system, self.goals, self.goal = system, goals, 0
        self.room = room  # the bytes of proof that one is worth

    @cached_property
    def proof(self) -> "SumProof":
        from blockelim.simplification.parities.sums import SumProof

        return SumProof(self.editor, self.system.xors, self.lemmas)

    def derive(self, goal: int) -> bool:
        self.goal = goal
        return self.editor.derive_by(self, self.goals.clauses_of(goal))

    def prove(self) -> bool:
        if self.goals.width(self.goal) > 0:  # for 0 = 1, the system has listed the summands
            self.system.explain(self.goals, self.goal)
        return self.proof.write(self.system.summands, self.goals, self.goal, self.room)
