"""The library writes and joins the proofs that the commands do."""

import io
import random
from pathlib import Path

import pytest
from drat import is_valid_drat
from pysat.solvers import Glucose4
from support import dimacs, files, pigeonhole, random_clause, run

import blockelim

rng = random.Random(3)
UNSATISFIABLE = [random_clause(rng, 90, 3) for _ in range(480)]


@pytest.mark.parametrize("form", ["drat", "dsr"])
def test_a_path_or_an_open_file_gets_the_proof_of_the_command(form):
    Path("in").write_text(dimacs(pigeonhole(5)))
    run("simplify", "in", "-o", "out", "--proof", "expected", "--proof-format", form, "-O1")
    text, binary = io.StringIO(), io.BytesIO()
    for proof in (Path("proof"), text, binary):
        blockelim.simplify(pigeonhole(5), proof=proof, proof_format=form, level=1)
    written = {Path("proof").read_text(), text.getvalue(), binary.getvalue().decode()}
    assert written == {Path("expected").read_text()} != {""}


@pytest.mark.parametrize("options", [{"proof_format": "lrat"}, {"without": "nope"}, {"proof": 3}])
def test_a_failed_run_leaves_no_proof(options):
    with pytest.raises(blockelim.InputError):
        blockelim.simplify([[1]], **{"proof": "proof", **options})
    assert files() == []


@pytest.fixture
def refuted():
    """The stack of a run, and a solver's proof for what is left."""
    result = blockelim.simplify(UNSATISFIABLE, renumber=True, proof="first")
    with Glucose4(bootstrap_with=result.to_pysat(), with_proof=True) as solver:
        assert len(result.clauses) > 1 and not solver.solve()
        return result.stack, solver.get_proof()


def test_joining_is_that_of_the_command(refuted):
    stack, lines = refuted
    blockelim.save_stack(stack, "stack")
    Path("second").write_text("\n".join(lines))
    blockelim.join_proofs(stack, "first", lines, "whole")
    with open("first") as first, open("second", "rb") as second:
        blockelim.join_proofs("stack", first, second, text := io.StringIO())
    expected = run("join", "stack", "first", "second").stdout
    assert Path("whole").read_text() == text.getvalue() == expected != ""


def test_a_drat_checker_accepts_it(refuted):
    Path("in").write_text(dimacs(UNSATISFIABLE))
    blockelim.join_proofs(refuted[0], "first", refuted[1], "whole")
    assert is_valid_drat("in", "whole")


def test_what_is_refused(refuted):
    stack, lines = refuted
    for second, output, message in (
        (lines[:3], "whole", "does not reach the empty clause"),
        (None, "whole", "has no step"),
        (lines, "first", "would be written over"),
    ):
        with pytest.raises(blockelim.InputError, match=message):
            blockelim.join_proofs(stack, "first", second, output)
    assert files() == ["first"]
    blockelim.join_proofs(stack, "first", lines[:3], "whole", relaxed=True)
    assert Path("whole").read_text().startswith(Path("first").read_text())
