"""Counting arguments: their verdicts, words, rows and proofs."""

import itertools
import json
import random
from collections import Counter
from pathlib import Path

import pytest
from circuits import cnf_text, shuffled
from drat import is_valid_drat
from encodings_of import FOR_ANY_BOUND, FOR_AT_MOST_ONE, Model, assignment
from pysat.solvers import Solver
from simplifying import all_but, through_files
from support import lines_of, random_clause, run, run_interpreted

import blockelim
from blockelim.simplification.constraints.constraint import between
from blockelim.simplification.limits import Limits
from blockelim.simplification.sums.inequalities import slack_of, sum_of
from blockelim.simplification.sums.relaxation import Relaxation
from blockelim.simplification.sums.system import System
from blockelim.store.changing import ChangingClauses
from blockelim.support.budget import Budget
from blockelim.support.constants import MAX_VARIABLE

ALONE = all_but("cardinality", "units")


def finding(clauses, **options):
    stats = blockelim.simplify(clauses, without=ALONE, **options).stats
    return stats.findings.get("cardinality", "")


@pytest.mark.parametrize("encoding", FOR_ANY_BOUND)
def test_one_job_too_many(encoding):
    said = "13 clauses need a true literal each, and 4 bounds allow 12"
    assert finding(assignment(13, 4, 3, encoding).clauses) == said
    assert finding(assignment(12, 4, 3, encoding).clauses) == ""


@pytest.mark.parametrize("encoding", FOR_AT_MOST_ONE)
def test_shuffled_pigeons(encoding):
    model = assignment(12, 11, 1, encoding)
    assert finding(shuffled(random.Random(1), model.variables, model.clauses))


def test_a_roster_in_words():
    model = Model(5 * 6)
    for shift in range(5):
        model.at_least([shift * 6 + nurse + 1 for nurse in range(6)], 3, "totalizer")
    for nurse in range(6):
        model.at_most([shift * 6 + nurse + 1 for shift in range(5)], 2, "seqcounter")
    assert finding(model.clauses) == "5 constraints need 15 true literals, and 6 bounds allow 12"


def test_an_argument_with_weights():
    """Each literal is in two bounds, and so each clause counts twice."""
    model = Model(15)
    triples = [[3 * part + 1, 3 * part + 2, 3 * part + 3] for part in range(5)]
    model.clauses += triples
    for part in range(5):
        model.at_most(
            triples[part] + triples[part - 1][:2] + triples[part - 2][2:], 1, "seqcounter"
        )
    assert finding(model.clauses)


def test_the_report_has_the_rows_in_the_numbers_of_the_input(in_empty_folder):
    model = assignment(7, 3, 2, "totalizer")
    clauses = [[1000 * n for n in clause] for clause in model.clauses]
    Path("in.cnf").write_text(cnf_text(1000 * model.variables, clauses))
    done = run("simplify", "in.cnf", "-o", "out", "--report", "report.json")
    assert "7 clauses need a true literal each, and 3 bounds allow 6" in done.stderr
    rows = json.loads(Path("report.json").read_text())["evidence"]["cardinality"]
    assert len(rows) == 10 and {"weight": 1, "at_least": 1, "of": [1000, 2000, 3000]} in rows
    assert {"weight": 1, "at_most": 2, "of": [*range(1000, 22_000, 3000)]} in rows


def test_carried_lines_count_unless_a_proof_is_asked_for(in_empty_folder):
    rows = [["p", "knf", 6, 5], [1, 2, 0], [3, 4, 0], [5, 6, 0]]
    rows += [["k", 2, -1, -3, -5, 0], ["k", 2, -2, -4, -6, 0]]
    Path("in.knf").write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
    assert "2 bounds allow 2" in run("simplify", "in.knf", "-o", "out").stderr
    assert "allow" not in run("simplify", "in.knf", "-o", "out", "--proof", "proof").stderr


def test_proposed_weights_are_not_trusted(monkeypatch):
    class Hopeful:
        has_settled = False

        def __init__(self, system):
            self.find_weights = lambda: [(1, place) for place in range(system.degrees.size)]

    monkeypatch.setattr("blockelim.simplification.techniques.cardinality.Relaxation", Hopeful)
    assert finding(assignment(6, 3, 2, "seqcounter").clauses) == ""
    assert finding(assignment(7, 3, 2, "seqcounter").clauses)


def test_weights_are_found_only_where_enumeration_finds_no_solution():
    refuted = 0
    for seed in range(300):
        rng, budget = random.Random(seed), Budget(None, bool)
        budget.allow(10**5)
        lists = [random_clause(rng, 6, rng.randint(2, 6)) for _ in range(rng.randint(3, 8))]
        rows = [
            between([2 * abs(n) + (n < 0) for n in own], rng.randint(1, len(own) - 1), len(own))
            for own in lists
        ]
        if weights := Relaxation(System(rows, ChangingClauses(6, 0), budget)).find_weights():
            assert slack_of(sum_of((weight, rows[place]) for weight, place in weights)) < 0
            for case in itertools.product(*((2 * v, 2 * v + 1) for v in range(1, 7))):
                assert any(len(set(case) & set(row.inputs)) < row.meaning.least for row in rows)
            refuted += 1
    assert refuted > 30


def check_near_miss(seed):
    """A tight assignment with a flaw, as each kind of file. `verify` checks the proof."""
    rng = random.Random(seed)
    room, machines = rng.choice((1, 1, 2)), rng.randint(2, 3)
    encoding = rng.choice(FOR_AT_MOST_ONE if room == 1 else FOR_ANY_BOUND)
    model = assignment(room * machines + rng.choice((0, 1, 1, 2)), machines, room, encoding)
    clauses, variables = model.clauses, model.variables
    if rng.random() < 0.4:
        del clauses[rng.randrange(len(clauses))]
    if rng.random() < 0.3:
        clauses.append(random_clause(rng, variables, 2))
    if rng.random() < 0.3:
        clauses = shuffled(rng, variables, clauses)
    frozen = rng.sample(range(1, variables + 1), rng.choice((0, 0, 2)))
    text, preserve = rng.choice(
        [
            (cnf_text(variables, clauses), None),
            (cnf_text(variables, clauses), "count"),
            (cnf_text(variables, clauses), "models"),
            (cnf_text(variables, clauses, "c p show 1 2 0"), None),
            (lines_of([*(["h", *clause] for clause in clauses), [3, -1], [2, 1, -2]]), None),
        ]
    )
    stats = through_files(text, ALONE, rng, frozen, preserve=preserve, proof_format="drat")[2]
    is_refuted = "cardinality" in stats.evidence
    with Solver(bootstrap_with=clauses) as solver:
        assert not (solver.solve() and is_refuted), seed
        return solver.solve(), is_refuted


def test_only_what_has_no_model_is_refuted():
    outcomes = Counter(map(check_near_miss, range(300)))
    assert outcomes[True, 0] > 60 and outcomes[False, 1] > 2 * outcomes[False, 0] > 0


def test_the_interpreted_source():
    run_interpreted("import test_cardinality as t\nfor s in range(20): t.check_near_miss(s)", {})


def test_a_false_qbf(in_empty_folder):
    model = assignment(7, 3, 2, "seqcounter")
    prefix = [
        f"a {model.variables + 1} 0",
        f"e {' '.join(map(str, range(1, model.variables + 1)))} 0",
    ]
    clauses = [*model.clauses, [model.variables + 1, 1, 3]]
    Path("in.qdimacs").write_text(cnf_text(model.variables + 1, clauses, *prefix))
    assert "3 bounds allow 6\n" in run("simplify", "in.qdimacs", "-o", "out").stderr
    assert "left out" in run("simplify", "in.qdimacs", "-o", "out", "--proof", "proof").stderr


def test_an_argument_that_is_too_dear_to_prove_leaves_no_trace():
    model = assignment(7, 3, 2, "totalizer")
    text, limits = cnf_text(model.variables, model.clauses), Limits(counting_proof_steps=20_000)
    reduced, _, stats = through_files(text, ALONE, random.Random(0), limits=limits)
    assert len(reduced) > 1 and "too dear to prove" in stats.findings["cardinality"]


def test_an_argument_with_too_few_numbers_for_its_variables_leaves_no_trace():
    text = cnf_text(MAX_VARIABLE - 20, assignment(7, 3, 2, "totalizer").clauses)
    stats = through_files(text, {"symmetry"}, random.Random(0), [1], proof_format="drat")[2]
    assert "too dear to prove" in stats.findings["cardinality"]


@pytest.mark.parametrize("encoding", FOR_AT_MOST_ONE)
def test_a_drat_checker_accepts_the_proof(encoding, in_empty_folder):
    room = 2 if encoding in FOR_ANY_BOUND else 1
    model = assignment(4 * room + 1, 4, room, encoding)
    Path("in.cnf").write_text(cnf_text(model.variables, model.clauses))
    assert "cardinality 1" in run("simplify", "in.cnf", "-o", "out", "--proof", "proof").stderr
    assert is_valid_drat("in.cnf", "proof")
