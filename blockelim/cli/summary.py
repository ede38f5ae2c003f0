"""What a run tells of itself: the lines on standard error, and the JSON report."""

from blockelim import __version__
from blockelim.cli.console import Console
from blockelim.elimination.options import HIGHEST_LEVEL
from blockelim.kinds.carried import letters_of
from blockelim.kinds.counting import what_is_frozen
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.reduction import Reduction, SimplificationStats, Stats
from blockelim.store.preserved import Preserved
from blockelim.support.errors import counted

SUPPORT_OR_PROJECTION = (
    "`c ind` is taken as a projection, and only a counter that honours it gets its count: dsharp "
    "and GPMC ignore `c ind`, and d4 needs `c p show` in its place; if it only names a support, "
    "`simplify --preserve count --ignore-projection` keeps the plain count"
)


def print_summary(reduction: Reduction, console: Console) -> None:
    stats, formula = reduction.stats, reduction.original
    if isinstance(stats, SimplificationStats):
        print_simplified(stats, console)
    else:
        print_eliminated(stats, console)
    console.note(f"preserved: {what_is_preserved(reduction)}")
    is_projected = reduction.preserved in (Preserved.PROJECTED_MODELS, Preserved.PROJECTED_COUNT)
    if is_projected and b"c ind" in formula.counting.projections:
        console.note(SUPPORT_OR_PROJECTION)
    if formula.carried and not console.quiet:
        lines = counted(len(formula.carried), f"{letters_of(formula.carried)} line")
        console.note(
            f"carried {lines}, with {counted(len(formula.carried_names()), 'variable')} frozen"
        )
    if stats.clauses_out == 0 and not formula.carried:
        console.note(f"no clause is left: {KINDS[formula.kind].meaning_of_no_clause}")
    elif not console.quiet and reduction.reduced.clauses.holds_empty_clause():
        found = "implies the" if reduction.stack.is_from_simplify else "has an"
        console.note(f"the formula {found} empty clause: it is unsatisfiable")
    if stats.timed_out:
        missed = (
            "more could go" if reduction.stack.is_from_simplify else "the fixpoint was not reached"
        )
        console.warn(f"the time limit ended the run: {missed}")
    elif stats.undecided:
        console.note("undecided clauses hit the effort cap and were kept; --effort sets it")


def what_is_preserved(reduction: Reduction) -> str:
    preserved, counting = reduction.preserved, reduction.original.counting
    if reduction.stack.preserves_count:
        forgotten = counted(len(reduction.stack.forgotten), "defined variable")
        return preserved.value + (f", without {forgotten}" if reduction.stack.forgotten else "")
    is_overruled = preserved is Preserved.MODELS and not counting.counts_all_variables
    if reduction.stack.follows_projection and counting.is_marked and not is_overruled:
        return f"{preserved.value}; {what_is_frozen(counting)}"
    if preserved is Preserved.SATISFIABILITY and reduction.stack.frozen:
        frozen = counted(sum(map(len, reduction.stack.frozen)), "frozen variable")
        return f"{preserved.value}, and the models on {frozen}"
    if preserved is Preserved.SATISFIABILITY:
        return f"{preserved.value}; for the model count, use `simplify --preserve count`"
    return str(preserved.value)


def print_eliminated(stats: Stats, console: Console) -> None:
    removed = [f"{name} {n}" for name, n in stats.removed.items() if n or name != "t"]
    share = 100 * (stats.clauses_in - stats.clauses_out) / max(stats.clauses_in, 1)
    console.note(
        f"{counted(stats.clauses_in, 'clause')} in, {stats.clauses_out} out "
        f"({share:.1f} % removed{': ' if removed else ''}{', '.join(removed)}), "
        f"{stats.undecided} undecided, {console.seconds():.2f} s"
    )


def print_simplified(stats: SimplificationStats, console: Console) -> None:
    console.note(
        f"{counted(stats.variables_in, 'variable')} in, {stats.variables_out} out; "
        f"{counted(stats.clauses_in, 'clause')} in, {stats.clauses_out} out; "
        f"{counted(stats.rounds, 'round')}, {console.seconds():.2f} s"
    )
    if applied := [f"{name} {count}" for name, count in stats.applied.items() if count]:
        console.note(", ".join(applied))
    if console.verbose and stats.found_by:
        finds = (f"{count} by {finder}" for finder, count in stats.found_by.items())
        console.note(f"constraints found: {', '.join(finds)}")
    for name, words in stats.findings.items():
        console.note(f"{name}: {words}")
    if stats.cut_short and stats.level < HIGHEST_LEVEL:
        names = ", ".join(stats.cut_short)
        console.note(f"out of steps while succeeding: {names}; -O{stats.level + 1} goes further")


def report(reduction: Reduction, source: str, k: int | None, seconds: float) -> bytes:
    import json

    stats = reduction.stats
    fields: dict[str, object] = {
        "version": __version__,
        "input": source,
        "kind": reduction.original.kind,
        "k": k,
        "variables": reduction.original.variable_count,
        "clauses_in": stats.clauses_in,
        "clauses_out": stats.clauses_out,
        "removed": stats.removed,
        "undecided": stats.undecided,
        "timed_out": stats.timed_out,
        "fixpoint": stats.fixpoint,
        "seconds": round(seconds, 4),
    }
    if isinstance(stats, SimplificationStats):
        fields |= {key: value for key, value in vars(stats).items() if key not in fields}
    return json.dumps(fields, indent=2).encode() + b"\n"
