"""Writes what is left of a formula, in the format in which it came."""

from blockelim.formats.formulas.comments import inert
from blockelim.formats.streams.printer import Printer, Write
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.reduction import Reduction
from blockelim.store.counting import Counting
from blockelim.store.preserved import Preserved


def write_reduced(reduction: Reduction, write: Write, for_counters: bool = True) -> None:
    """Unless `for_counters`, their lines are left out, as a solver may not read past them."""
    problem, printer = reduction.reduced.copy(), Printer(write)
    # Once a projection is ignored, its lines would promise a count that is gone.
    if not (for_counters and reduction.stack.follows_projection):
        problem.counting = Counting()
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


def text_of(lines: list[bytes]) -> bytes:
    return b"".join(line + b"\n" for line in lines)


def write_deletions(reduction: Reduction, write: Write) -> None:
    """The removals as the first lines of a DRAT proof."""
    printer = Printer(write)
    printer.deletions(reduction.stack.removals)
    printer.flush()
