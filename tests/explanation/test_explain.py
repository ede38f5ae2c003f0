"""`explain` agrees with the theory, and its evidence holds."""

import json
import random
import subprocess
from pathlib import Path

import pytest
from support import EXAMPLES, dense_formula, dimacs, needs, run

from blockelim.api.formula import problem_of
from blockelim.explanation.findings import findings_for
from blockelim.explanation.subject import Subject
from blockelim.theory.blocking import is_set_blocked, literal_blocks, set_blocks
from blockelim.theory.hierarchy import PROPERTIES
from blockelim.theory.logic import is_tautology, restricted

FIGURE_1 = "p cnf 9 4\n1 2 0\n9 2 -1 0\n-2 -9 0\n-2 1 0\n"


@pytest.mark.parametrize("seed", range(60))
def test_every_property_of_every_clause(seed):
    clauses = dense_formula(random.Random(seed))
    for place, clause in enumerate(clauses):
        others = [c for c in clauses[:place] + clauses[place + 1 :] if not is_tautology(c)]
        found = findings_for(Subject(problem_of(clauses), place, None, None))
        expected = {name: has(others, clause) for name, has in PROPERTIES.items()}
        assert {name: finding.holds for name, finding in found.items()} == expected
        if is_tautology(clause):
            continue
        if expected["S"]:
            assert set(found["S"].evidence["subsuming_clause"]["literals"]) <= set(clause)
        if expected["BC"]:
            assert literal_blocks(others, clause, found["BC"].evidence["literal"])
        if expected["SET_BC"]:
            assert set_blocks(others, clause, found["SET_BC"].evidence["set"])
        if clause and not expected["SUP_BC"]:
            evidence = found["SUP_BC"].evidence
            partners = [partner["literals"] for partner in evidence["partners"]]
            assert not is_set_blocked(restricted(partners, set(evidence["assignment"])), clause)


def test_the_table_and_the_trace():
    lines = run("explain", "-", "--clause", 1, "--trace", given=FIGURE_1).stdout.splitlines()
    assert lines[0] == "clause 1: (1 2)"
    assert lines[12] == "SUP_BC  yes  flip {1 2} if (-9); flip {1} if (9)"
    assert lines[-2:] == ["after eliminating 2: 0 clauses", "nothing is left: super-blocked"]


def test_json_for_a_new_clause():
    def properties(*options):
        given = FIGURE_1.replace("4\n1 2 0", "3")
        done = run("explain", "-", "--json", "--literals", *options, given=given)
        return json.loads(done.stdout)["properties"]

    assert list(properties("1 2")) == list(PROPERTIES)
    assert properties("1 2 0")["SUP_BC"] is True
    assert properties("1 2", "-k", 1)["SUP_BC"] is False
    assert properties("1 2", "--effort", 1)["SUP_BC"] is None
    assert properties("-1 77")["BC"] is True


def test_a_trace_that_grows_stops():
    clauses = [[1]] + [[-1, variable] for variable in range(2, 1000)]
    done = run("explain", "-", "--clause", 1, "--trace", given=dimacs(clauses))
    assert (done.returncode, "too large to trace" in done.stdout) == (0, True)


@needs("depqbf")
@pytest.mark.parametrize(("clause", "status"), [(2, 10), (1, 20)])
def test_the_qbf_encoding(clause, status):
    run("explain", EXAMPLES / "super-blocked.cnf", "--clause", clause, "--qdimacs", "q")
    assert subprocess.run(["depqbf", "q"], capture_output=True).returncode == status


@needs("dot")
def test_the_drawing():
    run("explain", "-", "--clause", 1, "--dot", "g.dot", given=FIGURE_1)
    assert Path("g.dot").read_text().count(" -- ") == 3
    assert subprocess.check_output(["dot", "-Tplain", "g.dot"], text=True).count("\nnode ") == 4


@pytest.mark.parametrize(
    ("options", "status"),
    [
        (["--trace"], 2),
        (["--clause", 1, "--literals", "1"], 2),
        (["--literals", "1 x"], 2),
        (["--clause", 5], 1),
    ],
)
def test_mistakes(options, status):
    assert run("explain", "-", *options, given=FIGURE_1).returncode == status


def test_notions_that_a_kind_forbids_have_no_verdict():
    done = run("explain", EXAMPLES / "maxsat.wcnf", "--literals", "3 4", "--json")
    properties = json.loads(done.stdout)["properties"]
    assert (properties["BC"], properties["AT"]) == (True, None)
    assert run("explain", EXAMPLES / "qbf.qdimacs", "--clause", 1, "--trace").returncode == 1
