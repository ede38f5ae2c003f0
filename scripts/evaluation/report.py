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


def beside(row: Row, role: str, results: Results) -> list[Row]:
    return [r for r in results if (r.set, r.solver, r.role) == (row.set, row.solver, role)]


def base_of(row: Row, role: str, results: Results) -> Scores | None:
    return next((scores_of(results[base]) for base in beside(row, role, results)), None)


def solved(outcomes: list[Outcome], of: int = 0) -> str:
    """Files, in the mean of their shuffles. How many were tried is said unless it is `of`."""
    files = len(scores_of(outcomes))
    count = sum(outcome.is_solved for outcome in outcomes) * files / len(outcomes)
    return f"{count:.3g}" if files == of else f"{count:.3g} of {files}"


def summary(results: Results) -> str:
    """A line for each of our commands, or for the solver alone if none has run."""
    lines = []
    for row, outcomes in results.items():
        if row.role == OURS or (row.role == PLAIN and not beside(row, OURS, results)):
            scores = scores_of(outcomes)
            alone = [solved(results[r], len(scores)) for r in beside(row, PLAIN, results)]
            peers = [
                f"{peer.before.name} {solved(results[peer], len(scores))}"
                for peer in beside(row, PEER, results)
            ]
            options = row.before.name.removeprefix("simplify").replace(" --renumber", "").strip()
            name = f"{row.set}, {row.solver.name}" + (
                f", `{options}`" if options and row.role == OURS else ""
            )
            gain = ratio(scores, base_of(row, PLAIN, results))
            own = f"{mean(outcome.own_seconds for outcome in outcomes):.2f}"
            lines.append(
                [name, "".join(alone), f"**{solved(outcomes)}**", gain, own, ", ".join(peers)]
            )
    return table(["set, solver", "alone", "after", "PAR-2 ratio", "our seconds", "peers"], lines)


def techniques(results: Results) -> str:
    lines = []
    for row in (row for row in results if row.role == ABLATION):
        for ours in beside(row, OURS, results)[:1]:
            without = scores_of(results[row])
            counts = solved(results[row], len(without)), solved(results[ours])
            gain = ratio(scores_of(results[ours]), without)
            lines.append([f"`{row.before.name}`", f"{row.set}, {row.solver.name}", *counts, gain])
    return table(["technique", "set, solver", "without", "with", "PAR-2 ratio"], lines)


def comparison(job: Job, results: Results, known: dict[str, str]) -> str:
    """Ends the program if two answers for one formula differ."""
    answers = defaultdict(set, {(formula, False): {answer} for formula, answer in known.items()})
    independent, ours = set(answers), []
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
                ours.append((formula, is_number))
    if wrong := [
        f"{name}: {sorted(found)}" for (name, _), found in answers.items() if len(found) > 1
    ]:
        sys.exit("\n".join(["ANSWERS DIFFER", *wrong]))
    compared = sum(key in independent for key in ours)
    return (
        f"Of our {len(ours)} answers, {compared} could be compared with another's, and all agree.\n"
    )


def lost_files(job: Job, results: Results) -> str:
    """Those that a solver finishes alone, and not after us."""
    lost = {}
    for row in (row for row in results if row.role == OURS):
        scores, plain = scores_of(results[row]), base_of(row, PLAIN, results) or {}
        lost |= {f"`{name}`": None for name in plain if plain[name] < scores[name] == 2 * job.limit}
    return f"Solved alone but not after `simplify`: {', '.join(lost) or 'none'}.\n"


def commands(results: Results) -> str:
    tools = [row.before for row in results if row.role in (OURS, PEER)]
    lines = [tool.command for tool in (*tools, *(row.solver for row in results))]
    return "\n".join(["```sh", *dict.fromkeys(lines), EXTEND, "```\n"])


def report(job: Job, results: Results, known: dict[str, str]) -> str:
    """`known` has the verdicts that the sets come with."""
    return f"{summary(results)}\n{comparison(job, results, known)}{lost_files(job, results)}"
