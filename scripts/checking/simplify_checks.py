"""What `scripts/check-corpus --simplify` checks of one formula, with and without `--renumber`."""

import re
import shutil
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from running.processes import BLOCKELIM, PYTHON_TOOL, TIMED_OUT, run

Outcome = tuple[str, bool | None, str]
"""What was checked, whether it held (`None` if it was skipped), and a remark."""

Answer = tuple[str | None, str]
"""In the words of `expected.tsv`, or `None` and why there is none."""

NO_TIME: Answer = None, "the solver took too long"
VERDICTS = {".qdimacs": {10: "TRUE", 20: "FALSE"}, ".cnf": {10: "SAT", 20: "UNSAT"}}
PROOF_PATIENCE = 10  # times the limit of a solver


def count_of(formula: Path, seconds: float) -> Answer:
    if find_spec("pyganak") is None:
        return None, "pyganak is not installed"
    done = run([*PYTHON_TOOL, "ganak", formula], seconds)
    return NO_TIME if done.status == TIMED_OUT else (done.output.strip() or "a failure", "")


class SimplifyCase:
    def __init__(self, formula: Path, recorded: str, seconds: float) -> None:
        self.formula = formula
        self.recorded = recorded
        self.seconds = seconds
        self.reduced = formula.with_name(f"simplified{formula.suffix}")
        self.stack, self.proof, self.solver_proof = (
            formula.with_name(name) for name in ("stack", "proof", "solver-proof")
        )

    def outcomes(self) -> Iterator[Outcome]:
        is_counted = bool(re.search(rb"(?m)^c (ind|p show) ", self.formula.read_bytes()))
        for options in ([], ["--renumber"]):
            name = " ".join(["simplify", *options])
            files = ["-o", self.reduced, "--stack", self.stack, "--proof", self.proof]
            status = run([BLOCKELIM, "simplify", *options, self.formula, *files]).status
            verify = [BLOCKELIM, "verify", self.formula, self.reduced, self.stack, "--proof"]
            yield f"verify {name}", status == 0 == run([*verify, self.proof]).status, ""
            answer, remark = self.solve()
            if is_counted:
                yield (
                    f"model {name}",
                    None if answer is None else answer in ("SAT", "UNSAT"),
                    remark,
                )
                answer, remark = self.count(self.reduced)
            yield f"answer {name}", *(self.judge(answer, is_counted) if answer else (None, remark))
            if answer == "UNSAT":
                yield f"drat-trim {name}", *self.check_joined_proof()

    def judge(self, answer: str, is_counted: bool) -> tuple[bool | None, str]:
        """If the original takes too long, the two outputs must still agree with each other."""
        if "failure" in answer:
            return False, answer
        if self.recorded == "?":
            expected = self.answer_for_original(is_counted)
            self.recorded = expected or answer
            if expected is None and answer != "SAT":  # a checked model needs no second opinion
                return None, "the original takes too long"
        return answer == self.recorded, answer[:60]

    def count(self, formula: Path) -> Answer:
        count, remark = count_of(formula, self.seconds)
        return count and f"count={count}", remark

    def solver_for(self, formula: Path) -> list[str | Path]:
        if formula.suffix == ".wcnf":
            return [sys.executable, "-m", "pysat.examples.rc2", "-vv", formula]
        if formula.suffix == ".qdimacs":
            return ["depqbf", "--qdo", formula]
        return ["cadical", "-q", formula]

    def solve(self) -> Answer:
        """Through `extend`, which checks a model against the original."""
        solved = run(self.solver_for(self.reduced), self.seconds)
        if solved.status == TIMED_OUT:
            return NO_TIME
        check = [] if self.formula.suffix == ".qdimacs" else ["--check", str(self.formula)]
        extended = run([BLOCKELIM, "extend", self.stack, *check], given=solved.output)
        return self.in_words(extended.status, extended.output), ""

    def answer_for_original(self, is_counted: bool) -> str | None:
        if is_counted:
            return self.count(self.formula)[0]
        solved = run(self.solver_for(self.formula), self.seconds)
        return None if solved.status == TIMED_OUT else self.in_words(solved.status, solved.output)

    def in_words(self, status: int, output: str) -> str:
        if "s OPTIMUM FOUND" in output:
            return "optimum=" + str(re.findall(r"(?m)^o (\S+)", output)[-1])
        return VERDICTS.get(self.formula.suffix, VERDICTS[".cnf"]).get(status, "a failure")

    def check_joined_proof(self) -> tuple[bool | None, str]:
        if not shutil.which("drat-trim"):
            return None, "drat-trim is not installed"
        run(["cadical", "-q", "-f", "--no-binary", self.reduced, self.solver_proof])
        with open(self.proof, "a") as proof:
            proof.write(self.in_original_numbers(self.solver_proof.read_text()))
        checked = run(["drat-trim", self.formula, self.proof, "-w"], PROOF_PATIENCE * self.seconds)
        return None if checked.status == TIMED_OUT else "s VERIFIED" in checked.output, ""

    def in_original_numbers(self, proof: str) -> str:
        dense = re.search(r"(?m)^numbers dense(.*)", self.stack.read_text())
        if dense is None:
            return proof
        bounds = (map(int, word.split("-")) for word in dense[1].split())
        names = [0, *(name for first, last in bounds for name in range(first, last + 1))]
        return re.sub(r"\d+", lambda number: str(names[int(number[0])]), proof)
