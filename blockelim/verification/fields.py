"""All that the three files say apart from their clauses must agree."""

from blockelim.core.clauses import Clauses
from blockelim.core.errors import InputError
from blockelim.core.formula import Counting, Formula
from blockelim.core.stack import Stack, stack_of
from blockelim.core.weights import Weight


def check_same_problem(original: Formula, reduced: Formula, stack: Stack) -> None:
    if len(reduced) == stack._clause_count > len(original):
        raise InputError("OUT has as many clauses as IN should have: are the two swapped?")
    counting = original._counting if stack._follows_projection else Counting()
    # A WCNF file with no header has just the variables that are left in it.
    variables = original.variable_count if original._has_header else reduced.variable_count
    comparisons = {
        "the kind of OUT": (reduced.kind, original.kind),
        "the kind of the stack": (stack._kind, original.kind),
        "the number of variables of OUT": (reduced.variable_count, variables),
        "the quantifier prefix of OUT": (reduced._prefix, original._prefix),
        "the weight of hard clauses in OUT": (reduced._clauses.top, original._clauses.top),
        "what OUT tells a counter": (sorted(reduced._counting.lines), sorted(counting.lines)),
        "the header of OUT": (reduced._counting.header_fields, counting.header_fields),
    }
    for what, (found, expected) in comparisons.items():
        if found != expected:
            raise InputError(f"{what} differs from that of IN")


def check_fields(original: Formula, stack: Stack, removed: memoryview) -> None:
    """`extend` relies on these, to tell a whole model and to work out its cost."""
    expected = stack_of(original, stack._removals, removed)
    for field in ("variable_count", "clause_count", "outermost"):
        if getattr(stack, f"_{field}") != getattr(expected, f"_{field}"):
            raise InputError(f"the stack's {field.replace('_', ' ')} does not fit IN and OUT")
    if stack._kept.bounds.to_list() != expected._kept.bounds.to_list():
        raise InputError("the stack's kept variables are not those of OUT")
    if weighted_clauses(stack._soft) != weighted_clauses(expected._soft):
        raise InputError("the stack's soft clauses are not those of OUT")


def weighted_clauses(clauses: Clauses) -> list[tuple[Weight, list[int]]]:
    return [(clauses.weight_of(c), clauses.numbers_of(c)) for c in range(clauses.count)]
