"""`blockelim-solve` beside the two runs that it stands for, by wall time and so one at a time."""

import sys
from pathlib import Path
from typing import NamedTuple

from evaluation.cache import Cache
from evaluation.trial import VERDICTS, unpacked
from running.pages import table

RACE = "race"  # its role, and its place in the manual
SOLVER = "blockelim-solve"
SETS = "competition", "modelled", "corpus/sat"
COMMANDS = (
    "blockelim solve -q --notion t in.cnf",  # the same reader and solver, with no reduction
    "blockelim solve -q --simplify in.cnf",
    "blockelim-solve in.cnf",
)
LIMIT = 4
FACTOR, SLACK = 1.15, 0.2  # the race should take at most so many times the better, and then this


class Times(NamedTuple):
    formula: str
    alone: float
    after: float
    race: float

    @property
    def better(self) -> float:
        return min(self.alone, self.after)

    @property
    def is_on_target(self) -> bool:
        return self.race <= FACTOR * self.better + SLACK


def times_of(cache: Cache, formula: Path) -> Times:
    inputs, name = {"in.cnf": unpacked(cache, formula, 0)}, formula.name.removesuffix(".xz")
    limits = LIMIT, LIMIT, FACTOR * LIMIT + SLACK
    steps = [
        cache.run(command, inputs, limit, is_ours=True, by_wall=True)
        for command, limit in zip(COMMANDS, limits, strict=True)
    ]
    for step in (step for step in steps if step.status >= 0 and step.status not in VERDICTS):
        sys.exit(f"{name}: blockelim fails in {step.folder}: {step.text('stderr')}")
    if len({step.status for step in steps if step.status in VERDICTS}) > 1:
        sys.exit(f"ANSWERS DIFFER\n{name}")
    return Times(name, *(s.seconds if s.status in VERDICTS else float("inf") for s in steps))


def report(results: dict[str, list[Times]]) -> str:
    lines, late = [], []
    for name, runs in results.items():
        counts = [sum(run[column] <= LIMIT for run in runs) for column in (1, 2, 3)]
        due = [run for run in runs if run.better <= LIMIT]
        on_target = f"{sum(run.is_on_target for run in due)} of {len(due)}"
        lines.append([name, *counts[:2], f"**{counts[2]} of {len(runs)}**", on_target])
        late += [run for run in due if not run.is_on_target]
    head = ["set", "alone", "after", "race", f"within {FACTOR} times the better, plus {SLACK} s"]
    return f"{table(head, lines)}\nSlower than that: {', '.join(map(described, late)) or 'none'}.\n"


def described(run: Times) -> str:
    race = f"{run.race:.2f} s" if run.race < float("inf") else "no answer"
    return f"`{run.formula}` ({race} for {run.better:.2f} s)"
