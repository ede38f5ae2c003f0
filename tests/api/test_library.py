"""The public interface."""

import copy
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from pysat.formula import CNF, CNFPlus
from support import CLEAN, files, pigeonhole

import blockelim
from blockelim.theory.reductions import unsat_to_1_super_blocking

CLAUSES = list(blockelim.read_formula(CLEAN))


def test_any_iterable_of_clauses_is_taken_and_left_alone(capfd):
    before = copy.deepcopy(CLAUSES)
    expected = blockelim.eliminate(CLAUSES).clauses
    cnf = CNF(from_clauses=CLAUSES)
    for source in (cnf, map(iter, CLAUSES), tuple(map(tuple, CLAUSES))):
        assert blockelim.eliminate(source).clauses == expected
    assert CLAUSES == before == cnf.clauses
    assert capfd.readouterr() == ("", "")


def test_a_formula_can_be_used_again():
    formula = blockelim.read_formula(CLEAN)
    sizes = [len(blockelim.eliminate(formula, notion).clauses) for notion in ("all", "sup", "bc")]
    assert sizes == [0, 7, 12]
    assert list(formula) == CLAUSES


def test_a_pysat_formula_keeps_its_unused_variables():
    cnf = CNF(from_clauses=[[1]])
    cnf.nv = 3
    assert blockelim.eliminate(cnf).extend([]) == [1, -2, -3]


def with_cardinality():
    cnf = CNFPlus()
    cnf.append([[1, 2], 1], is_atmost=True)
    return cnf


@pytest.mark.parametrize(
    "clauses",
    [
        [[0]],
        [[1.0]],
        [[True]],
        [["1"]],
        [[2**30]],
        [[-(2**70)]],
        [1],
        ["12"],
        None,
        "in.cnf",
        with_cardinality(),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_bad_clauses(clauses):
    with pytest.raises(blockelim.InputError):
        blockelim.eliminate(clauses)


@pytest.mark.parametrize(
    "options",
    [
        {"notion": "nope"},
        {"notion": None},
        {"notion": []},
        {"notion": "bc", "k": 1},
        {"k": 0},
        {"k": 1.5},
        {"effort": -1},
        {"time_limit": "1"},
        {"frozen": [0]},
        {"frozen": 3},
        {"frozen": "12"},
    ],
    ids=repr,
)
def test_bad_options(options):
    with pytest.raises(blockelim.InputError):
        blockelim.eliminate(CLAUSES, **options)


@pytest.mark.parametrize("model", [None, [0, 1], [1.0], [1, -1], {1: False}])
def test_bad_models(model):
    with pytest.raises(blockelim.InputError):
        blockelim.eliminate(CLAUSES).extend(model)


@pytest.mark.parametrize(
    "slip",
    [
        lambda result: blockelim.save_stack(result, "out"),
        lambda result: blockelim.write_formula(result.clauses, "out"),
        lambda result: blockelim.write_formula(result, None),
        lambda result: blockelim.load_stack("a\0b"),
        lambda result: blockelim.read_formula(["p cnf 0 0"]),
        lambda result: blockelim.eliminate(CLAUSES, progress=True),
    ],
)
def test_arguments_of_the_wrong_type(slip):
    with pytest.raises(blockelim.InputError):
        slip(blockelim.eliminate(CLAUSES))
    assert files() == []


def test_progress_follows_the_reserve_while_hard_clauses_drain_it(monkeypatch):
    monkeypatch.setattr("blockelim.elimination.loop.RESERVE", 20_000_000)
    chain = [[-variable, variable + 1] for variable in range(1, 10_000)]
    starters = [[-1, variable] for variable in range(10_001, 10_500)]
    calls = []
    clauses = starters[:100] + chain + starters[100:]
    blockelim.eliminate(clauses, "at", progress=lambda *call: calls.append(call))
    shares = [done / total for phase, done, total in calls if phase == "hard clauses (at)"]
    assert shares and shares == sorted(shares) and shares[-1] < 1
    assert calls[-1][0] == "eliminating (at)"


def test_a_model_that_shows_itself_wrong():
    with pytest.raises(blockelim.InputError, match="not a model"):
        blockelim.eliminate([[1], [1, 2]], "s").extend([-1, -2])


def test_progress_is_a_callback_that_may_cancel():
    calls = []
    blockelim.eliminate(pigeonhole(50), progress=lambda *call: calls.append(call))
    assert {phase for phase, _, _ in calls} == {f"eliminating ({n})" for n in ("bc", "set", "sup")}
    assert all(0 <= done <= total for _, done, total in calls)

    def cancel(*_):
        raise TimeoutError

    with pytest.raises(TimeoutError):
        blockelim.eliminate(CLAUSES, progress=cancel)


def test_threads_do_not_disturb_each_other():
    def reduced(holes):
        formula, clause = unsat_to_1_super_blocking(pigeonhole(holes))
        return blockelim.eliminate(
            [*formula, clause], frozen=range(1, holes * (holes + 1) + 1)
        ).clauses

    jobs = [4, 5, 6] * 3
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(reduced, jobs)) == list(map(reduced, jobs))


def test_the_package_is_typed():
    assert Path(blockelim.__file__).with_name("py.typed").exists()
