"""How the time of `simplify` grows, and whether its budgets see all of its work.

It runs in this process, and takes processor time at each turn and each look at the clock.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from time import process_time

from benchmarking.shapes import SIMPLIFY_SHAPES
from benchmarking.side_by_side import SideBySide
from benchmarking.traps import TRAPS
from running.pages import table

from blockelim.elimination.options import Options
from blockelim.formats.formulas.dimacs import DimacsReader
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.running.rounds import Rounds
from blockelim.simplification.workbench import Workbench

SIZES = (100_000, 1_000_000)
MODES = {"plain": (None, None), "with a proof": (None, "dsr"), "count": ("count", None)}
LEAST_SECONDS = 0.1  # of a turn whose time for a step says something

Worst = defaultdict[str, tuple[float, str]]
"""By technique: a figure, and the formula that it comes from."""


class Stopwatch:
    def __init__(self) -> None:
        self.steps: Worst = defaultdict(lambda: (0.0, ""))
        self.stretches: Worst = defaultdict(lambda: (0.0, ""))
        self.formula = self.technique = ""
        self.last_look = 0.0

    def run(self, path: Path, label: str, preserve: str | None, proof_format: str | None) -> float:
        problem = DimacsReader(iter([path.read_bytes()]), relaxed=True, named_wcnf=False).read()
        # A lucky assignment would settle many of the shapes before any trap is reached.
        plan = Plan(problem, Options(preserve=preserve), "lucky", proof_format)
        self.formula, started = label, process_time()
        with Workbench(plan, self.look, len if proof_format else None) as self.bench:
            self.bench.editor.load()
            Rounds(self.bench, self.turn).run()
        return process_time() - started

    def look(self, *_: object) -> None:
        now, name = process_time(), self.technique
        if name:
            self.stretches[name] = max(self.stretches[name], (now - self.last_look, self.formula))
        self.last_look = now

    @contextmanager
    def turn(self, name: str, _: object) -> Iterator[None]:
        budget = self.bench.editor.budget
        self.look()
        self.technique, started, first_step = name, self.last_look, budget.steps
        yield
        self.look()
        self.technique = ""
        if (seconds := self.last_look - started) > LEAST_SECONDS:
            each = seconds / max(1, budget.steps - first_step)
            self.steps[name] = max(self.steps[name], (each, self.formula))

    def table(self) -> str:
        rows = []
        for name, (stretch, where) in sorted(self.stretches.items()):
            step, formula = self.steps[name]
            slowest = f"{1e9 * step:.0f} ({formula})" if step else ""
            rows.append([f"`{name}`", slowest, f"{stretch:.2f} ({where})"])
        return table(["technique", "slowest step, ns", "longest stretch, s"], rows)


def shapes(bench: SideBySide) -> str:
    stopwatch, rows = Stopwatch(), []
    for name, shape in (SIMPLIFY_SHAPES | TRAPS).items():
        small, large = (bench.generated(size, shape(size)) for size in SIZES)
        rows.append([name])
        for mode in MODES.values():
            runs = [
                [stopwatch.run(path, name, *mode) for path in (small, large)]
                for _ in range(bench.runs)
            ]
            less, more = map(median, zip(*runs, strict=True))
            rows[-1].append(f"{more:.1f} s, {more / less:.0f}")
    for path in bench.formulas("benchmarks/*/*.xz"):
        stopwatch.run(path, path.stem[:20], None, None)
    return f"{table(['shape', *MODES], rows)}\n{stopwatch.table()}"
