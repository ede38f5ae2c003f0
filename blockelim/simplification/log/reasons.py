"""Why a step holds, where unit propagation alone does not show it.

A technique hands the editor a reason with its step. With no proof, every reason is accepted and
nothing more is done. The proof writer has it proved, or declines it and tells the summary why.
"""

from collections.abc import Callable
from functools import cached_property

from blockelim.simplification.editor import Editor
from blockelim.simplification.lemmas import Lemmas


class Reason:
    name = "this step"  # for the summary, as is the excuse for one that `prove` gives up on
    excuse = "some steps left out, as the proof would grow too large"
    needs_dsr = False

    def __init__(self, editor: Editor) -> None:
        self.editor = editor

    @cached_property
    def lemmas(self) -> Lemmas:
        """`Editor.derive_by` drops them once they have served."""
        return Lemmas(self.editor)

    def prove(self) -> bool:
        """Write lemmas from which propagation gives the step, unless `proof_room` is too small."""
        raise NotImplementedError


class Unprovable(Reason):
    """No format of proof can express it. Where another way does as well, it has no excuse."""

    def __init__(self, editor: Editor, excuse: str = "") -> None:
        super().__init__(editor)
        self.excuse = excuse

    def prove(self) -> bool:
        return False


class BySymmetry(Reason):
    """A permutation maps each model that the step rules out to one that stays.

    Only a proof needs it spelt out as a witness, which is most of the work.
    """

    needs_dsr = True
    excuse = ""  # a witness fails only where the whole turn has to stop

    def __init__(self, editor: Editor, write_witness: Callable[[], bool], name: str = "") -> None:
        super().__init__(editor)
        self.write_witness, self.name = write_witness, name or self.name

    def prove(self) -> bool:
        return self.write_witness()
