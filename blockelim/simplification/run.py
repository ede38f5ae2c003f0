"""One simplification, from the problem that is read to the one that is written."""

from collections.abc import Iterable

from blockelim.elimination.options import Options
from blockelim.formats.streams.printer import Write
from blockelim.reconstruction.reduction import Reduction
from blockelim.simplification.limits import Limits
from blockelim.simplification.log.proof import StepWriter
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.running.reporting import stack_of, stats_of
from blockelim.simplification.running.rounds import Rounds, Watch, unwatched
from blockelim.simplification.schedule import SCHEDULE, Schedule
from blockelim.simplification.snapshots import outcome
from blockelim.simplification.workbench import Workbench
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
    limits: Limits | None = None,
    schedule: Schedule = SCHEDULE,
    writer: StepWriter | None = None,
) -> Reduction:
    """A `writer` reads the steps of a run that has no proof, as the tests do to check them."""
    plan = Plan(problem, options, without, proof_format if write_proof else None, limits, schedule)
    with Workbench(plan, progress, write_proof, writer) as bench:
        bench.removed["t"] = bench.editor.load()
        rounds = Rounds(bench, watch)
        rounds.run()
        bench.writer.flush()
        reduced = problem.copy(outcome(bench.editor))
        stack, stats = stack_of(bench, reduced), stats_of(rounds, reduced)
        del rounds
    if renumber or stack.preserves_count:
        from blockelim.formats.formulas.renumbering import dense_numbering, renumbered

        stack.numbering = dense_numbering(problem, stack)
        reduced = renumbered(reduced, stack)
    none_removed = flags(reduced.clauses.count)
    return Reduction(problem, reduced, none_removed, stack, stats, plan.scope.preserved)
