"""What a run tells of itself: the lines on standard error, and the JSON report."""

from blockelim import Result, __version__
from blockelim.cli.console import Console
from blockelim.core.errors import counted

MEANING_OF_NO_CLAUSE = {
    "cnf": "the formula is satisfiable",
    "wcnf": "the optimum is 0",
    "qdimacs": "the formula is true",
}


def print_summary(result: Result, console: Console) -> None:
    stats, formula = result.stats, result._original
    removed = [f"{name} {n}" for name, n in stats.removed.items() if n or name != "t"]
    share = 100 * (stats.clauses_in - stats.clauses_out) / max(stats.clauses_in, 1)
    console.note(
        f"{counted(stats.clauses_in, 'clause')} in, {stats.clauses_out} out "
        f"({share:.1f} % removed{': ' if removed else ''}{', '.join(removed)}), "
        f"{stats.undecided} undecided, {console.seconds():.2f} s"
    )
    if result.stack._follows_projection and formula._counting.counts_all_variables:
        console.note("the formula is marked for counting all models, so every variable is frozen")
    elif result.stack._follows_projection and formula._counting.is_marked:
        shown = counted(len(set(formula._counting.shown)), "variable")
        console.note(f"the projection is frozen: {shown}")
    if stats.clauses_out == 0:
        console.note(f"no clause is left: {MEANING_OF_NO_CLAUSE[formula.kind]}")
    elif not console.quiet and formula._clauses.holds_empty_clause():
        console.note("the formula has an empty clause: it is unsatisfiable")
    if stats.timed_out:
        console.warn("the time limit ended the run: the fixpoint was not reached")
    elif stats.undecided:
        console.note("undecided clauses hit the effort cap and were kept; --effort sets it")


def report(result: Result, source: str, k: int | None, seconds: float) -> bytes:
    import json

    stats = result.stats
    fields = {
        "version": __version__,
        "input": source,
        "kind": result._original.kind,
        "k": k,
        "variables": result._original.variable_count,
        "clauses_in": stats.clauses_in,
        "clauses_out": stats.clauses_out,
        "removed": stats.removed,
        "undecided": stats.undecided,
        "timed_out": stats.timed_out,
        "fixpoint": stats.fixpoint,
        "seconds": round(seconds, 4),
    }
    return json.dumps(fields, indent=2).encode() + b"\n"
