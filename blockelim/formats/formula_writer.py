"""Writes what is left of a formula, in the format in which it came."""

from collections.abc import Iterable

from blockelim.core.formula import Counting
from blockelim.core.strict_qbf import StrictQbf
from blockelim.core.weights import decimal_text
from blockelim.elimination.result import Result
from blockelim.formats.printer import Printer, Write


def write_reduced(result: Result, write: Write, for_counters: bool = True) -> None:
    """Unless `for_counters`, their lines are left out, as a solver may not read past them."""
    formula, printer = result._original, Printer(write)
    # Once a projection is ignored, its lines would promise a count that is gone.
    carries_lines = for_counters and result.stack._follows_projection
    counting = formula._counting if carries_lines else Counting()
    if formula.kind == "qdimacs":
        write_qbf(result, counting, printer)
    else:
        printer.text(text_of(opening_lines(result, counting)))
        printer.clauses(formula._clauses, result._removed)
    printer.flush()


def opening_lines(result: Result, counting: Counting) -> list[bytes]:
    formula = result._original
    sizes = b"%d %d" % (formula.variable_count, result.stats.clauses_out)
    if formula.kind == "wcnf":
        top = f" {decimal_text(formula._clauses.top)}".encode() if formula._clauses.top else b""
        header = b"p wcnf " + sizes + top if formula._has_header else b"c MaxSAT instance"
        return [header, *counting.lines]
    shown = b"" if counting.declared_shown is None else b" %d" % counting.declared_shown
    return [
        *(line for line in counting.lines if line in counting.before_header),
        b"p %s %s%s" % (counting.format_name, sizes, shown),
        *(line for line in counting.lines if line not in counting.before_header),
    ]


def write_qbf(result: Result, counting: Counting, printer: Printer) -> None:
    qbf = StrictQbf(result._original, result._removed, result.stats.clauses_out)
    header = b"p cnf %d %d" % (qbf.variable_count, qbf.clause_count)
    blocks = [" ".join(map(str, [kind, *names, 0])).encode() for kind, names in qbf.prefix]
    printer.text(text_of([*counting.lines, header, *blocks]))
    printer.clauses(result._original._clauses, qbf.left_out)
    printer.text(text_of(b"%d 0" % number for number in qbf.spare_units))


def text_of(lines: Iterable[bytes]) -> bytes:
    return b"".join(line + b"\n" for line in lines)


def write_deletions(result: Result, write: Write) -> None:
    """The removals as the first lines of a DRAT proof."""
    printer = Printer(write)
    printer.deletions(result.stack._removals)
    printer.flush()
