"""`Solver` and PySAT's on the same random calls, and under the programs written for PySAT's."""

import importlib
import random
import subprocess
import sys
from collections import Counter
from itertools import combinations

import pysat.solvers
import pytest
from calls import NAMES, colouring, crowded, loose, require_refutation, seating, tight
from pysat.engines import Propagator
from pysat.formula import WCNF, IDPool
from pysat.solvers import Glucose3
from support import dense_formula, is_model, pigeonhole, random_clause

import blockelim
from blockelim.solving import limits
from blockelim.solving.helping.helped import HelpedSolver

INCREMENTAL = [name for name in NAMES if not name.startswith("kissat")]


@pytest.fixture
def helps(monkeypatch):
    """Makes nearly every call hard, and counts the models and the refutations that copies find."""
    found, hint_from = Counter(), HelpedSolver._hint_from

    def count(solver, helper, copy):
        found[copy.status] += 1
        return hint_from(solver, helper, copy)

    monkeypatch.setattr(HelpedSolver, "_hint_from", count)
    monkeypatch.setattr(limits, "HARD_CONFLICTS", 1)
    monkeypatch.setattr(limits, "LITERALS_PER_CONFLICT", 10**9)
    monkeypatch.setattr(limits, "ROUTINE_SHARE", 40)
    monkeypatch.setattr(limits, "CORE_EFFORT", 0.2)
    return found


def attempt(solver, method, *arguments):
    try:
        return getattr(solver, method)(*arguments)
    except (NotImplementedError, AttributeError):  # some of PySAT's classes just lack a method
        return NotImplemented


class Pair:
    """Ours and PySAT's. Where a search may end in many ways, each way is checked instead."""

    def __init__(self, rng, name, **options):
        self.rng, self.name, self.bounds, self.parities = rng, name, [], []
        self.clauses = rng.choice((seating, colouring, tight, crowded, loose, dense_formula))(rng)
        self.top = max((abs(n) for clause in self.clauses for n in clause), default=1) + 2
        self.clauses.append([-self.top, *range(1, self.top + 1)])
        self.ours = blockelim.Solver(name, self.clauses, True, **options)
        self.theirs = pysat.solvers.Solver(name, self.clauses, True, **options)

    def some(self, least=1):
        return random_clause(self.rng, self.top, self.rng.randint(least, 3))

    def both(self, method, *arguments):
        ours, theirs = (attempt(solver, method, *arguments) for solver in (self.ours, self.theirs))
        assert (ours is NotImplemented) == (theirs is NotImplemented), method
        return ours, theirs

    def alike(self, method, *arguments):
        ours, theirs = self.both(method, *arguments)
        assert ours == theirs, method
        return ours is not NotImplemented

    def check(self, status, assumptions):
        model, core = self.ours.get_model(), self.ours.get_core()
        assert status is self.ours.get_status()
        assert status in (None, self.theirs.solve(assumptions))
        if status:
            true = set(model)
            assert core is None and list(map(abs, model)) == list(range(1, self.top + 1))
            assert is_model(model, self.clauses) and set(assumptions) <= true
            assert all(len(true.intersection(some)) <= most for some, most in self.bounds)
            assert all(len(true.intersection(some)) % 2 for some in self.parities)
        elif status is False:
            assert model is None and set(core or []) <= set(assumptions)
            assert not self.theirs.solve(core or [])

    def solve(self):
        assumptions = self.some(0)
        self.check(self.ours.solve(iter(assumptions)), assumptions)

    def solve_limited(self):
        if self.name.startswith("crypto"):
            return  # PySAT's call does not fit pycryptosat
        method = self.rng.choice(("conf_budget", "conf_budget", "prop_budget", "dec_budget"))
        budget, assumptions = self.rng.choice((-1, 0, 1, 20, 10**6)), self.some(0)
        is_limited = self.alike(method, budget) and 0 < budget < 10**6
        status = self.both("solve_limited", assumptions, self.rng.random() < 0.5)[0]
        if status is not NotImplemented:
            assert is_limited or status is not None
            self.check(status, assumptions)
            self.alike("conf_budget", -1)

    def interrupt(self):
        if self.alike("interrupt"):
            status = self.ours.solve_limited()
            self.alike("clear_interrupt")
            self.check(status, [])

    def add_clause(self):
        self.clauses.append([] if self.rng.random() < 0.02 else self.some())
        is_consistent = self.both("add_clause", self.clauses[-1], False)[0]
        assert is_consistent or not self.theirs.solve()

    def append_formula(self):
        self.clauses += (more := [self.some(2), self.some(2)])
        assert self.both("append_formula", more)[0] is None

    def add_atmost(self):
        if self.name in ("cadical195", "cadical300") and not self.ours.supports_atmost():
            return  # the bounds of their engine have a test of their own
        bound = random_clause(self.rng, self.top, 5), self.rng.randint(1, 3)
        if self.alike("add_atmost", *bound):
            self.bounds.append(bound)

    def add_xor_clause(self):
        if self.alike("add_xor_clause", variables := list(map(abs, self.some()))):
            self.parities.append(variables)

    def propagate(self):
        assumptions = self.some()
        if self.theirs.solve() and self.ours.solve():
            if (found := self.both("propagate", assumptions)[0]) is not NotImplemented:
                is_consistent, implied = found
                assert is_consistent or not self.theirs.solve(assumptions)
                assert not any(self.theirs.solve([*assumptions, -n]) for n in implied)

    def enum_models(self):
        assumptions, shown = self.some(0), sorted(map(abs, self.some()))
        ours, theirs = map(sorted, self.both("enum_models", assumptions, shown))
        assert ours == theirs
        self.clauses += [[-literal for literal in model] for model in ours]

    def set_phases(self):
        self.alike("set_phases", self.some())

    def activities(self):
        if self.alike("set_activities", {self.top: 2.0}):
            self.alike("get_activities", [self.top])

    def figures(self):
        self.alike("nof_vars"), self.alike("supports_atmost"), self.alike("start_mode", False)
        self.alike("configure", {}), self.both("nof_clauses"), self.both("apply_jw")
        ours, theirs = self.both("accum_stats")
        assert ours is NotImplemented or ours.keys() == theirs.keys()
        assert 0 <= self.ours.time() <= self.ours.time_accum() + 1e-9

    def play(self):
        others = [
            *(self.solve_limited, self.solve_limited, self.interrupt, self.add_clause),
            *(self.append_formula, self.add_atmost, self.add_xor_clause, self.propagate),
            *(self.enum_models, self.set_phases, self.activities, self.figures),
        ]
        for _ in range(self.rng.randint(2, 12)):
            (self.solve if self.rng.random() < 0.4 else self.rng.choice(others))()
        self.solve()


@pytest.mark.parametrize("name", INCREMENTAL)
def test_random_calls(name, helps):
    for seed in range(40 if name in ("cadical195", "minisat22") else 8):
        Pair(random.Random(f"{name} {seed}"), name).play()
    assert name.startswith("glu") or helps.total() > 0  # Glucose stops only at a restart


def test_random_calls_with_renamed_variables(helps, monkeypatch):
    monkeypatch.setattr("blockelim.solving.helping.given.LARGEST_GAP", 0)
    for seed in range(30):
        Pair(random.Random(seed), ("cadical195", "minicard")[seed % 2]).play()
    assert min(helps[True], helps[False]) > 5, helps


@pytest.mark.parametrize("name", ["cadical195", "lingeling", "maplechrono", "glucose4"])
def test_random_proofs(name, helps):
    for seed in range(6):
        pair = Pair(random.Random(seed), name, with_proof=True)
        while pair.ours.solve():
            pair.solve(), pair.add_clause()
        require_refutation(pair.clauses, pair.ours.get_proof())
    assert helps[False] > 0 or name == "glucose4"


class NeverBoth(Propagator):
    """Refuses the models in which 1 and 2 agree."""

    def __init__(self):
        super().__init__()
        self.is_lazy, self.clause = True, []

    def on_assignment(self, lit, fixed=False): ...
    def on_new_level(self): ...
    def on_backtrack(self, to): ...

    def check_model(self, model):
        values = [literal for literal in model if abs(literal) <= 2]
        self.clause = [-n for n in values] if values[0] * values[1] > 0 else []
        return not self.clause

    def has_clause(self):
        return bool(self.clause)

    def add_clause(self):
        clause, self.clause = self.clause, []
        return clause


def test_a_propagator_has_the_last_word(helps):
    for seed in range(10):
        clauses = tight(random.Random(seed))
        with blockelim.Solver("cadical195", clauses) as solver:
            solver.connect_propagator(NeverBoth())
            solver.observe(1), solver.observe(2)
            assert solver.solve() == Glucose3([*clauses, [1, 2], [-1, -2]]).solve()
            model = solver.get_model()
            assert model is None or (model[0] * model[1] < 0 and is_model(model, clauses))
    assert helps[True] > 0


@pytest.mark.skipif("cadical300" not in NAMES, reason="needs a newer PySAT")
def test_a_pool_and_local_search():
    pool = IDPool()
    with blockelim.Solver("cadical300", sync_with=pool) as solver:
        solver.add_clause([pool.id("a"), pool.id("b")])
        assert solver.solve([-1]) and solver.get_model() == [-1, 2]
        solver.add_clause([-2])
        theirs = pysat.solvers.Solver("cadical300", [[1, 2], [-2]])
        assert solver.flip_bits() == theirs.flip_bits()


def weighted(seed):
    """Six pigeons would each like one of four holes."""
    rng, formula = random.Random(seed), WCNF()
    holes = [list(range(first, first + 4)) for first in range(1, 25, 4)]
    for column in zip(*holes, strict=True):
        formula.extend([-a, -b] for a, b in combinations(column, 2))
    formula.extend(holes, weights=[rng.randint(1, 2) if seed else 1 for _ in holes])
    return formula


def optimum(solver, method):
    getattr(solver, method)()
    return solver.cost


def sets(found):
    return sorted(map(sorted, found))


def all_corrections(finder):
    return sets(finder.block(found) or found for found in finder.enumerate())


def hitting_sets(module, kind):
    rng = random.Random(1)
    family = [rng.sample(range(12), 3) for _ in range(25)]
    return sets(
        module.Hitman(family, solver="mgh" if kind == "sat" else "m22", htype=kind).enumerate()
    )


EXAMPLES = {
    "rc2": lambda m: [
        optimum(m.RC2(weighted(1), solver="m22"), "compute"),
        optimum(m.RC2Stratified(weighted(2), "mc", adapt=True, exhaust=True, minz=True), "compute"),
    ],
    "fm": lambda m: optimum(m.FM(weighted(1), verbose=0), "compute"),
    "lsu": lambda m: optimum(m.LSU(weighted(0), solver="m22"), "solve"),
    "musx": lambda m: len(m.MUSX(weighted(0), verbosity=0).compute()),
    "lbx": lambda m: all_corrections(m.LBX(weighted(0), use_cld=True)),
    "mcsls": lambda m: all_corrections(m.MCSls(weighted(0), use_cld=True)),
    "hitman": lambda m: [hitting_sets(m, kind) for kind in ("sorted", "lbx", "sat")],
    "optux": lambda m: sets(m.OptUx(weighted(1), solver="m22").enumerate()),
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples_of_pysat(name, helps, monkeypatch):
    modules = {name: importlib.import_module(f"pysat.examples.{name}") for name in EXAMPLES}
    expected = EXAMPLES[name](modules[name])
    for module in modules.values():
        monkeypatch.setattr(module, "Solver", blockelim.Solver)
    assert EXAMPLES[name](modules[name]) == expected and helps.total() > 0


SWAP = "import blockelim, pysat.solvers\npysat.solvers.Solver = blockelim.Solver\n"
UNDER_RC2 = f"""
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF
formula, clauses = WCNF(), {pigeonhole(14)}
formula.extend(clauses[15:]), formula.extend(clauses[:15], weights=[1] * 15)
solver = RC2(formula)
assert solver.compute() and solver.cost == 1
"""
UNDER_CPMPY = """
import cpmpy as cp
works = cp.boolvar(shape=(21, 12))
model = cp.Model([sum(staff) >= 3 for staff in works])
loose, tight = (cp.SolverLookup.get("pysat", model) for _ in range(2))
loose += [sum(shifts) <= 6 for shifts in works.T]
tight += [sum(shifts) <= 5 for shifts in works.T]
assert loose.solve() and works.value().sum(axis=1).min() >= 3
assert not tight.solve(time_limit=100) and tight.status().exitstatus.name == "UNSATISFIABLE"
x = cp.intvar(0, 9, shape=3)
best = cp.Model(cp.AllDifferent(x), sum(x) >= 20, minimize=x[0] + 2 * x[1])
assert best.solve(solver="rc2") and best.objective_value() == 14
"""


@pytest.mark.parametrize("program", [UNDER_RC2, UNDER_CPMPY], ids=["examples", "cpmpy"])
def test_the_two_lines_of_the_manual(program):
    subprocess.run([sys.executable, "-c", SWAP + program], check=True, timeout=200)
