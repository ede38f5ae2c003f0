"""`Solver`: its interface, and what it does with a hard call."""

import inspect
import random
import subprocess
import sys
import threading
from array import array

import pytest
from calls import NAMES, loose, require_refutation, seating
from pysat import solvers
from pysat.card import CardEnc, ITotalizer
from pysat.formula import CNF, WCNF, CNFPlus, IDPool
from pysat.solvers import Glucose3
from support import INPUTS, is_model, pigeonhole

import blockelim
from blockelim.solving import limits
from blockelim.solving.helping.cores import shrunk
from blockelim.solving.helping.helper import Helper

# They neither take nor give a literal, or they come after a call that fixes the numbers.
INHERITED = {
    *("accum_stats", "activate_atmost", "apply_jw", "configure", "get_status", "nof_clauses"),
    *("start_mode", "supports_atmost", "sync_vars", "sync_vpool", "time", "time_accum"),
    *("disable_propagator", "enable_propagator", "propagator_active"),
    *("ignore", "is_decision", "observe", "reset_observed"),
}


@pytest.fixture(autouse=True)
def early_help(monkeypatch):
    monkeypatch.setattr(limits, "HARD_CONFLICTS", 500)


def test_every_method_of_pysat_is_accounted_for():
    for name, theirs in vars(solvers.Solver).items():
        if name[0] != "_":
            ours = getattr(blockelim.Solver, name)
            assert (ours is theirs) == (name in INHERITED), name
            given, wanted = (inspect.signature(f).parameters for f in (ours, theirs))
            is_open = any(p.kind is p.VAR_KEYWORD for p in given.values())
            assert is_open or list(given) == list(wanted), name


def test_the_third_argument():
    for third, is_timed in ((True, True), (False, False), ([1, range(2, 5)], False)):
        solver = blockelim.Solver("glucose4", pigeonhole(5), third, 1)
        assert not solver.solve() and (solver.time() > 0) == is_timed


def test_the_errors_are_those_of_pysat_too():
    with pytest.raises(solvers.NoSuchSolverError):
        blockelim.Solver("nope")
    with pytest.raises(NotImplementedError):
        blockelim.Solver("glucose4", with_bound())
    with pytest.raises(TypeError):
        blockelim.Solver(nope=True)


def test_every_form_of_clauses():
    forms = array("i", [1, 0, -1, 2, 0]), iter([[1], (-1, 2)]), CNF(from_clauses=[[1], [-1, 2]])
    assert [list(blockelim.Solver(bootstrap_with=f).enum_models()) for f in forms] == [[[1, 2]]] * 3


def test_new_after_delete():
    solver = blockelim.Solver(bootstrap_with=[[]])
    solver.delete()
    solver.new("minisat22", [[-1]])
    assert solver.solve() and solver.get_model() == [-1]


FAR_VARIABLE = """
import resource, blockelim
resource.setrlimit(resource.RLIMIT_DATA, (1 << 29, 1 << 29))
far = 1073741823
solver = blockelim.Solver(bootstrap_with=[[1, 2], [-1, far]])
assert solver.solve() and solver.solve([1]) and solver.nof_vars() == far
assert not solver.solve([3, 1, -far]) and sorted(solver.get_core()) == [-far, 1]
assert solver.propagate([1]) == (True, [1, far])
assert sorted(solver.enum_models(projection=[1, far])) == [[-1, -far], [-1, far], [1, far]]
"""


def test_a_far_variable_costs_no_memory():
    subprocess.run([sys.executable, "-c", FAR_VARIABLE], check=True)


def switched_pigeons(holes, first_switch=500):
    """A pigeon needs a hole only while its switch is on."""
    clauses, switches = pigeonhole(holes), list(range(first_switch, first_switch + holes + 1))
    for clause, switch in zip(clauses, switches, strict=False):
        clause.append(-switch)
    return clauses, switches


@pytest.mark.parametrize("name", ["cadical195", "glucose4", "minisat22", "lingeling", "cms"])
def test_a_core_holds_just_what_the_argument_needs(name):
    clauses, switches = switched_pigeons(13)
    idle = list(range(600, 640))
    assumptions = random.Random(1).sample(switches + idle, len(switches + idle))
    with blockelim.Solver(name, [*clauses, *([-v, v + 100] for v in idle)]) as solver:
        assert solver.solve(assumptions) is solver.get_status() is False
        assert sorted(solver.get_core()) == switches
        assert solver.solve(switches[1:]) and is_model(solver.get_model(), clauses)


@pytest.mark.parametrize("seed", range(8))
def test_shrinking_keeps_just_what_is_needed(seed):
    rng, tries = random.Random(seed), []
    needed = sorted(rng.sample(range(1000), rng.choice((0, 1, 5))))
    core = shrunk(list(range(1000)), lambda some: tries.append(some) or set(needed) <= set(some))
    assert core == needed and len(tries) <= 1 + 40 * len(needed)


@pytest.mark.parametrize("name", ["cadical195", "glucose4"])
@pytest.mark.parametrize("by_units", [False, True])
def test_the_load_of_a_roster_is_lowered_step_by_step(name, by_units):
    pool, solver, loads = IDPool(), blockelim.Solver(name), []
    works = [[pool.id((shift, nurse)) for nurse in range(12)] for shift in range(21)]
    for staff in works:
        solver.append_formula(CardEnc.atleast(staff, 3, vpool=pool))
    for shifts in zip(*works, strict=True):
        loads.append(ITotalizer(list(shifts), ubound=8, top_id=solver.nof_vars()))
        solver.append_formula(loads[-1].cnf)
    for most in (8, 7, 6, 5):
        bounds = [-load.rhs[most] for load in loads]
        solver.append_formula([bound] for bound in bounds if by_units)
        assert solver.solve([] if by_units else bounds) == (most > 5)


def native_pigeons():
    formula = CNFPlus()
    formula.extend(pigeonhole(13)[:14])
    for hole in range(13):
        formula.append([list(range(hole + 1, 183, 13)), 1], is_atmost=True)
    return formula


@pytest.mark.parametrize("name", ["minicard", "cadical195"])
def test_native_bounds_get_help_too(name):
    assert blockelim.Solver(name, native_pigeons(), native_card=True).solve() is False


def test_native_bounds_go_with_their_propagator():
    solver = blockelim.Solver("cadical195", native_pigeons(), native_card=True)
    solver.disconnect_propagator()
    assert len(solver._problem_under([])) == 14 and solver.solve()


@pytest.mark.parametrize("name", ["cadical195", "minisat22"])
def test_budgets_hold(name):
    solver = blockelim.Solver(name, pigeonhole(13))
    solver.conf_budget(100)
    assert solver.solve_limited() is None and solver.accum_stats()["conflicts"] < 150
    solver.conf_budget(10**5)
    assert solver.solve_limited() is False


def test_a_budget_holds_over_the_shares_of_a_call(monkeypatch):
    monkeypatch.setattr(Helper, "turn", lambda *_: None)
    solver = blockelim.Solver("minisat22", pigeonhole(13))
    solver.conf_budget(5000)
    for _ in range(2):
        assert solver.solve_limited() is None
        assert 5000 <= solver.accum_stats()["conflicts"] < 5050


def test_an_interrupt_ends_simplify_and_loses_nothing(monkeypatch):
    solver, heed, looks = blockelim.Solver("glucose4", pigeonhole(13)), Helper.heed_interrupt, []

    def interrupt_within_simplify(helper, *progress):
        if progress and not looks:
            looks.append(threading.Thread(target=solver.interrupt))
            looks[0].start()
            looks[0].join()
        heed(helper)

    monkeypatch.setattr(Helper, "heed_interrupt", interrupt_within_simplify)
    assert solver.solve_limited(expect_interrupt=True) is solver.get_status() is None
    assert looks and solver.solve_limited() is None
    assert solver.solve() is False  # which no interrupt ends


def test_an_interrupt_ends_a_call_that_no_help_ends():
    rng = random.Random(1)
    clauses = [[rng.choice((v, -v)) for v in rng.sample(range(1, 501), 3)] for _ in range(2300)]
    solver = blockelim.Solver("minisat22", clauses)
    threading.Timer(0.3, solver.interrupt).start()
    assert solver.solve_limited(expect_interrupt=True) is None


def test_the_timers_count_the_help(monkeypatch):
    clock = iter(range(0, 1000, 100))
    monkeypatch.setattr("blockelim.solving.helping.helped.process_time", lambda: next(clock))
    solver = blockelim.Solver("glucose4", pigeonhole(13), use_timer=True)
    assert not solver.solve() and 100 < solver.time() == solver.time_accum() < 200


@pytest.mark.parametrize(("name", "gap"), [("cadical195", 0), ("glucose4", limits.LARGEST_GAP)])
def test_a_proof_holds_all_calls(name, gap, monkeypatch):
    monkeypatch.setattr("blockelim.solving.helping.given.LARGEST_GAP", gap)
    clauses, switches = switched_pigeons(7, 100)
    solver = blockelim.Solver(name, clauses, with_proof=True)
    assert not solver.solve(switches) and solver._lemmas and solver.solve(switches[1:])
    # These take the variables that the first proof could have invented.
    later = [*([-108, switch] for switch in switches), [108, 109], [-109, 108]]
    solver.append_formula(later)
    assert not solver.solve()
    require_refutation(clauses + later, solver.get_proof())


def test_a_solver_that_knows_only_the_variables_of_its_clauses():
    with blockelim.Solver("cms", [[1, 2], [2, 3]]) as solver:
        assert solver.solve([-2, 5]) and solver.get_model()[:3] == [1, -2, 3]


@pytest.mark.skipif("kissat404" not in NAMES, reason="needs a newer PySAT")
def test_kissat_takes_one_call():
    with blockelim.Solver("kissat", [[1], [-1, 2]]) as solver:
        with pytest.raises(blockelim.InputError, match="one call"):
            solver.solve([-1])
        assert solver.solve() and solver.get_model() == [1, 2]
        with pytest.raises(blockelim.InputError, match="one call"):
            solver.solve()


def test_all_models():
    for seed in range(8):
        clauses = (loose if seed % 2 else seating)(random.Random(seed))
        with blockelim.Solver(bootstrap_with=clauses) as solver, Glucose3(clauses) as judge:
            solver.solve()
            assert sorted(solver.enum_models()) == sorted(judge.enum_models())
            assert solver.solve() is False


@pytest.mark.parametrize("name", NAMES)
def test_it_solves_what_the_solver_alone_cannot(name):
    assert blockelim.Solver(name, CNF(from_clauses=pigeonhole(14))).solve() is False


def test_the_model_outlives_a_new_clause():
    solver = blockelim.Solver(bootstrap_with=[[1], [-1, 2]])
    assert solver.get_model() is None and solver.solve()
    solver.add_clause([-2])
    assert solver.get_model() == [1, 2] and not solver.solve()


def with_bound():
    formula = CNFPlus()
    formula.append([[1, 2], 1], is_atmost=True)
    return formula


@pytest.mark.parametrize(
    "slip",
    [
        lambda solver: solver.add_clause([-1, 0]),
        lambda solver: solver.add_clause(-1),
        lambda solver: solver.add_clause([[1, 2], 1]),
        lambda solver: solver.append_formula([[-1], [1.5]]),
        lambda solver: solver.append_formula(WCNF()),
        lambda solver: solver.append_formula(with_bound()),
        lambda solver: solver.append_formula(blockelim.read_formula(INPUTS / "edges" / "xor.cnf")),
        lambda solver: solver.solve([True]),
        lambda _: blockelim.Solver([[1]]),
        lambda _: blockelim.Solver("nope"),
        lambda _: blockelim.Solver(level=4),
        lambda _: blockelim.Solver(frozen=[0]),
    ],
)
def test_a_slip_is_refused_and_changes_nothing(slip):
    solver = blockelim.Solver(bootstrap_with=[[1]])
    with pytest.raises(blockelim.InputError):
        slip(solver)
    assert solver.solve() and solver.get_model() == [1]


def test_a_deleted_solver_gives_no_answer():
    with blockelim.Solver(bootstrap_with=[[1]]) as solver:
        solver.solve()
    assert solver.get_model() is None
    with pytest.raises(blockelim.InputError, match="deleted"):
        solver.solve()
