"""The plots of the evaluation."""

from pathlib import Path

from matplotlib.figure import Figure

STYLES = {
    "none": ("#555555", "-"),
    "eliminate": ("#0072b2", ":"),
    "simplify": ("#d55e00", "-"),
    "simplify, BC only": ("#e69f00", "--"),
}
PEER_STYLE = "#009e73", "-."


def plot_times(solver: str, times: dict[str, list[float | None]], path: Path) -> None:
    """One line for each preparation. An unsolved run has `None` for its time."""
    figure = Figure(figsize=(5.5, 3), layout="constrained")
    axes = figure.subplots()
    solved = {name: sorted(filter(None, runs)) for name, runs in times.items()}
    end = max((seconds[-1] for seconds in solved.values() if seconds), default=1)
    for name, seconds in solved.items():
        colour, line = STYLES.get(name, PEER_STYLE)
        counts = [*range(len(seconds) + 1), len(seconds)]
        axes.step([0, *seconds, end], counts, where="post", color=colour, ls=line, label=name)
    axes.set(title=solver, xlabel="seconds, preprocessing included", xlim=0, ylim=0)
    axes.set_ylabel(f"runs solved, of {len(times['none'])}")
    axes.yaxis.get_major_locator().set_params(integer=True)
    figure.legend(loc="outside right center", frameon=False, fontsize=8)
    figure.savefig(path, dpi=100)
