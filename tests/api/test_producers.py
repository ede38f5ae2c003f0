"""The library, with formulas and models as other programs hold them."""

import gzip
import io
import multiprocessing
import pickle
import random
import tempfile
import tracemalloc
from array import array
from decimal import Decimal
from itertools import product
from pathlib import Path

import joblib
import numpy
import pycryptosat
import pytest
from judges import verify_through_files
from pysat.examples.rc2 import RC2
from pysat.formula import CNF, WCNF, CNFPlus, WCNFPlus
from pysat.solvers import Solver
from support import CLEAN, EXAMPLES, dense_formula, is_model, model_in, random_clause, read, run

import blockelim

CLAUSES = list(blockelim.read_formula(CLEAN))
FLAT = [number for clause in CLAUSES for number in (*clause, 0)]


def renumbering(clauses, **options):
    return blockelim.simplify(clauses, renumber=True, **options)


each_reducer = pytest.mark.parametrize(
    "reduce", [blockelim.eliminate, blockelim.simplify, renumbering], ids=lambda f: f.__name__
)


def in_output(result, literal):
    names = result.original_variables
    number = abs(literal) if names is None else names.index(abs(literal)) + 1
    return number if literal > 0 else -number


def written(write, value):
    file = io.BytesIO()
    write(value, file)
    return file.getvalue()


def files_of(result):
    return written(blockelim.write_formula, result), written(blockelim.save_stack, result.stack)


@each_reducer
def test_frozen_variables_in_no_clause_keep_their_values(reduce):
    clauses, frozen = [[1, 2], [-2, 5]], [1, 3, 9, 40]
    result = reduce(clauses, frozen=frozen)
    blockelim.save_stack(result.stack, "s")
    for assumed in product(*((name, -name) for name in frozen)):
        with Solver(bootstrap_with=result.to_pysat()) as solver:
            assert solver.solve([in_output(result, literal) for literal in assumed])
            given = solver.get_model()
        model = result.extend(given)
        assert list(map(abs, model)) == list(range(1, 41))
        assert set(assumed) <= set(model) and is_model(model, clauses)
        assert blockelim.load_stack("s").extend(given) == model
    done = run("extend", "s", given=str(given))
    assert (model_in(done.stdout), done.stderr) == (model, "")


@each_reducer
def test_a_huge_frozen_range_costs_nothing(reduce):
    reduce([[1]])
    tracemalloc.start()
    result = pickle.loads(pickle.dumps(reduce([[1, 2]], frozen=range(1, 10**9))))
    assert result.extend([1, -2, 4]) == [1, -2, -3, 4]
    assert in_output(result, 10**9 - 1) == 10**9 - 1
    assert files_of(result)[0] == b"p cnf 2 1\n1 2 0\n"
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20_000_000


def test_original_variables_act_as_a_list():
    names = renumbering([[2, 3], [7, 8]], frozen=[2, 3, 12]).original_variables
    assert names == [2, 3, 12] == pickle.loads(pickle.dumps(names)) and names != [2, 3]
    assert (names[-1], names[1:], repr(names), 7 in names) == (12, [3, 12], "[2, 3, 12]", False)
    with pytest.raises(ValueError, match="freeze it"):
        names.index(7)


def test_verify_takes_frozen_variables_beyond_a_renumbered_formula():
    run("simplify", CLEAN, "--renumber", "--freeze", "2,9-999999999", "-o", "out", "--proof", "p")
    assert run("verify", CLEAN, "out", "out.stack", "--proof", "p").returncode == 0


@each_reducer
def test_models_as_solvers_give_them(reduce):
    result = reduce(CLAUSES, frozen=[1, 2, 6])
    solver = pycryptosat.Solver()
    solver.add_clauses(result.clauses)
    _, values = solver.solve()
    literals = [name if value else -name for name, value in enumerate(values) if name]
    model = result.extend(values)
    assert is_model(model, CLAUSES)
    for form in (literals, [*literals, 0], numpy.array([*literals, 0]), iter([*literals, 0])):
        assert result.extend(form) == model


@pytest.mark.parametrize("model", [(None, 1), (True, False), (True, (None, True)), [1, 0, 2, 0]])
def test_models_in_no_known_form(model):
    with pytest.raises(blockelim.InputError):
        blockelim.eliminate(CLAUSES).extend(model)


@pytest.mark.parametrize(
    "buffer",
    [
        *(array(code, FLAT) for code in "bhilq"),
        *(numpy.array(FLAT, kind) for kind in ("i1", "<i4", ">i4", ">i2", "i8")),
        numpy.repeat(FLAT, 2)[::2],
        numpy.array(FLAT[::-1])[::-1],
    ],
)
def test_flat_buffers(buffer):
    for reduce in (blockelim.eliminate, blockelim.simplify):
        assert files_of(reduce(buffer)) == files_of(reduce(CLAUSES))


@pytest.mark.parametrize(
    ("buffer", "clauses"),
    [
        (numpy.array([200, 0, 0], "u1"), [[200], []]),
        (array("q", [1 - 2**30, 2**30 - 1, 0, -256, 0]), [[-256]]),
        (array("i"), []),
        (numpy.array([[1, 2], [-1, 3]]), [[1, 2], [-1, 3]]),
        ([[numpy.int8(-128), numpy.uint64(2)]], [[-128, 2]]),
    ],
)
def test_integers_of_any_type(buffer, clauses):
    assert blockelim.eliminate(buffer, "t").clauses == clauses


@pytest.mark.parametrize(
    ("buffer", "message"),
    [
        (array("i", [1, 0, 2]), "clause 2: in a flat buffer, a 0 must end"),
        (array("q", [2**32 + 1, 0]), "past the limit"),
        (array("q", [-(2**63), 0]), "past the limit"),
        (array("Q", [2**64 - 1, 0]), "past the limit"),
        (array("d", [1, 0]), "not a clause"),
        (numpy.ones((2, 2, 2), int), "not an integer"),
        (bytearray(b"1 2 0\0"), "read_formula"),
    ],
)
def test_bad_buffers(buffer, message):
    with pytest.raises(blockelim.InputError, match=message):
        blockelim.eliminate(buffer)


def cost_in(wcnf, model):
    soft = zip(wcnf.soft, wcnf.wght, strict=True)
    return sum(weight for clause, weight in soft if not is_model(model, [clause]))


@each_reducer
def test_rc2_finds_the_optimum_of_a_wcnf(reduce):
    rng = random.Random(15)
    for _ in range(60):
        wcnf = WCNF()
        wcnf.extend(dense_formula(rng))
        for _ in range(rng.randint(0, 4)):
            weight = rng.choice([1, 2, 7, Decimal("0.25")])
            wcnf.append(random_clause(rng, 6, rng.randint(0, 2)), weight=weight)
        assignments = product(*((name, -name) for name in range(1, 7)))
        costs = [cost_in(wcnf, model) for model in assignments if is_model(model, wcnf.hard)]
        result = reduce(wcnf)
        with RC2(result.to_pysat()) as solver:
            model = solver.compute()
            assert (model is None) == (not costs)
            if costs:
                model = result.extend(model)
                assert is_model(model, wcnf.hard)
                assert cost_in(wcnf, model) == solver.cost == min(costs)


def test_a_wcnf_is_written_as_maxsat():
    wcnf = WCNF()
    wcnf.extend([[1, 2], [-1], [-2]], weights=[None, 0.1, 2**64 - 1])
    result = blockelim.eliminate(wcnf)
    verify_through_files(result)
    assert files_of(result)[0] == b"c MaxSAT instance\nh 1 2 0\n0.1 -1 0\n%d -2 0\n" % (2**64 - 1)
    for weight in (-1, "2", None, float("inf")):
        wcnf.wght[0] = weight
        with pytest.raises(blockelim.InputError, match="weight"):
            blockelim.eliminate(wcnf)


def test_to_pysat_keeps_what_a_solver_or_counter_needs():
    cnf = blockelim.eliminate(read("p cnf 9 1\nc ind 1 2 0\n1 2 0\n")).to_pysat()
    assert (type(cnf), cnf.nv, cnf.clauses, cnf.comments) == (CNF, 9, [[1, 2]], ["c ind 1 2 0"])
    weightless = blockelim.eliminate(read("h 1 0\n0 -1 0\n"), frozen=[1]).to_pysat()
    assert (weightless.hard, weightless.soft) == ([[1]], [])
    for name in ("cadical195", "glucose4", "minisat22"):
        with Solver(name, bootstrap_with=blockelim.simplify([[1], [-1]]).to_pysat()) as solver:
            assert not solver.solve()
    with pytest.raises(blockelim.InputError, match="QBF"):
        blockelim.eliminate(blockelim.read_formula(EXAMPLES / "qbf.qdimacs")).to_pysat()


@each_reducer
@pytest.mark.parametrize("kind", [CNFPlus, WCNFPlus])
def test_cardinality_constraints_are_never_dropped(reduce, kind):
    formula = kind()
    formula.append([1, 2])
    assert reduce(formula).clauses == []
    formula.append([[1, 2], 1], is_atmost=True)
    with pytest.raises(blockelim.InputError, match="cardinality"):
        reduce(formula)


@pytest.mark.parametrize(
    "opened",
    [
        io.StringIO,
        io.BytesIO,
        lambda: tempfile.NamedTemporaryFile("w+"),
        lambda: tempfile.SpooledTemporaryFile(mode="w+"),
        lambda: tempfile.TemporaryFile(buffering=0),
    ],
)
def test_open_files(opened):
    result = renumbering(CLAUSES, frozen=[2, 3, 6])
    with opened() as formula, opened() as stack:
        blockelim.write_formula(result, formula)
        blockelim.save_stack(result.stack, stack)
        formula.seek(0), stack.seek(0)
        assert list(blockelim.read_formula(formula)) == result.clauses != []
        assert written(blockelim.save_stack, blockelim.load_stack(stack)) == files_of(result)[1]
        assert not formula.closed


def test_an_open_file_is_read_as_its_path_would_be():
    Path("soft.wcnf.gz").write_bytes(gzip.compress(b"2 1 0\n"))
    for opened in (open("soft.wcnf.gz", "rb"), gzip.open("soft.wcnf.gz", "rt")):
        with opened as file:
            assert blockelim.read_formula(file).kind == "wcnf"
    with open("soft.wcnf.gz", encoding="utf-8") as file:
        with pytest.raises(blockelim.InputError, match=r"soft\.wcnf\.gz: .* binary mode"):
            blockelim.read_formula(file)


@each_reducer
@pytest.mark.parametrize(
    "text",
    [
        *((EXAMPLES / name).read_text() for name in ("adder.cnf", "maxsat.wcnf", "qbf.qdimacs")),
        "p cnf 0 0\n",
        "p cnf 900000 3\n900000 -7 0\n7 -7 0\n0\n",
        f"p wcnf 2 3 {2**64 - 1}\n{2**64 - 1} 1 2 0\n0.5 -1 0\n3 -2 0\n",
    ],
    ids=range(6),
)
def test_pickles(reduce, text):
    formula = read(text)
    result = reduce(formula)
    copied_formula, copied = pickle.loads(pickle.dumps((formula, result)))
    assert list(copied_formula) == list(formula)
    assert files_of(copied) == files_of(result) == files_of(reduce(copied_formula))
    assert (copied.clauses, vars(copied.stats)) == (result.clauses, vars(result.stats))


def test_formulas_and_results_cross_processes():
    formula = blockelim.read_formula(CLEAN)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        results = pool.map(blockelim.simplify, [formula])
    results += joblib.Parallel(2)([joblib.delayed(blockelim.simplify)(formula)])
    assert [files_of(result) for result in results] == [files_of(blockelim.simplify(formula))] * 2
