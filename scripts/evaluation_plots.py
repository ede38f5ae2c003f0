"""The plots of the evaluation."""

from pathlib import Path

from matplotlib.figure import Figure

COLOURS = {"none": "#555555", "bc": "#0072b2", "sup": "#d55e00", "all": "#009e73"}
LINES = {"none": "-", "bc": "--", "sup": "-", "all": ":"}
NAME_LENGTH = 30
PANELS_PER_ROW = 3


def plot_removals(shares: dict[str, dict[str, float]], path: Path) -> None:
    """One bar for each formula. `shares` has the percentages by notion, weakest first."""
    formulas = sorted(shares["bc"], key=lambda name: [by_name[name] for by_name in shares.values()])
    figure = Figure(figsize=(8, 1 + 0.16 * len(formulas)), layout="constrained")
    axes = figure.subplots()
    for notion, by_name in reversed(shares.items()):
        widths = [by_name[name] for name in formulas]
        axes.barh(range(len(formulas)), widths, color=COLOURS[notion], label=notion)
    names = [Path(name).name.partition(".cnf")[0][:NAME_LENGTH] for name in formulas]
    axes.set_yticks(range(len(formulas)), names, fontsize=7)
    axes.set(xlim=(0, 100), ylim=(-1, len(formulas)), xlabel="clauses removed, %")
    axes.legend(loc="lower right", reverse=True)
    figure.savefig(path, dpi=110)


def plot_solver_times(times: dict[str, dict[str, list[float | None]]], path: Path) -> None:
    """One panel for each solver. An unsolved run has `None` for its time."""
    columns = min(len(times), PANELS_PER_ROW)
    rows = -(-len(times) // columns)
    figure = Figure(figsize=(3.5 * columns, 3 * rows), layout="constrained")
    for place, (solver, by_notion) in enumerate(times.items(), 1):
        axes = figure.add_subplot(rows, columns, place)
        for notion, runs in by_notion.items():
            solved = [0.0, *sorted(seconds for seconds in runs if seconds is not None)]
            style = {"color": COLOURS[notion], "linestyle": LINES[notion], "label": notion}
            axes.step(solved, range(len(solved)), where="post", **style)
        axes.set(title=solver, xlabel="seconds, ours included", xlim=0, ylim=0)
        axes.set_ylabel(f"runs solved, of {len(by_notion['none'])}")
        axes.legend(loc="lower right")
    figure.savefig(path, dpi=110)
