"""Paths, the command as users run it, and formulas to run it on."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import blockelim

ROOT = Path(__file__).resolve().parent.parent.parent
EXAMPLES = ROOT / "examples"
INPUTS = ROOT / "tests" / "inputs"
CLEAN = INPUTS / "formulas" / "clean.cnf"
BLOCKELIM = str(Path(sys.executable).with_name("blockelim"))
PATH = {**os.environ, "PATH": f"{Path(BLOCKELIM).parent}{os.pathsep}{os.environ['PATH']}"}


def run(*arguments, given=b"", **options):
    given = given.encode() if isinstance(given, str) else given
    done = subprocess.run(
        [BLOCKELIM, *map(str, arguments)], input=given, capture_output=True, timeout=120, **options
    )
    done.stdout, done.stderr = done.stdout.decode("latin-1"), done.stderr.decode()
    assert "Traceback" not in done.stderr, done.stderr
    return done


def heed_signals():
    """Tests that run under `nohup` or in the background inherit these as ignored."""
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


def start(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.Popen([BLOCKELIM, *map(str, arguments)], preexec_fn=heed_signals, **options)


def shell(line, **options):
    return subprocess.run(
        ["bash", "-c", line], env=PATH, capture_output=True, text=True, timeout=120, **options
    )


def run_interpreted(program, lowered):
    """Run a program on a copy of the source, with other values for some modules' constants."""
    package = Path(blockelim.__file__).parent
    shutil.copytree(package, "blockelim", ignore=shutil.ignore_patterns("*.so", "__pycache__"))
    for module, assignments in lowered.items():
        path = Path("blockelim", f"{module}.py")
        for assignment in assignments.split(","):
            text, count = re.subn(
                rf"(?m)^{assignment.split()[0]} =.*", assignment, path.read_text()
            )
            assert count == 1
            path.write_text(text)
    folders = [str(folder) for folder in (*(ROOT / "tests").iterdir(), ROOT / "scripts")]
    opening = (
        f"import sys; sys.path += {folders!r}; import blockelim.store.clauses\n"
        "assert blockelim.store.clauses.__file__.endswith('.py')\n"
    )
    done = subprocess.run([sys.executable, "-c", opening + program], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def needs(*programs):
    """CI installs them all, so there a missing one fails instead of skipping."""
    missing = [program for program in programs if not shutil.which(program, path=PATH["PATH"])]
    return pytest.mark.skipif(bool(missing) and "CI" not in os.environ, reason=f"needs {missing}")


def needs_built(*programs):
    """For those that no package has, which CI goes without."""
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(missing), reason=f"needs {missing}")


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def files():
    return sorted(os.listdir())


def dimacs(clauses):
    variables = max((abs(literal) for clause in clauses for literal in clause), default=0)
    return f"p cnf {variables} {len(clauses)}\n" + lines_of(clauses)


def lines_of(rows):
    return "".join(" ".join(map(str, [*row, 0])) + "\n" for row in rows)


def read(content, name="given.cnf", **options):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return blockelim.read_formula(name, **options)


def model_in(output):
    words = [word for line in output.splitlines() if line[:1] in "vV" for word in line.split()[1:]]
    return [int(word) for word in words if word != "0"]


def is_model(model, clauses):
    true = set(model)
    return all(true.intersection(clause) for clause in clauses)


def random_clause(rng, variables, size):
    chosen = rng.sample(range(1, variables + 1), min(size, variables))
    return [rng.choice((variable, -variable)) for variable in chosen]


def dense_formula(rng):
    """At this density SET and SUP often go beyond BC."""
    variables = rng.randint(3, 6)
    sizes = rng.choice([(2, 3, 3), (2, 3, 3, 4), (1, 2, 2, 3, 3, 3, 3, 3, 4, 4), (3,)])
    count = rng.randint(2 * variables, 3 * variables)
    clauses = [random_clause(rng, variables, rng.choice(sizes)) for _ in range(count)]
    if rng.random() < 0.5:
        # A ring of implications, some of them conditional, must be flipped as a whole.
        ring = random_clause(rng, variables, 3)
        clauses = [*clauses[: rng.randint(1, 4)], ring]
        for one, other in zip(ring, ring[1:] + ring[:1], strict=True):
            extras = [n for n in random_clause(rng, 6, 6) if n not in ring and -n not in ring]
            clauses.append([-one, other, *extras[: rng.randint(0, 1)]])
    if rng.random() < 0.3:
        clauses += [rng.sample(c, len(c)) for c in rng.choices(clauses, k=3)]
    if rng.random() < 0.1:
        clauses.append(rng.choice([[], [1, -1], [2, 3, -2]]))
    rng.shuffle(clauses)
    return clauses


def pigeonhole(holes):
    def sits(pigeon, hole):
        return pigeon * holes + hole + 1

    clauses = [[sits(pigeon, hole) for hole in range(holes)] for pigeon in range(holes + 1)]
    pairs = [(one, other) for one in range(holes + 1) for other in range(one)]
    return clauses + [[-sits(a, hole), -sits(b, hole)] for hole in range(holes) for a, b in pairs]
