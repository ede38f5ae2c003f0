"""One simplification, from the problem that is read to the one that is written."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from time import monotonic

from blockelim.elimination.options import Options
from blockelim.formats.streams.printer import Printer, Write
from blockelim.kinds.cnf import Cnf
from blockelim.kinds.table import KINDS
from blockelim.kinds.wishes import frozen_for, scope_for
from blockelim.notions import table as notions
from blockelim.reconstruction.reduction import Reduction, SimplificationStats, sizes_of
from blockelim.simplification import table
from blockelim.simplification.log.reader import StepReader
from blockelim.simplification.log.stack import StackWriter
from blockelim.simplification.rounds import Rounds, Watch, unwatched
from blockelim.simplification.snapshots import outcome
from blockelim.store.clauses import Clauses
from blockelim.store.problem import Problem
from blockelim.support.buffers import flags
from blockelim.support.progress import Progress


def simplify_problem(
    problem: Problem,
    options: Options,
    progress: Progress,
    without: str | Iterable[str] = (),
    renumber: bool = False,
    write_proof: Write | None = None,
    proof_format: str = "drat",
    watch: Watch = unwatched,
) -> Reduction:
    started, kind, off = monotonic(), KINDS[problem.kind], table.parse_switches(without)
    plan = notions_to_run(options, kind, off)
    frozen = frozen_for(options.preserve, problem, options.frozen)
    scope = scope_for(options.preserve, problem, frozen, options.follow_projection)
    rows, stack_writer = table.rows_for(scope.preserved, off), StackWriter(problem.clauses)
    unproved = [row for row in rows if write_proof and proof_format not in row.proof_formats]
    rows = [row for row in rows if row not in unproved]
    with (
        proof_writers(problem.clauses, write_proof, proof_format) as writers,
        Rounds(scope, [*writers, stack_writer], rows, plan, options, progress, watch) as rounds,
    ):
        removed = {"t": rounds.editor.load()}
        rounds.run()
        names = [row.name for row in rows] + [entry.name for entry in plan[1:]]
        removed |= {name: rounds.removed[name] for name in names}
        counts = {row.name: technique.applied for row, technique in rounds.techniques.items()}
        applied = {name: counts.get(name, removed[name]) for name in names}
        findings = {row.name: technique.in_words() for row, technique in rounds.techniques.items()}
        round_count, timed_out = rounds.count, rounds.editor.budget.expired
        clauses, removals = outcome(rounds.editor), stack_writer.removals
    reduced, none_removed = problem.copy(clauses), flags(clauses.count)
    stack = kind.stack(problem, reduced, none_removed, removals)
    stack.frozen, stack.follows_projection = frozen, options.follow_projection
    stack.is_derived, stack.preserves_count = True, options.preserve == "count"
    stack.forgotten = stack_writer.forgotten
    if renumber or stack.preserves_count:
        from blockelim.formats.formulas.renumbering import dense_numbering, renumbered

        stack.numbering = dense_numbering(problem, stack)
        reduced = renumbered(reduced, stack)
    sizes, seconds = (sizes_of(problem.clauses), sizes_of(clauses)), monotonic() - started
    stats = SimplificationStats(*sizes, removed, applied, round_count, timed_out, seconds)
    findings |= {
        row.name: f"left out; it needs --proof-format {row.proof_formats[0]}" for row in unproved
    }
    stats.findings = {name: words for name, words in findings.items() if words}
    return Reduction(problem, reduced, none_removed, stack, stats, scope.preserved)


@contextmanager
def proof_writers(
    names: Clauses, write: Write | None, proof_format: str
) -> Iterator[list[StepReader]]:
    if write is None:
        yield []
    else:
        from blockelim.simplification.log.drat import DratWriter
        from blockelim.simplification.log.dsr import DsrWriter

        writer = {"drat": DratWriter, "dsr": DsrWriter}[proof_format]
        yield [writer(names, printer := Printer(write))]
        printer.flush()


def notions_to_run(options: Options, kind: Cnf, off: set[str]) -> list[notions.Entry]:
    """A notion is off if one that it includes is. SUP does the work of SET on its way."""
    plan = [
        entry
        for entry in notions.plan(options.notions, kind)
        if not any(step.name in off for step in (entry, *entry.covers))
    ]
    return [entry for entry in plan if entry is not notions.SET or notions.SUP not in plan]
