"""The reductions make clauses that are too hard to enumerate, and solvers know their verdicts."""

import json
import random
import subprocess
from pathlib import Path

from judges import verify_through_files
from pysat.solvers import Solver
from support import dimacs, needs, pigeonhole, random_clause, run

import blockelim
from blockelim.api.formula import problem_of
from blockelim.explanation.findings import find
from blockelim.explanation.subject import Subject
from blockelim.theory import reductions
from blockelim.theory.qbf import ForallExists, qdimacs


def verdict(instance, notion, k=None):
    formula, clause = instance
    return find(Subject(problem_of([clause, *formula]), 0, k, None), notion).holds


def threshold_formulas():
    for seed in range(12):
        rng = random.Random(seed)
        formula = [random_clause(rng, 60, 3) for _ in range(258)]
        with Solver(bootstrap_with=formula) as solver:
            yield formula, solver.solve()


def test_set_blocking_decides_sat():
    cases = list(threshold_formulas())
    assert {satisfiable for _, satisfiable in cases} == {True, False}
    for formula, satisfiable in cases:
        assert verdict(reductions.sat_to_set_blocking(formula), "set") is satisfiable


def test_the_solver_respects_k():
    formula = [*pigeonhole(6)[1:]]  # six pigeons in six holes
    instance = reductions.sat_to_set_blocking(formula)
    assert verdict(instance, "set", k=43) is True
    assert verdict(instance, "set", k=12) is False


def test_1_super_blocking_decides_unsat():
    for formula, satisfiable in threshold_formulas():
        instance = reductions.unsat_to_1_super_blocking(formula)
        assert verdict(instance, "sup", k=1) is not satisfiable
        externals = range(1, 61)
        verify_through_files(blockelim.eliminate([*instance[0], instance[1]], frozen=externals))


@needs("depqbf")
def test_super_blocking_decides_forall_exists():
    seen = set()
    for seed in range(16):
        rng = random.Random(seed)
        matrix = [
            random_clause(rng, 20, 1) + [n + 20 * (n // abs(n)) for n in random_clause(rng, 25, 3)]
            for _ in range(95 + 4 * seed)
        ]
        qbf = ForallExists(set(range(1, 21)), set(range(21, 46)), matrix)
        status = subprocess.run(["depqbf"], input=qdimacs(qbf).encode(), capture_output=True)
        is_true = {10: True, 20: False}[status.returncode]
        assert verdict(reductions.forall_exists_to_super_blocking(qbf), "sup") is is_true
        seen.add(is_true)
    assert seen == {True, False}


def too_hard():
    formula, clause = reductions.sat_to_set_blocking(pigeonhole(12))
    return [*formula, clause]


def test_a_clause_that_hits_the_cap_stays_and_is_counted():
    Path("in.cnf").write_text(dimacs(too_hard()))
    outputs = set()
    for _ in range(2):
        done = run("in.cnf", "--notion", "set", "--effort", 200_000, "--report", "r.json")
        report = json.loads(Path("r.json").read_text())
        assert (report["undecided"], report["fixpoint"], report["timed_out"]) == (1, False, False)
        assert "1 undecided" in done.stderr
        outputs.add(done.stdout)
    assert len(outputs) == 1
    assert dimacs([too_hard()[-1]]).splitlines()[1] in outputs.pop()


def test_the_time_limit_ends_a_solver_call():
    Path("in.cnf").write_text(dimacs(too_hard()))
    done = run("in.cnf", "-o", "out.cnf", "--effort", 10**15, "--time-limit", 0.5, "-q")
    assert (done.returncode, "fixpoint was not reached" in done.stderr) == (0, True)
    assert run("verify", "in.cnf", "out.cnf", "out.cnf.stack").returncode == 0
