"""What a finished run hands back: its stack, and its figures."""

from time import monotonic

from blockelim.kinds.table import KINDS
from blockelim.reconstruction.reduction import SimplificationStats, sizes_of
from blockelim.reconstruction.stack import StackRecord
from blockelim.simplification.running.rounds import Rounds
from blockelim.simplification.schedule import NOTIONS
from blockelim.simplification.workbench import Workbench
from blockelim.store.problem import Problem
from blockelim.support.buffers import flags


def stack_of(bench: Workbench, reduced: Problem) -> StackRecord:
    plan, writer = bench.plan, bench.editor.stack
    none_removed = flags(reduced.clauses.count)
    stack = KINDS[reduced.kind].stack(plan.problem, reduced, none_removed, writer.removals)
    stack.frozen, stack.follows_projection = plan.frozen, plan.options.follow_projection
    stack.is_from_simplify, stack.preserves_count = True, plan.options.preserve == "count"
    stack.forgotten, stack.added_variables = writer.forgotten, bench.editor.added_variables
    return stack


def stats_of(rounds: Rounds, reduced: Problem) -> SimplificationStats:
    bench, plan = rounds.bench, rounds.plan
    names = [spec.name for spec in plan.specs if spec is not NOTIONS]
    names += [entry.name for entry in plan.notions[1:]]
    removed = {name: bench.removed[name] for name in ("t", *names)}
    counts = {spec.name: technique.applied for spec, technique in rounds.techniques.items()}
    applied = {name: counts.get(name, removed[name]) for name in names}
    sizes = sizes_of(plan.problem.clauses), sizes_of(reduced.clauses)
    timed_out, seconds = bench.editor.budget.expired, monotonic() - bench.started
    stats = SimplificationStats(*sizes, removed, applied, rounds.count, timed_out, seconds)
    stats.level, stats.findings = bench.limits.level, findings_of(rounds)
    stats.found_by = dict(bench.constraints.found_by)
    for spec, technique in rounds.techniques.items():
        if evidence := technique.evidence():
            stats.evidence[spec.name] = evidence
    if rounds.is_open():
        stats.cut_short = list(rounds.cut_short)
    return stats


def findings_of(rounds: Rounds) -> dict[str, str]:
    findings = {spec.name: [technique.in_words()] for spec, technique in rounds.techniques.items()}
    for name, excuses in () if rounds.editor.is_refuted else rounds.excuses.items():
        findings[name] += excuses
    for spec in rounds.plan.unproved:
        findings[spec.name] = [f"left out; it needs --proof-format {spec.proof_formats[0]}"]
    return {name: "; ".join(filter(None, parts)) for name, parts in findings.items() if any(parts)}
