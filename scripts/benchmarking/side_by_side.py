"""Whole processes that take turns, each with files of its own name in one folder."""

import statistics
from pathlib import Path

from running.processes import Command, measure


class SideBySide:
    def __init__(self, folder: Path, runs: int) -> None:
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
