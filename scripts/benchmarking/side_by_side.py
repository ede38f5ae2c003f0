"""Whole processes that take turns, each with files of its own name in one folder."""

import statistics
import sys
from collections.abc import Iterable
from pathlib import Path

from running.processes import Command, dimacs, measure, unpacked


class SideBySide:
    def __init__(self, sources: Path, folder: Path, runs: int) -> None:
        self.sources = sources
        self.folder = folder
        self.runs = runs

    def compare(
        self, commands: dict[str, Command], runs: int = 0
    ) -> dict[str, tuple[float, float]]:
        """Median seconds and peak megabytes. The commands take turns, so noise hits all alike."""
        samples: dict[str, list[tuple[float, float]]] = {name: [] for name in commands}
        for _ in range(runs or self.runs):
            for name, command in commands.items():
                for old in self.folder.glob(f"{name}.*"):
                    old.unlink()
                samples[name].append(measure(command, self.file(name, "stdout")))
        return {
            name: (statistics.median(s for s, _ in pairs), max(peak for _, peak in pairs))
            for name, pairs in samples.items()
        }

    def file(self, name: str, suffix: str = "out") -> Path:
        return self.folder / f"{name}.{suffix}"

    def formulas(self, pattern: str) -> list[Path]:
        if not (paths := sorted(self.sources.glob(pattern))):
            sys.exit(f"{self.sources} has no {pattern}")
        (plain := self.folder / "formulas").mkdir(exist_ok=True)
        return [unpacked(path, plain) for path in paths]

    def generated(self, name: object, clauses: Iterable[list[int]]) -> Path:
        (formula := self.folder / f"generated-{name}.cnf").write_text(dimacs(clauses))
        return formula


def clauses_in(path: Path) -> int:
    with open(path, encoding="latin-1") as lines:
        return int(next(line for line in lines if line.startswith("p ")).split()[3])
