"""Holds the answers of a job against each other, and turns its times into Markdown."""

import random
import sys
from collections import defaultdict
from statistics import mean, quantiles

from evaluation.plan import ABLATION, EXTEND, OURS, PEER, PLAIN, Job, Row
from evaluation.trial import Outcome
from running.pages import table

Results = dict[Row, list[Outcome]]
Scores = dict[str, float]
"""The mean PAR-2 of each formula over its shuffles."""

RESAMPLES = 2000
SLOWER_BY = 0.5  # seconds


def scores_of(outcomes: list[Outcome]) -> Scores:
    runs = defaultdict(list)
    for outcome in outcomes:
        runs[outcome.formula].append(outcome.par2)
    return {formula: mean(values) for formula, values in runs.items()}


def ratio(scores: Scores, base: Scores | None) -> str:
    """With the middle 95 % of its values when the formulas are drawn again."""
    if not base:
        return ""

    def value(formulas: list[str]) -> float:
        return sum(scores[name] for name in formulas) / sum(base[name] for name in formulas)

    rng, names = random.Random(0), list(scores)
    draws = (value(rng.choices(names, k=len(names))) for _ in range(RESAMPLES))
    low, *_, high = quantiles(draws, n=40)
    return f"{value(names):.2f} ({low:.2f} to {high:.2f})"


def base_of(row: Row, role: str, results: Results) -> Scores | None:
    bases = (r for r in results if (r.set, r.solver, r.role) == (row.set, row.solver, role))
    return next((scores_of(results[base]) for base in bases), None)


def line_for(row: Row, results: Results) -> list[str]:
    outcomes, scores = results[row], scores_of(results[row])
    solved = sum(outcome.is_solved for outcome in outcomes) * len(scores) / len(outcomes)
    return [
        f"**{row.set}, {row.solver.name}**" if row.role == PLAIN else "",
        f"**`{row.before.name}`**" if row.role == OURS else row.before.name,
        f"{mean(outcome.own_seconds for outcome in outcomes):.2f}",
        f"{solved:.3g} of {len(scores)}",
        ratio(scores, dict.fromkeys(scores, 1)),
        ratio(scores, base_of(row, PLAIN, results)) if row.role != PLAIN else "",
        ratio(scores, base_of(row, OURS, results)) if row.role in (PEER, ABLATION) else "",
    ]


def comparison(job: Job, results: Results) -> str:
    """Ends the program if two answers for one formula differ."""
    answers, independent, ours = defaultdict(set), set(), []
    for row, outcomes in results.items():
        for outcome in (outcome for outcome in outcomes if outcome.answer):
            formula, is_number = f"{row.set}/{outcome.formula}", outcome.answer.isdigit()
            answers[formula, is_number].add(outcome.answer)
            kinds = {(formula, is_number), (formula, False)}
            if is_number:  # a count or an optimum also gives a verdict
                has_none = outcome.answer == "0" and job.name != "maxsat"
                answers[formula, False].add("UNSAT" if has_none else "SAT")
            if row.role in (PLAIN, PEER):
                independent |= kinds
            else:
                ours.append(((formula, is_number), outcome.is_model_checked))
    if wrong := [
        f"{name}: {sorted(found)}" for (name, _), found in answers.items() if len(found) > 1
    ]:
        sys.exit("\n".join(["ANSWERS DIFFER", *wrong]))
    models = sum(checked for _, checked in ours)
    return (
        f"Of {len(ours)} answers after `simplify`, {sum(key in independent for key, _ in ours)} "
        "could be compared with one found without it, and all agree."
        + (f" {models} came with a model, which holds in the input.\n" if models else "\n")
    )


def slower_files(results: Results) -> str:
    lines = []
    for row in (row for row in results if row.role == OURS):
        scores, plain = scores_of(results[row]), base_of(row, PLAIN, results) or {}
        slower = [name for name in plain if scores[name] > plain[name] + SLOWER_BY]
        if files := [f"`{name}` {plain[name]:.1f} → {scores[name]:.1f}" for name in slower]:
            lines.append(f"- {row.set}, {row.solver.name}, `{row.before.name}`: {', '.join(files)}")
    title = f"Files that got slower by over {SLOWER_BY} s, with their PAR-2:"
    return "\n".join([title, "", *lines, ""] if lines else [f"{title} none.\n"])


def commands(job: Job, results: Results) -> str:
    tools = [row.before for row in results if row.role in (OURS, PEER)]
    tools += [row.solver for row in results]
    lines = [tool.command for tool in tools]
    if any(outcome.is_model_checked for outcomes in results.values() for outcome in outcomes):
        lines.append(f"{EXTEND}  # if the solver prints a model")
    return "\n".join(["```sh", *dict.fromkeys(lines), "```\n"]).replace(".cnf", job.suffix)


def report(job: Job, results: Results) -> str:
    head = ["set, solver", "before it", "own seconds", "solved", "PAR-2", "/ none", "/ `simplify`"]
    summary = table(head, [line_for(row, results) for row in results])
    parts = summary, comparison(job, results), slower_files(results), commands(job, results)
    return "\n".join(parts)
