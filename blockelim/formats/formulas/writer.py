"""Writes what is left of a formula, in the format in which it came."""

from blockelim.formats.formulas.comments import inert
from blockelim.formats.streams.printer import Printer, Write
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.reduction import Reduction
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.counting import Counting
from blockelim.store.preserved import Preserved
from blockelim.store.problem import Problem


def write_reduced(reduction: Reduction, write: Write, for_counters: bool = True) -> None:
    """Unless `for_counters`, their lines are left out, as a solver may not read past them."""
    problem, printer = reduction.reduced.copy(), Printer(write)
    problem.counting = counting_to_write(problem, reduction.stack) if for_counters else Counting()
    if problem.comments:
        problem.comments = inert(problem.comments)
    if problem.kind == "cnf" and (
        problem.counting.is_marked or reduction.preserved is Preserved.MODELS
    ):
        from blockelim.kinds.countable import countable_layout

        opening, left_out, closing = countable_layout(problem, reduction)
    else:
        layout, kept_count = KINDS[problem.kind].layout, reduction.stats.clauses_out
        opening, left_out, closing = layout(problem, reduction.removed, kept_count)
    printer.text(text_of(opening))
    printer.clauses(problem.clauses, left_out)
    printer.text(text_of(closing))
    printer.carried(problem.carried)
    printer.flush()


def counting_to_write(reduced: Problem, stack: StackRecord) -> Counting:
    """Once a projection is ignored, its lines would promise a count that is gone."""
    if not stack.preserves_count:
        return stack.followed(reduced.counting)
    if b"c ind" in reduced.counting.projections:
        # CryptoMiniSat 5.11 knows no other spelling, and Ganak refuses the two together.
        return reduced.counting
    from blockelim.formats.formulas.counting_lines import with_one_show_line

    return with_one_show_line(reduced.counting)


def text_of(lines: list[bytes]) -> bytes:
    return b"".join(line + b"\n" for line in lines)


def write_deletions(reduction: Reduction, write: Write) -> None:
    """The removals as the first lines of a DRAT proof."""
    printer = Printer(write)
    printer.deletions(reduction.stack.removals)
    printer.flush()
