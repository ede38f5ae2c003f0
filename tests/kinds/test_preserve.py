"""`--preserve`: counts of every dialect against enumeration, and `extend` as a bijection."""

import random
from collections import Counter
from fractions import Fraction
from math import prod
from pathlib import Path

import pytest
from circuits import cnf_text, models, random_circuit
from counters import PACKAGES, count
from support import EXAMPLES, ROOT, is_model, model_in, random_clause, read, run

import blockelim
from blockelim.formats.formulas.renumbering import dense_numbering, renumbered
from blockelim.kinds.wishes import scope_for

PROJECTIONS = ["c ind", "c p show", "cr", "vp"]
WEIGHTS = ["c p weight", "w", "c weights"]
CAR = EXAMPLES / "car.cnf"


class CountingFile:
    """A reading of the dialects that shares nothing with the product's."""

    def __init__(self, text):
        self.clauses, self.projection, self.weights, self.default = [], None, {}, 1
        for line in text.splitlines():
            words = line.split()
            if keyword := next((k for k in PROJECTIONS if line.startswith(f"{k} ")), None):
                names = map(int, line.removeprefix(keyword).split()[:-1])
                self.projection = {*(self.projection or ()), *names}
            elif line.startswith("c p weight"):
                self.weights[int(words[3])] = Fraction(words[4])
            elif line.startswith("c weights"):
                literals = (sign * name for name in range(1, 99) for sign in (1, -1))
                self.weights |= zip(literals, map(Fraction, words[2:]), strict=False)
            elif words[0] == "w":
                name, weight, self.default = int(words[1]), Fraction(words[2]), Fraction(1, 2)
                pair = (1, 1) if weight == -1 else (weight, 1 - weight)
                self.weights[name], self.weights[-name] = pair
            elif words[0] == "p":
                self.variables = int(words[2])
            elif words[0] != "c":
                self.clauses.append(list(map(int, words[:-1])))
        self.models = models(self.variables, self.clauses)

    def projected(self, model):
        return tuple(n for n in model if self.projection is None or abs(n) in self.projection)

    def weight(self, literal):
        has_only_other = -literal in self.weights and literal not in self.weights
        default = 1 - self.weights[-literal] if has_only_other else self.default
        return self.weights.get(literal, default)

    def count(self):
        return sum(prod(map(self.weight, values)) for values in {*map(self.projected, self.models)})


def cyclic_definitions(rng, variables):
    """Each variable of a ring is a gate over the next, so not all of them may go."""
    ring, clauses = random_clause(rng, variables, rng.randint(2, 4)), []
    for output, one in zip(ring, ring[1:] + ring[:1], strict=True):
        (two,) = random_clause(rng, variables, 1)
        if rng.random() < 0.5:
            clauses += [[output, -one, -two], [-output, one], [-output, two]]
        else:
            clauses += [[a * b * output, a * one, b * two] for a in (1, -1) for b in (1, -1)]
    return clauses


def weight_lines(rng, dialect, names):
    def weight():
        return rng.choice(["1", "1", "1", "1.0", "0.25", "3"])

    some = rng.sample(names, rng.randint(1, len(names)))
    if dialect == "c weights":
        return [" ".join([dialect, *(weight() for _ in range(2 * len(names)))])]
    if dialect == "w":
        return [f"w {name} {rng.choice(['-1', '-1', '1', '0.25'])}" for name in some]
    literals = [sign * name for name in some for sign in (1, -1) if rng.random() < 0.9]
    return [f"{dialect} {literal} {weight()} 0" for literal in literals]


def random_file(rng, projection, weights):
    used = rng.randint(4, 6)
    names = list(range(1, used + rng.choice([1, 1, 2, 3])))  # the last ones are in no clause
    clauses = random_circuit(rng, used)
    if rng.random() < 0.6:
        clauses = clauses[: rng.randint(0, 2)] + cyclic_definitions(rng, used)
    lines, shown = [], names
    if projection:
        shown = rng.sample(names, rng.randint(0, len(names)))
        parts = rng.choice([[shown], [shown[:1], shown[1:]]])
        lines += [" ".join(map(str, [projection, *part, 0])) for part in parts]
    if weights:
        lines += weight_lines(rng, weights, names if weights == "c weights" else shown or names)
    if rng.random() < 0.2:
        lines.append(f"c {rng.choice(['p no-touch', 'p optshow', 'max'])} {rng.choice(names)} 0")
    if rng.random() < 0.3:
        lines.append(f"c t {'p' * bool(projection)}{'w' * bool(weights)}mc")
    return cnf_text(len(names), clauses, *lines)


def simplified(text, **options):
    Path("in").write_text(text)
    result = blockelim.simplify(blockelim.read_formula("in"), **options)
    blockelim.write_formula(result, "out")
    blockelim.save_stack(result.stack, "stack")
    assert blockelim.read_formula("out").warnings == []
    return result, CountingFile(Path("out").read_text())


@pytest.mark.parametrize("weights", [None, *WEIGHTS])
@pytest.mark.parametrize("projection", [None, *PROJECTIONS])
def test_the_count_stays_and_extend_is_a_bijection(projection, weights):
    rng, is_satisfiable = random.Random(f"{projection} {weights}"), Counter()
    for _ in range(80 if projection else 250):
        text, frozen = random_file(rng, projection, weights), rng.choice([[], [], [], [2]])
        result, after = simplified(text, preserve="count", frozen=frozen)
        before, stack = CountingFile(text), blockelim.load_stack("stack")
        assert after.count() == before.count(), (text, frozen)
        assert {*frozen} <= {*result.original_variables}
        images = {model: tuple(stack.extend(model)) for model in after.models}
        assert {*images.values()} <= {*before.models}, (text, frozen)
        pairs = {(after.projected(one), before.projected(other)) for one, other in images.items()}
        expected = sorted({*map(before.projected, before.models)})
        assert sorted(image for _, image in pairs) == expected, (text, frozen)
        assert len(pairs) == len({values for values, _ in pairs}), (text, frozen)
        is_satisfiable[bool(expected)] += 1
    assert len(is_satisfiable) == 2


@pytest.mark.parametrize("projection", [None, "c ind"])
def test_all_models_stay(projection):
    rng = random.Random(1)
    for _ in range(100):
        text = random_file(rng, projection, None)
        _, after = simplified(text, preserve="models", renumber=rng.random() < 0.5)
        assert after.models == CountingFile(text).models, text


@pytest.mark.parametrize("preserve", ["satisfiability", "models", "count"])
@pytest.mark.parametrize("name", ["car.cnf", "adder.cnf", "blocked.cnf"])
def test_the_command_and_verify(name, preserve):
    source = EXAMPLES / name
    done = run("simplify", source, "--preserve", preserve, "-o", "out", "--proof", "proof")
    assert done.returncode == 0 and "can remove more" not in done.stderr
    assert run("verify", source, "out", "out.stack", "--proof", "proof").returncode == 0
    is_lucky = preserve == "satisfiability" and name != "blocked.cnf"
    version = 4 if is_lucky else 3 if preserve == "count" else 2
    assert Path("out.stack").read_text().startswith(f"blockelim stack {version}")
    if preserve == "satisfiability":
        assert Path("out").read_text() == run("simplify", source, "--ignore-projection").stdout


@pytest.mark.parametrize("preserve", ["models", "count"])
@pytest.mark.parametrize(("name", "expected"), [("car.cnf", 10), ("blocked.cnf", 0)])
def test_real_counters_need_no_multiplier(name, expected, preserve):
    run("simplify", EXAMPLES / name, "--preserve", preserve, "-o", "out")
    assert {count(counter, "out") for counter in PACKAGES} == {expected}
    assert Path("out").read_text().startswith("c t mc\n") == (preserve == "count")


@pytest.mark.parametrize("frozen", [[], ["--freeze", "7"]])
def test_counters_get_a_variable_though_all_are_fixed(frozen):
    run("simplify", "--preserve", "count", "-o", "out", *frozen, given="p cnf 2 2\n-1 0\n2 0\n")
    assert {count(counter, "out") for counter in PACKAGES} == {1}


def test_the_summary_points_to_the_count():
    assert "--preserve count" in run("simplify", EXAMPLES / "projected.cnf").stderr
    assert "preserved: the model count" in run("simplify", CAR, "--preserve", "count").stderr


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ([EXAMPLES / "maxsat.wcnf", "--preserve", "count"], 1, "always the optimum"),
        ([EXAMPLES / "qbf.qdimacs", "--preserve", "satisfiability"], 1, "always the truth value"),
        ([CAR, "--preserve", "models", "--ignore-projection"], 2, "cannot be ignored"),
    ],
)
def test_refusals(words, status, message):
    done = run("simplify", *words, "-o", "out")
    assert done.returncode == status and message in done.stderr and not Path("out").exists()


def test_the_library_refuses_other_wishes():
    with pytest.raises(blockelim.InputError, match="choose from satisfiability, models, count"):
        blockelim.simplify([[1]], preserve="counts")


@pytest.mark.parametrize(
    ("lines", "frozen", "roles"),
    [
        ("", [], "cccc"),
        ("c p no-touch 1 0|c p optshow 2 0|c max 3 0", [], "FFFc"),
        ("c t mc|c ind 1 0", [range(3, 4)], "FcFc"),
        ("c p weight 1 1 0|c p weight -1 1.0 0|c p weight 2 1 0|c p weight 3 0.5 0", [], "cFFc"),
        ("c p weight 1 1 1 0|c p weight -1 1 0", [], "Fccc"),
        ("w 1 -1|w 2 -1|w 3 1|w -3 1", [], "FcFF"),
        ("c weights 1 1 1 1 1 2", [], "FcFF"),
        ("c weights 1 1 1 1|c weights 1 1 1 1", [], "FFFF"),
        ("c ind 1 2 0|c ind 3 0|c p weight 2 3 0", [range(3, 4)], "cFF-"),
        ("c ind 1 2 0|c p show 2 1 0", [range(9, 10)], "cc--"),
        ("c ind 1 2 0|c p show 1 0", [], "FF--"),
        ("c ind 1 2 0", [range(4, 5)], "FF-F"),
        ("c p show 1 2 0|c p optshow 1 2 3 0", [], "FFF-"),
    ],
)
def test_which_variables_may_go(lines, frozen, roles):
    Path("in").write_text(cnf_text(4, [[1, 2, 3, 4]], *lines.split("|")))
    scope = scope_for("count", blockelim.read_formula("in")._problem, frozen, True)
    assert "".join("-cF"[role] for role in scope.roles[1:5]) == roles


@pytest.mark.parametrize(
    ("opening", "forgotten", "expected"),
    [
        ("p cnf 5 1", [2, 5], "c t mc|p cnf 3 1|1 3 0"),
        ("p cnf 5 1|c p weight 2 1 0|c p weight -2 1 0", [2], "c t mc|p cnf 4 2|1 3 0|4 -4 0"),
        ("p cnf 5 1|w 1 0.3|w 2 -1|w 3 -1", [2], "p cnf 4 2|w 1 0.3|w 2 -1|1 3 0|4 -4 0"),
        ("p cnf 4 1|c weights 2 3 1 1 4 5 6 7", [2], "p cnf 3 1|c weights 2 3 4 5 6 7|1 3 0"),
        ("p pcnf 5 1 4|vp 2 0|vp 1 4 5 0", [2, 4], "p pcnf 3 2 2|vp 1 3 0|1 2 0|3 -3 0"),
        (
            "p cnf 5 1|c ind 1 4 0|c p weight 1 1 0|c p weight -1 1 0|c p weight 4 2 0",
            [1],
            "p cnf 2 1|c ind 2 0|c p weight 2 2 0|1 2 0",
        ),
    ],
)
def test_forgotten_variables_leave_every_line(opening, forgotten, expected):
    text = opening.replace("|", "\n") + "\n1 4 0\n"
    result, _ = simplified(text, preserve="count", time_limit=0)
    reduction, stack = result._reduction, result.stack._record
    stack.forgotten = [(name, 7) for name in forgotten]
    stack.numbering = dense_numbering(reduction.original, stack)
    reduction.reduced = renumbered(reduction.original, stack)
    blockelim.write_formula(result, "out")
    blockelim.save_stack(result.stack, "stack")
    assert Path("out").read_text().splitlines() == expected.split("|")
    assert blockelim.load_stack("stack")._record.forgotten == stack.forgotten


def test_a_released_stack_of_version_3_extends():
    for given in ("1 2", "-1 2", "1 -2"):
        done = run("extend", ROOT / "tests" / "stacks" / "v3-count.stack", given=f"v {given} 0\n")
        assert is_model(model_in(done.stdout), [[-1], [2, 3], [-2, -3], [2, 4]])


def test_a_soft_clause_freezes_its_variables_and_does_not_pin_them():
    problem = read("c p show 4 0\nh 1 2 3 4 5 0\n1 1 2 0\n", "given.wcnf")._problem
    scope = scope_for(None, problem, [range(2, 4)], True)
    assert "".join("-cF"[role] for role in scope.roles[1:6]) == "FFFF-"
    assert list(scope.pinned[1:6]) == [0, 1, 1, 1, 0]
