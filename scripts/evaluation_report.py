"""Turns the rows of an evaluation into Markdown tables and plots."""

import csv
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import mean, median

from evaluation_plots import plot_removals, plot_solver_times
from processes import table

Row = dict[str, str]
REDUCTIONS = ["bc", "set -k 2", "set -k 3", "set", "sup -k 1", "sup -k 2", "sup", "rat", "all"]
IN_FRONT_OF_SOLVERS = ["none", "bc", "sup", "all"]
SIZE_CLASSES = {"1": (1, 1), "2": (2, 2), "3": (3, 3), "4 to 9": (4, 9), "10 or more": (10, 2**31)}
CLEAR_SECONDS = 0.5


def grouped(rows: Iterable[Row], column: str) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[column]].append(row)
    return dict(sorted(groups.items()))


def total(rows: list[Row], column: str) -> float:
    return sum(float(row[column]) for row in rows)


def percent_removed(rows: list[Row]) -> float:
    return 100 * (1 - total(rows, "clauses_out") / max(1, total(rows, "clauses_in")))


def seconds_to_solve(row: Row) -> float | None:
    """Our own time counts towards the limit."""
    seconds = float(row["own_seconds"]) + float(row["solver_seconds"])
    return seconds if row["answer"] and seconds <= float(row["limit"]) else None


def par2(row: Row) -> float:
    seconds = seconds_to_solve(row)
    return 2 * float(row["limit"]) if seconds is None else seconds


def reduction_table(by_notion: dict[str, list[Row]]) -> str:
    left_by_bc = {row["formula"]: int(row["clauses_out"]) for row in by_notion["bc"]}
    lines = []
    for notion in REDUCTIONS:
        rows = by_notion[notion]
        shares = percent_removed(rows), median(percent_removed([row]) for row in rows)
        beyond_bc = sum(int(row["clauses_out"]) < left_by_bc[row["formula"]] for row in rows)
        undecided = sum(row["undecided"] != "0" for row in rows)
        seconds = f"{total(rows, 'own_seconds'):.1f}"
        lines.append(
            [f"`{notion}`", *(f"{s:.2f} %" for s in shares), beyond_bc, undecided, seconds]
        )
    head = ["notion", "removed in all", "in the median file", "files beyond `bc`"]
    head += ["files with undecided clauses", "seconds in all"]
    clauses = int(total(by_notion["bc"], "clauses_in"))
    return table(f"{len(left_by_bc)} CNF files, {clauses} clauses", head, lines)


def size_table(by_notion: dict[str, list[Row]]) -> str:
    lines = []
    for notion in ("set", "sup"):
        sizes: Counter[int] = Counter()
        for pair in (pair for row in by_notion[notion] for pair in row["set_sizes"].split()):
            size, count = map(int, pair.split(":"))
            sizes[size] += count
        counts = [
            sum(count for size, count in sizes.items() if least <= size <= most)
            for least, most in SIZE_CLASSES.values()
        ]
        lines.append([f"`{notion}`", *counts, max(sizes, default=0)])
    head = ["notion", *SIZE_CLASSES, "largest"]
    return table("Removed clauses by the size of their largest blocking set", head, lines)


def over_shuffles(rows: list[Row], figure: Callable[[list[Row]], float], digits: int) -> str:
    values = [figure(group) for group in grouped(rows, "shuffle").values()]
    return f"{mean(values):.{digits or 1}f} ({min(values):.{digits}f} to {max(values):.{digits}f})"


def clear_wins(rows: list[Row], others: list[Row]) -> list[str]:
    """The formulas on which the slowest shuffle beats the fastest one of the others."""
    rivals = grouped(others, "formula")
    return [
        formula
        for formula, runs in grouped(rows, "formula").items()
        if max(map(par2, runs)) + CLEAR_SECONDS < min(map(par2, rivals[formula]))
    ]


def solver_table(solver: str, by_notion: dict[str, list[Row]]) -> str:
    plain, lines, remarks = by_notion["none"], [], ""
    for notion in filter(by_notion.__contains__, IN_FRONT_OF_SOLVERS):
        rows = by_notion[notion]
        solved = over_shuffles(rows, lambda g: sum(seconds_to_solve(r) is not None for r in g), 0)
        score = over_shuffles(rows, lambda group: mean(map(par2, group)), 2)
        if notion == "none":
            lines.append([notion, "", "", solved, score, "", ""])
            continue
        removed = f"{median(percent_removed([row]) for row in rows):.1f} %"
        own = f"{total(rows, 'own_seconds') / len(rows):.2f}"
        wins, losses = clear_wins(rows, plain), clear_wins(plain, rows)
        lines.append([f"`{notion}`", removed, own, solved, score, len(wins), len(losses)])
        remarks += f"\n- `{notion}` faster: {' '.join(wins)}; slower: {' '.join(losses)}"
    head = ["notion", "median removed", "own seconds", "solved", "PAR-2", "faster", "slower"]
    title = f"{solver}, {len(grouped(plain, 'formula'))} formulas"
    return f"{table(title, head, lines)}{remarks}\n"


def require_agreement(runs: list[Row]) -> None:
    for formula, rows in grouped(runs, "formula").items():
        if len(answers := {row["answer"] for row in rows} - {""}) > 1:
            sys.exit(f"{formula} has several answers: {sorted(answers)}")


def write_report(results: Path) -> None:
    with open(results / "runs.csv") as file:
        by_solver = grouped(csv.DictReader(file), "solver")
    tables = []
    if reductions := grouped(by_solver.pop("", []), "notion"):
        tables += [reduction_table(reductions), size_table(reductions)]
        shares = {
            notion: {row["formula"]: percent_removed([row]) for row in reductions[notion]}
            for notion in IN_FRONT_OF_SOLVERS[1:]
        }
        plot_removals(shares, results / "removals.png")
    require_agreement([row for rows in by_solver.values() for row in rows])
    times = {}
    for solver, rows in by_solver.items():
        by_notion = grouped(rows, "notion")
        tables.append(solver_table(solver, by_notion))
        times[solver] = {
            notion: list(map(seconds_to_solve, by_notion[notion]))
            for notion in IN_FRONT_OF_SOLVERS
            if notion in by_notion
        }
    if times:
        plot_solver_times(times, results / "solvers.png")
    (results / "tables.md").write_text("\n".join(tables))
