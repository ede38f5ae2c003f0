"""The tables of `scripts/benchmark` for `simplify`."""

import re
from pathlib import Path
from statistics import mean

from benchmarking.shapes import SIMPLIFY_SHAPES
from benchmarking.side_by_side import SideBySide
from running.processes import BLOCKELIM, PYTHON_TOOL, Command, dimacs, table

import blockelim

CADICAL = "-q -P3 -c 0 --lucky=false"
SIZES = (100_000, 1_000_000)


def sizes_of(path: Path) -> tuple[int, int, int]:
    """The variables that occur, the clauses and the literals."""
    formula, variables, literals = blockelim.read_formula(path), set[int](), 0
    for clause in formula:
        variables.update(map(abs, clause))
        literals += len(clause)
    return len(variables), len(formula), literals


class SimplifyBench(SideBySide):
    def ours(self, formula: Path, name: str) -> Command:
        return [BLOCKELIM, "simplify", "-q", formula, "-o", self.file(name)]

    def against_peer(self, formulas: list[Path], cadical: str) -> str:
        is_projected = re.search(rb"(?m)^c (ind|p show) ", formulas[0].read_bytes())
        peer = "Processor" if is_projected else "CaDiCaL"
        runs: dict[str, list[list[float]]] = {"simplify": [], peer: []}
        for formula in formulas:
            theirs: Command = [cadical, *CADICAL.split(), "-o", self.file(peer), formula]
            if is_projected:
                theirs = [*PYTHON_TOOL, "processor", formula, self.file(peer)]
            costs = self.compare({"simplify": self.ours(formula, "simplify"), peer: theirs})
            before = sizes_of(formula)
            for name, rows in runs.items():
                shares = [a / b for a, b in zip(sizes_of(self.file(name)), before, strict=True)]
                rows.append([*shares, *costs[name]])
        figures = {name: totals(rows) for name, rows in runs.items()}
        figures["ratio"] = [ours / theirs for ours, theirs in zip(*figures.values(), strict=True)]
        lines = [
            [name, *(f"{x:.3f}" if x < 10 else f"{x:.1f}" for x in figures[name])]
            for name in figures
        ]
        title = formulas[0].name if len(formulas) == 1 else f"{len(formulas)} files"
        head = ["run", "variables", "clauses", "literals", "seconds", "peak MB"]
        return table(f"simplify against {peer}, {title}", head, lines)

    def scaling(self) -> str:
        rows = []
        for name, shape in SIMPLIFY_SHAPES.items():
            commands = {}
            for size in SIZES:
                formula = self.folder / f"shape-{size}.cnf"
                formula.write_text(dimacs(shape(size)))
                commands[str(size)] = self.ours(formula, str(size))
            (seconds, peak), (more_seconds, more_peak) = self.compare(commands).values()
            ratios = f"{more_seconds / seconds:.1f}", f"{more_peak / peak:.1f}"
            left = len(blockelim.read_formula(self.file(str(SIZES[1]))))
            rows.append([name, f"{more_seconds:.2f}", *ratios, left])
        head = ["shape", "seconds", "time ratio", "memory ratio", "clauses left"]
        return table(f"simplify on {SIZES[1]} clauses against {SIZES[0]}", head, rows)


def totals(rows: list[list[float]]) -> list[float]:
    """The mean of each share that is left, all the seconds, and the highest peak."""
    *shares, seconds, peaks = zip(*rows, strict=True)
    return [*map(mean, shares), sum(seconds), max(peaks)]
