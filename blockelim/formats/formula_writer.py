"""Writes what is left of a formula, in the format in which it came."""

from blockelim.elimination.result import Result
from blockelim.formats.printer import Printer, Write


def write_reduced(result: Result, write: Write) -> None:
    printer = Printer(write)
    printer.text(b"".join(line + b"\n" for line in opening_lines(result)))
    printer.clauses(result._original._clauses, result._removed)
    printer.flush()


def opening_lines(result: Result) -> list[bytes]:
    formula = result._original
    # Once a projection is ignored, its lines would promise a count that is gone.
    counting = formula._counting.lines if result.stack._follows_projection else []
    sizes = b"%d %d" % (formula.variable_count, result.stats.clauses_out)
    if formula.kind == "qdimacs":
        blocks = [" ".join(map(str, [kind, *names, 0])).encode() for kind, names in formula._prefix]
        # DepQBF crashes when asked for the values of a prefix that stands over no clause.
        return [*counting, b"p cnf " + sizes, *(blocks if result.stats.clauses_out else [])]
    if formula.kind == "wcnf":
        top = b" %d" % formula._clauses.top if formula._clauses.top else b""
        header = b"p wcnf " + sizes + top if formula._has_header else b"c MaxSAT instance"
        return [header, *counting]
    # Counters want the type before the header, and variables only after it.
    types = [line for line in counting if line.startswith(b"c t ")]
    return [*types, b"p cnf " + sizes, *(line for line in counting if line not in types)]


def write_deletions(result: Result, write: Write) -> None:
    """The removals as the first lines of a DRAT proof."""
    printer = Printer(write)
    printer.deletions(result.stack._removals)
    printer.flush()
