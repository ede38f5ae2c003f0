"""One formula, shuffled and prepared once, and then given to solvers whose answers are checked."""

import math
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from evaluation.plan import PEER, PEERS, PLAIN, PREPARATIONS, SOLVERS
from evaluation.shuffling import shuffled
from running.processes import BLOCKELIM, run

COLUMNS = ["formula", "shuffle", "preparation", "solver", "limit"]
COLUMNS += ["own_seconds", "solver_seconds", "answer"]


class Trial:
    def __init__(self, formula: Path, shuffle: int, folder: Path) -> None:
        self.formula = formula
        self.shuffle = shuffle
        suffix = ".wcnf" if formula.suffix == ".wcnf" else ".cnf"
        self.given, self.reduced = folder / f"given{suffix}", folder / f"reduced{suffix}"
        self.stack, self.output = folder / "stack", folder / "output"
        text = formula.read_text("latin-1")
        self.given.write_text(shuffled(text, shuffle) if shuffle else text, "latin-1")
        self.preparation, self.seconds, self.verdict = PLAIN, 0.0, ""

    def prepare(self, preparation: str, limit: float) -> None:
        self.preparation = preparation
        if preparation == PLAIN:
            self.reduced = self.given
            return
        peer = PEERS[self.formula.parent.name][1]
        command = peer if preparation == PEER else PREPARATIONS[preparation]
        paths = {"in": self.given, "out": self.reduced, "stack": self.stack}
        output = self.output if "{out}" in command else self.reduced
        words = [word.format_map(paths) for word in shlex.split(command)]
        self.seconds, status = cpu_seconds(words, output, limit)
        if status > 0 and status not in (10, 20):
            sys.exit(f"{preparation} fails on {self.formula.name} with status {status}")
        self.verdict = {10: "SAT", 20: "UNSAT"}.get(status, "")  # a peer has decided it

    def solve(self, name: str, limit: float) -> dict[str, str]:
        own, seconds, answer = self.seconds, 0.0, self.verdict
        if not answer and own < limit:
            words = [w.replace("{}", str(self.reduced)) for w in shlex.split(SOLVERS[name].command)]
            seconds, status = cpu_seconds(words, self.output, limit - own)
            answer = answer_in(self.output.read_text()) if status >= 0 else ""
            if answer and self.preparation != PEER:
                own += self.extend_and_check(answer, SOLVERS[name].needs_extension)
        answer = answer if own + seconds <= limit else ""
        figures = (
            self.shuffle,
            self.preparation,
            name,
            limit,
            f"{own:.3f}",
            f"{seconds:.3f}",
            answer,
        )
        return dict(zip(COLUMNS[1:], map(str, figures), strict=True))

    def extend_and_check(self, answer: str, is_timed: bool) -> float:
        """Returns what `extend` takes. A verdict or a count is checked against the other runs."""
        if answer == "UNSAT" or not re.search(r"(?m)^v ", self.output.read_text()):
            return 0
        if self.preparation == PLAIN:
            run([BLOCKELIM, self.given, "--notion", "t", "--stack", self.stack, "-o", os.devnull])
        extend = [BLOCKELIM, "extend", str(self.stack), str(self.output)]
        if run([*extend, "--check", self.given]).status not in (10, 30):
            sys.exit(f"{self.formula.name}: a model is wrong after {self.preparation}")
        is_timed = is_timed and self.preparation != PLAIN
        return cpu_seconds(extend, Path(os.devnull), 60)[0] if is_timed else 0


def cpu_seconds(command: list[str], output: Path, limit: float) -> tuple[float, int]:
    """Processor time, which other work disturbs less than wall time, and the exit status."""
    seconds = math.ceil(limit)
    limited = ["prlimit", f"--cpu={seconds}:{seconds}", "--core=0"]
    with open(output, "wb") as sink:
        process = subprocess.Popen([*limited, *command], stdout=sink, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    used = usage.ru_utime + usage.ru_stime
    return max(used, limit) if process.returncode < 0 else used, process.returncode


def answer_in(output: str) -> str:
    """SAT, UNSAT, an optimum or a count, and empty if the solver did not finish."""
    if "s OPTIMUM FOUND" in output:
        return str(re.findall(r"(?m)^o (\d+)", output)[-1])
    match = re.search(r"(?m)^(?:s )?((?:UN)?SAT)(?:ISFIABLE)?$|^(\d+)$", output)
    return (match[1] or match[2]) if match else ""
