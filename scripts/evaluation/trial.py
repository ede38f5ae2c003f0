"""One run: a formula is prepared and solved, and a model after `simplify` is checked."""

import lzma
import re
import sys
from pathlib import Path
from typing import NamedTuple

from evaluation.cache import Cache, Step, digest
from evaluation.plan import ABC, ABLATION, ALONE, EXTEND, OURS, PEER, REWRITE, Job, Row
from evaluation.shuffling import shuffled

VERDICTS = {10: "SAT", 20: "UNSAT"}


class Outcome(NamedTuple):
    formula: str
    limit: int
    own_seconds: float  # of all but the solver
    solver_seconds: float = 0
    answer: str = ""  # SAT, UNSAT, a count or an optimum; it may have come too late

    @property
    def is_solved(self) -> bool:
        return bool(self.answer) and self.own_seconds + self.solver_seconds <= self.limit

    @property
    def par2(self) -> float:
        return self.own_seconds + self.solver_seconds if self.is_solved else 2 * self.limit


def unpacked(cache: Cache, formula: Path, shuffle: int) -> Path:
    def write(folder: Path) -> None:
        data = formula.read_bytes()
        data = lzma.decompress(data) if formula.suffix == ".xz" else data
        if shuffle:
            data = shuffled(data.decode("latin-1"), shuffle).encode("latin-1")
        (folder / "formula").write_bytes(data)

    return cache.made((digest(formula), shuffle), write) / "formula"


class Trial:
    def __init__(self, cache: Cache, row: Row, formula: Path, job: Job) -> None:
        self.cache, self.row, self.formula = cache, row, formula
        self.suffix, self.limit = job.suffix, job.limit
        self.name = formula.name.removesuffix(".xz")

    def outcome(self, shuffle: int) -> Outcome | None:
        """Shuffle 0 is the file as it is. None if the row does not apply to it."""
        if self.row.before == ABC:
            return self.on_circuits()
        given = unpacked(self.cache, self.formula, shuffle)
        if self.row.before in ALONE:
            solver = self.row.before.command or self.row.solver.command
            solved = self.run(solver, {"out.cnf": given})
            return Outcome(self.name, self.limit, 0, solved.seconds, self.answer_of(solved))
        prepared = self.run(self.row.before.command, {"in.cnf": given})
        if prepared.seconds > self.limit or (prepared.status != 0 and self.row.role == PEER):
            return Outcome(
                self.name,
                self.limit,
                min(prepared.seconds, self.limit),
                0,
                self.answer_of(prepared),
            )
        self.require(prepared, 0)
        reduced = prepared.folder / f"out{self.suffix}"
        solved = self.run(self.row.solver.command, {"out.cnf": reduced})
        outcome = Outcome(
            self.name, self.limit, prepared.seconds, solved.seconds, self.answer_of(solved)
        )
        if self.row.role == PEER or not outcome.answer or not re.search("(?m)^v ", solved.text()):
            return outcome
        files = {"out.cnf.stack": Path(f"{reduced}.stack"), "answer": solved.folder / "stdout"}
        extended = self.run(EXTEND, {"in.cnf": given, **files})
        self.require(extended, 10, 30)
        return outcome._replace(own_seconds=prepared.seconds + extended.seconds)

    def run(self, command: str, inputs: dict[str, Path]) -> Step:
        named = {name.replace(".cnf", self.suffix): path for name, path in inputs.items()}
        is_ours = self.row.role in (OURS, ABLATION)
        return self.cache.run(command.replace(".cnf", self.suffix), named, self.limit, is_ours)

    def on_circuits(self) -> Outcome | None:
        """A miter's name tells its circuit and its form. A `broken` one cannot be made again."""
        match = re.match(r"(\w+)-(same|rewritten|mapped)\b", self.name)
        one = self.formula.parent.with_name("circuits") / f"{match and match[1]}.aig"
        if not match or not one.exists():
            return None
        other = one if match[2] == "same" else self.run(REWRITE, {"a.aig": one}).folder / "b.aig"
        proved = self.run(ABC.command, {"a.aig": one, "b.aig": other})
        return Outcome(self.name, self.limit, 0, proved.seconds, self.answer_of(proved))

    def answer_of(self, step: Step) -> str:
        if step.seconds > self.limit:
            return ""
        if step.status not in (0, *VERDICTS):
            print(f"{self.name}: a program fails, see {step.folder}", file=sys.stderr)
            return ""
        if "s OPTIMUM FOUND" in (output := step.text()):
            return str(re.findall(r"(?m)^o (\d+)", output)[-1])
        match = re.search(r"(?m)^(?:s )?((?:UN)?SAT)ISFIABLE\b|^(\d+)$", output)
        return (match[1] or match[2]) if match else VERDICTS.get(step.status, "")

    def require(self, step: Step, *statuses: int) -> None:
        if step.status not in statuses:
            sys.exit(f"{self.name}: blockelim fails in {step.folder}: {step.text('stderr')}")
