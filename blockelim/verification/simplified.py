"""The check of a `simplify` run: all that the files say beside their hard clauses, then those."""

from collections.abc import Iterator

from blockelim.formats.formulas.renumbering import dense_numbering, renumbered
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem
from blockelim.support.buffers import flags
from blockelim.support.errors import InputError
from blockelim.support.progress import Progress
from blockelim.verification.derivation import check_derivation
from blockelim.verification.fields import (
    check_fields,
    check_order,
    check_same_problem,
    soft_clauses_of,
)
from blockelim.verification.qbf_shape import in_original_shape


def verify_simplified(
    original: Problem,
    reduced: Problem,
    stack: StackRecord,
    proof: Iterator[bytes],
    progress: Progress,
) -> None:
    """Raise `InputError` with the first line, entry or clause that fails."""
    check_order(original, reduced, stack)
    kind, frame = KINDS[original.kind], frame_of_output(original, stack)
    if kind.is_quantified:
        reduced = in_original_shape(frame, reduced, [0] if is_refuted(frame, reduced) else [])
    check_same_problem(frame, reduced, stack)
    if stack.numbering is not None:
        reduced = reduced.copy(stack.numbering.translate(reduced.clauses, True))
    if soft_clauses_of(reduced.clauses) != soft_clauses_of(original.clauses):
        raise InputError("the soft clauses of OUT are not those of IN")
    scope = kind.scope_of_hard_clauses(original, stack.frozen, stack.follows_projection)
    check_derivation(original.clauses, scope, proof, stack.removals, reduced.clauses, progress)
    check_fields(original, reduced, stack, flags(len(reduced)))


def frame_of_output(original: Problem, stack: StackRecord) -> Problem:
    """A problem with the header, prefix and lines for counters that OUT must have."""
    if stack.numbering is None:
        return original
    if stack.numbering.ranges != dense_numbering(original, stack).ranges:
        raise InputError("the stack's dense numbers are not for the kept and frozen variables")
    no_clauses = original.clauses.copy(memoryview(b"\1" * (len(original) + 1)), False)
    return renumbered(original.copy(no_clauses), stack.numbering)


def is_refuted(frame: Problem, reduced: Problem) -> bool:
    """QDIMACS has no empty clause, so both units of a spare variable stand for it."""
    spare = frame.variable_count + 1
    return len(reduced) == 2 and list(reduced) == [[spare], [-spare]]
