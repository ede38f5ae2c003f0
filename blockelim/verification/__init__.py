"""`verify`: an independent check of a result.

It uses the readers and the clause store, and nothing of `notions`, `elimination`
or the index. `partition` shows that no clause was lost or made up. `witnesses`
then starts from the output and puts the removed clauses back, last first, so that
each entry meets the formula as it stood when its clause went. A run of `simplify`
is checked by `simplified`, with its proof.
"""

from blockelim.kinds.table import KINDS
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem
from blockelim.support.progress import Progress
from blockelim.verification.fields import check_fields, check_order, check_same_problem
from blockelim.verification.partition import check_partition
from blockelim.verification.qbf_shape import in_original_shape, ranks_of_empty_clauses
from blockelim.verification.witnesses import WitnessChecker


def verify(original: Problem, reduced: Problem, stack: StackRecord, progress: Progress) -> None:
    """Raise `InputError` with the first clause or entry that fails."""
    if KINDS[original.kind].is_quantified:
        reduced = in_original_shape(original, reduced, ranks_of_empty_clauses(original, stack))
    check_order(original, reduced, stack)
    check_same_problem(original, reduced, stack)
    removed = check_partition(original.clauses, reduced.clauses, stack.removals)
    check_fields(original, original, stack, removed)
    scope = KINDS[original.kind].scope(original, stack.frozen, stack.follows_projection)
    WitnessChecker(original.clauses, stack.removals, scope, removed).check_all(progress)
