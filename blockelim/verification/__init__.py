"""`verify`: an independent check of a result.

It uses the readers and the clause store, and nothing of `notions`, `elimination`
or the index. `partition` shows that no clause was lost or made up. `witnesses`
then starts from the output and puts the removed clauses back, last first, so that
each entry meets the formula as it stood when its clause went.
"""

from blockelim.core.formula import Formula
from blockelim.core.progress import Progress
from blockelim.core.scope import Scope
from blockelim.core.stack import Stack
from blockelim.verification.fields import check_fields, check_same_problem
from blockelim.verification.partition import check_partition
from blockelim.verification.qbf_shape import in_original_shape
from blockelim.verification.witnesses import WitnessChecker


def verify(original: Formula, reduced: Formula, stack: Stack, progress: Progress) -> None:
    """Raise `InputError` with the first clause or entry that fails."""
    if original.kind == "qdimacs":
        reduced = in_original_shape(original, reduced, stack)
    check_same_problem(original, reduced, stack)
    removed = check_partition(original._clauses, reduced._clauses, stack._removals)
    check_fields(original, stack, removed)
    scope = Scope(original, stack._frozen, stack._follows_projection)
    WitnessChecker(original._clauses, stack._removals, scope, removed).check_all(progress)
