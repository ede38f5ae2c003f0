"""Turns the rows of an evaluation into Markdown tables and plots."""

import csv
import random
import re
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import mean, quantiles

from evaluation.plan import PEER, PEERS, PLAIN, PREPARATIONS, SOLVERS
from evaluation.plots import plot_times
from running.processes import table

Row = dict[str, str]
Scores = dict[str, float]
"""The mean PAR-2 of each formula over its shuffles."""

RESAMPLES = 2000


def grouped(rows: Iterable[Row], column: str) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[column]].append(row)
    return dict(sorted(groups.items()))


def seconds_to_solve(row: Row) -> float | None:
    return float(row["own_seconds"]) + float(row["solver_seconds"]) if row["answer"] else None


def par2(row: Row) -> float:
    seconds = seconds_to_solve(row)
    return 2 * float(row["limit"]) if seconds is None else seconds


def scores_of(rows: list[Row]) -> Scores:
    return {formula: mean(map(par2, runs)) for formula, runs in grouped(rows, "formula").items()}


def with_interval(figure: Callable[[list[str]], float], formulas: list[str], form: str) -> str:
    """A figure, and the middle 95 % of its values when the formulas are drawn again."""
    rng = random.Random(0)
    values = [figure(rng.choices(formulas, k=len(formulas))) for _ in range(RESAMPLES)]
    low, *_, high = quantiles(values, n=40)
    return re.sub(r"[-+]0\b", "0", f"{figure(formulas):{form}} ({low:{form}} to {high:{form}})")


def change(scores: Scores, base: Scores) -> str:
    def per_cent(formulas: list[str]) -> float:
        return 100 * (sum(map(scores.__getitem__, formulas)) / sum(base[f] for f in formulas) - 1)

    return with_interval(per_cent, list(base), "+.0f")


def line_for(rows: list[Row], plain: Scores) -> list[str]:
    scores, shuffles = scores_of(rows), len(grouped(rows, "shuffle"))
    return [
        f"{mean(float(row['own_seconds']) for row in rows):.2f}",
        f"{sum(bool(row['answer']) for row in rows) / shuffles:.1f}",
        with_interval(
            lambda formulas: sum(scores[f] for f in formulas) / len(formulas), [*scores], ".2f"
        ),
        "" if rows[0]["preparation"] == PLAIN else change(scores, plain),
    ]


def solver_table(solver: str, runs: dict[str, list[Row]]) -> str:
    plain = scores_of(runs[PLAIN])
    lines = [[name, *line_for(rows, plain)] for name, rows in runs.items()]
    head = ["before it", "own seconds", "solved", "PAR-2", "change, %"]
    title = f"{solver}: {len(plain)} formulas, {float(runs[PLAIN][0]['limit']):g} s"
    text = table(title, head, lines)
    if {"simplify", "simplify, BC only"} <= runs.keys():
        gain = change(scores_of(runs["simplify"]), scores_of(runs["simplify, BC only"]))
        text += f"\nSET and SUP change the PAR-2 of `simplify` by {gain} %.\n"
    return f"{text}\n![Runs of {solver} solved against time](plots/{solver.lower()}.png)\n"


def require_agreement(rows: list[Row]) -> None:
    for formula, runs in grouped(rows, "formula").items():
        answers = {row["answer"] for row in runs} - {""}
        # A sampler says SAT or UNSAT of the formula that a counter has counted.
        numbers = {answer for answer in answers if answer.isdigit()}
        is_counted = formula.startswith("projected/")
        verdicts = answers - numbers | {
            "UNSAT" if n == "0" else "SAT" for n in numbers if is_counted
        }
        if len(numbers) > 1 or len(verdicts) > 1:
            sys.exit(f"{formula} has several answers: {sorted(answers)}")


def write_report(results: Path) -> None:
    with open(results / "runs.csv") as file:
        rows = list(csv.DictReader(file))
    require_agreement(rows)
    by_solver = grouped((row for row in rows if row["shuffle"] != "0"), "solver")
    (results / "plots").mkdir(exist_ok=True)
    tables = []
    for solver in filter(by_solver.__contains__, SOLVERS):
        groups = grouped(by_solver[solver], "preparation")
        names = {name: name for name in PREPARATIONS} | {PEER: PEERS[SOLVERS[solver].folder][0]}
        runs = {name: groups[key] for key, name in names.items() if key in groups}
        tables.append(solver_table(solver, runs))
        times = {name: list(map(seconds_to_solve, rows)) for name, rows in runs.items()}
        plot_times(solver, times, results / "plots" / f"{solver.lower()}.png")
    (results / "tables.md").write_text("\n".join(tables))
