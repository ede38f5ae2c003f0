"""The corpus check tells a wrong result from one that it could not check."""

import lzma
import subprocess
import sys
from pathlib import Path

from checking.simplify_checks import count_of
from support import EXAMPLES, ROOT, needs


def check(answer):
    Path("a.cnf.xz").write_bytes(lzma.compress((EXAMPLES / "super-blocked.cnf").read_bytes()))
    Path("expected.tsv").write_text(f"file\tanswer\na.cnf.xz\t{answer}\n")
    command = [sys.executable, ROOT / "scripts" / "check-corpus", ".", "--simplify"]
    return subprocess.run(command, capture_output=True, text=True)


@needs("cadical")
def test_an_answer_is_held_against_the_table():
    assert check("SAT").stdout.endswith("4 passed, 0 failed, 0 skipped\n")
    wrong = check("UNSAT")
    assert wrong.returncode == 1 and wrong.stdout.count("WRONG") == 2


def test_a_count_is_skipped_without_the_counter(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyganak", None)
    assert count_of(EXAMPLES / "projected.cnf", 10) == (None, "pyganak is not installed")
