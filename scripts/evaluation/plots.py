"""The plot of a job: for each set and solver, how many runs end within each time."""

from itertools import cycle
from pathlib import Path

from evaluation.plan import ABLATION, LIMIT, OURS, PEER, PLAIN
from evaluation.report import Results
from matplotlib.figure import Figure

COLOURS = {
    PLAIN: ["#555555"],
    OURS: ["#d55e00", "#e69f00"],
    PEER: ["#0072b2", "#009e73", "#cc79a7"],
}


def plot(results: Results, path: Path) -> None:
    sets = list(dict.fromkeys(row.set for row in results))
    solvers = list(dict.fromkeys(row.solver for row in results))
    figure = Figure(figsize=(1 + 4 * len(solvers), 2.8 * len(sets)), layout="constrained")
    grid = figure.subplots(len(sets), len(solvers), squeeze=False)
    colours = {role: cycle(names) for role, names in COLOURS.items()}
    chosen: dict[str, str] = {}
    for row in (row for row in results if row.role != ABLATION):
        axes, outcomes = grid[sets.index(row.set), solvers.index(row.solver)], results[row]
        times = sorted(outcome.par2 for outcome in outcomes if outcome.is_solved)
        counts = [*range(len(times) + 1), len(times)]
        name, line = row.before.name, "--" if row.role == PEER else "-"
        chosen[name] = chosen.get(name) or next(colours[row.role])
        axes.step([0, *times, LIMIT], counts, line, where="post", color=chosen[name], label=name)
        axes.set(title=f"{row.set}, {row.solver.name}", xlim=(0, LIMIT), ylabel="runs solved")
        axes.yaxis.get_major_locator().set_params(integer=True)
        axes.legend(loc="best", frameon=False, fontsize=8)
    figure.supxlabel("seconds, preprocessing included", fontsize=10)
    figure.savefig(path, dpi=90)
