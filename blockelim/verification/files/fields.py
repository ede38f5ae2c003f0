"""All that the three files say apart from their clauses must agree."""

from blockelim.formats.formulas.counting_lines import with_one_show_line
from blockelim.formats.formulas.renumbering import dense_numbering, renumbered
from blockelim.formats.formulas.writer import counting_to_write
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.clauses import Clauses
from blockelim.store.counting import Counting
from blockelim.store.problem import Problem
from blockelim.store.weights import Weight
from blockelim.support.errors import InputError
from blockelim.verification.files.counter_shape import without_stand_ins
from blockelim.verification.files.qbf_shape import in_original_shape


def in_terms_of_original(original: Problem, reduced: Problem, stack: StackRecord) -> Problem:
    """OUT with the names and the prefix of IN, once all but its clauses is found right."""
    if len(reduced) == stack.clause_count > len(original):
        raise InputError("OUT has as many clauses as IN should have: are the two swapped?")
    check_added_variables(original, stack)
    frame = frame_of_output(original, stack)
    restore = in_original_shape if KINDS[original.kind].is_quantified else without_stand_ins
    reduced = restore(frame, reduced, stack)
    check_same_problem(frame, reduced, stack)
    if stack.numbering is None:
        return reduced
    return reduced.copy(stack.numbering.translate(reduced.clauses, True))


def frame_of_output(original: Problem, stack: StackRecord) -> Problem:
    """A problem with the header, prefix and lines for counters that OUT must have."""
    if stack.numbering is None:
        return original
    if stack.numbering.ranges != dense_numbering(original, stack).ranges:
        raise InputError("the stack's dense numbers are not for the kept and frozen variables")
    no_clauses = original.clauses.copy(memoryview(b"\1" * (len(original) + 1)), False)
    frame = renumbered(original.copy(no_clauses), stack)
    # Without its last variable, a projection would be gone, and counters would take them all.
    if stack.followed(original.counting).projections.keys() != frame.counting.projections.keys():
        raise InputError("the stack forgets a whole projection, which changes what is counted")
    return frame


def check_added_variables(original: Problem, stack: StackRecord) -> None:
    """They change the models, so OUT must be for one call of a SAT or MaxSAT solver."""
    obstacles = {
        "frozen variables": bool(stack.frozen),
        "a count": stack.preserves_count,
        "lines for counters": original.counting.is_marked and stack.follows_projection,
        "carried lines": bool(original.carried),
        "a QBF": KINDS[original.kind].is_quantified,
    }
    for obstacle, is_there in obstacles.items():
        if stack.added_variables and is_there:
            raise InputError(f"the stack adds variables, which is not sound with {obstacle}")


def check_same_problem(original: Problem, reduced: Problem, stack: StackRecord) -> None:
    counting = counting_to_write(original, stack)
    if stack.preserves_count:  # the projection may be respelt or not
        respelt = lines_as_written(reduced.counting) != lines_as_written(original.counting)
        counting = with_one_show_line(original.counting) if respelt else original.counting
    # A WCNF file with no header has just the variables that are left in it.
    variables = original.variable_count if original.has_header else reduced.variable_count
    if stack.numbering is None and variables < reduced.variable_count <= stack.largest_name:
        variables = reduced.variable_count  # the last added variables may be gone again
    comparisons = {
        "the kind of OUT": (reduced.kind, original.kind),
        "the kind of the stack": (stack.kind, original.kind),
        "the number of variables of OUT": (reduced.variable_count, variables),
        "the quantifier prefix of OUT": (reduced.prefix, original.prefix),
        "the weight of hard clauses in OUT": (reduced.clauses.top, original.clauses.top),
        "what OUT tells a counter": (
            lines_as_written(reduced.counting),
            lines_as_written(counting),
        ),
        "the header of OUT": (reduced.counting.header_fields, counting.header_fields),
        "the format of OUT": (reduced.format_name, original.format_name),
        "what OUT has on carried lines": (list(reduced.carried), list(original.carried)),
    }
    for what, (found, expected) in comparisons.items():
        if found != expected:
            raise InputError(f"{what} differs from that of IN")


def lines_as_written(counting: Counting) -> list[bytes]:
    """Weights by position mean something else in another order. Other lines may move."""
    return sorted(counting.lines, key=lambda line: b"" if b"weights" in line.lower() else line)


def check_fields(
    original: Problem, reduced: Problem, stack: StackRecord, removed: memoryview
) -> None:
    """`extend` relies on these, to tell a whole model and to work out its cost."""
    expected = KINDS[original.kind].stack(original, reduced, removed, stack.removals)
    comparisons = {
        "variable count": (stack.variable_count, expected.variable_count),
        "clause count": (stack.clause_count, expected.clause_count),
        "outermost": (stack.outermost, expected.outermost),
    }
    for what, (found, right) in comparisons.items():
        if found != right:
            raise InputError(f"the stack's {what} does not fit IN and OUT")
    if stack.kept.bounds.to_list() != expected.kept.bounds.to_list():
        raise InputError("the stack's kept variables are not those of OUT")
    if soft_clauses_of(stack.soft) != soft_clauses_of(expected.soft):
        raise InputError("the stack's soft clauses are not those of OUT")


def soft_clauses_of(clauses: Clauses) -> list[tuple[Weight, list[int]]]:
    places = range(clauses.count if clauses.weighted else 0)
    return [(clauses.weight_of(c), clauses.numbers_of(c)) for c in places if clauses.is_soft(c)]
