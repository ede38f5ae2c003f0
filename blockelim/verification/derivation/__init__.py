"""`verify` for a run of `simplify`: its proof is followed forwards, from IN to OUT.

What a line adds must follow by unit propagation. What it deletes must follow in the same way
from the clauses that remain, or be repaired by the witness of a stack entry. Nothing here is
shared with the techniques, their store or the notions.
"""

from collections.abc import Iterator

from blockelim.reconstruction.removals import Removals
from blockelim.store.clauses import Clauses
from blockelim.store.scope import Scope
from blockelim.support.progress import Progress
from blockelim.verification.derivation.checker import Checker
from blockelim.verification.derivation.steps import whole_lines


def check_derivation(
    original: Clauses,
    scope: Scope,
    proof: Iterator[bytes],
    removals: Removals,
    reduced: Clauses,
    progress: Progress,
) -> None:
    """Raise `InputError` with the first proof line, entry or clause that fails.

    Only hard clauses count. `reduced` has the variable names of `original`.
    """
    checker = Checker(original, scope, removals, progress)
    checker.load()
    for text in whole_lines(proof):
        checker.follow(text)
    checker.check_end(reduced)
