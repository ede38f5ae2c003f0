"""A problem in dense numbers, with all that its file says of variables rewritten."""

from collections.abc import Callable, Iterable

from blockelim.formats.formulas.counting_lines import (
    Dialect,
    dialect_of,
    listed_variables,
    note_counting_line,
    weighted_literal,
)
from blockelim.reconstruction.numbering import Numbering
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.carried import CarriedLine, CarriedLines
from blockelim.store.counting import Counting
from blockelim.store.problem import Problem, add_block
from blockelim.store.scope import merged

COUNT_ALL = b"c t mc"


def dense_numbering(original: Problem, stack: StackRecord) -> Numbering:
    """For the variables that are left, and those that count though they are in no clause."""
    counting, forgotten = stack.followed(original.counting), forgotten_names(stack)
    ranges = [*stack.kept.ranges(), *stack.frozen]
    ranges += [range(name, name + 1) for name in set(counting.shown) - {0} - forgotten]
    if counting.counts_all_variables or (stack.preserves_count and not counting.is_marked):
        ranges += ranges_between([0, *sorted(forgotten), original.variable_count + 1])
    return Numbering(merged(ranges))


def forgotten_names(stack: StackRecord) -> set[int]:
    return {name for name, _ in stack.forgotten}


def ranges_between(names: list[int]) -> Iterable[range]:
    return map(range, (name + 1 for name in names), names[1:])


def renumbered(problem: Problem, stack: StackRecord) -> Problem:
    numbering = stack.numbering
    assert numbering is not None
    dense = problem.copy(numbering.translate(problem.clauses, False))
    # What lay beyond the header stays beyond it, or it would add to a count.
    dense.variable_count = numbering.count_up_to(stack.largest_name)
    if problem.comments:
        from blockelim.formats.formulas.names import renumbered_comments

        dense.comments = list(renumbered_comments(problem, numbering.number_of))
    dense.carried = CarriedLines(
        renumbered_line(line, numbering.number_of) for line in problem.carried
    )
    followed = stack.followed(problem.counting)
    counting = renumbered_counting(followed, numbering.number_of, forgotten_names(stack))
    if counting.declared_shown is not None:
        counting.declared_shown = min(counting.declared_shown, dense.variable_count)
    if stack.preserves_count and not counting.is_marked:
        counting.lines, counting.before_header = [COUNT_ALL], {COUNT_ALL}
        counting.marked_unprojected = True
    dense.counting, dense.prefix = counting, []
    for quantifier, names in problem.prefix:
        add_block(dense.prefix, quantifier, list(filter(None, map(numbering.number_of, names))))
    return dense


def renumbered_line(line: CarriedLine, number_of: Callable[[int], int]) -> CarriedLine:
    """A bound that cannot be met is lowered, to stay within the fewer variables."""
    numbers = [number_of(n) if n > 0 else -number_of(-n) for n in line.numbers]
    return CarriedLine(line.letter, numbers, min(line.bound, len(numbers) + 1), line.gap)


def renumbered_counting(
    counting: Counting, number_of: Callable[[int], int], forgotten: set[int]
) -> Counting:
    dense = Counting()
    dense.format_name, dense.declared_shown = counting.header_fields
    for line in counting.lines:
        dialect, words = dialect_of(line), line.split()
        assert dialect is not None
        first = len(dialect.keywords.split())
        if values := renumbered_values(words[first:], dialect, number_of, forgotten):
            text = b" ".join(words[:first] + values)
            note_counting_line(text, dialect, dense, line in counting.before_header)
    if forgotten and dense.declared_shown and not counting.counts_all_variables:
        dense.declared_shown = len(set().union(*dense.projections.values()))
    return dense


def renumbered_values(
    words: list[bytes], dialect: Dialect, number_of: Callable[[int], int], forgotten: set[int]
) -> list[bytes]:
    """The words after the keywords. There are none if the line goes with its variables."""
    if dialect.names == "variables":
        names = listed_variables(words)
        numbers = [number_of(name) for name in names if name not in forgotten]
        return [b"%d" % number for number in (*numbers, 0) if numbers or not names]
    if dialect.names == "a literal":
        name, sign = abs(weighted_literal(words[0])), b"-" * words[0].startswith(b"-")
        return [] if name in forgotten else [b"%s%d" % (sign, number_of(name)), *words[1:]]
    if dialect.names == "by position":  # all its other variables have numbers, and come first
        return [word for place, word in enumerate(words) if place // 2 + 1 not in forgotten]
    return words
