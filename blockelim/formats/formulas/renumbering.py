"""A problem in dense numbers, with all that its file says of variables rewritten."""

from blockelim.formats.formulas.counting_lines import renumbered_counting
from blockelim.reconstruction.numbering import Numbering
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem, add_block
from blockelim.store.scope import merged


def dense_numbering(original: Problem, stack: StackRecord) -> Numbering:
    """For the variables that are left, and the frozen ones, which count though they are gone."""
    end = original.variable_count + 1
    ranges = [*stack.kept.ranges(), *stack.frozen]
    if stack.follows_projection:
        ranges += [range(name, name + 1) for name in original.counting.shown if name]
        ranges += [range(1, end)] if original.counting.counts_all_variables else []
    return Numbering(merged(ranges))


def renumbered(problem: Problem, numbering: Numbering) -> Problem:
    dense = problem.copy(numbering.translate(problem.clauses, False))
    # What lay beyond the header stays beyond it, or it would add to a count.
    dense.variable_count = numbering.count_up_to(problem.variable_count)
    if problem.comments:
        from blockelim.formats.formulas.names import renumbered_comments

        dense.comments = list(renumbered_comments(problem, numbering.number_of))
    dense.counting = renumbered_counting(problem.counting, numbering.number_of)
    if dense.counting.declared_shown is not None:
        dense.counting.declared_shown = min(dense.counting.declared_shown, dense.variable_count)
    dense.prefix = []
    for quantifier, names in problem.prefix:
        add_block(dense.prefix, quantifier, list(filter(None, map(numbering.number_of, names))))
    return dense
