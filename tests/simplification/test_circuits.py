"""Congruence and sweeping, on circuits with planted equivalences and near misses."""

import random
import subprocess
from collections import Counter

import pytest
from benchmarking.shapes import identical_miter, largest_variable
from circuits import GATES, cnf_text, gate_clauses, shuffled
from drat import is_valid_drat
from simplifying import all_but, check_models, extended, through_files
from support import is_model, model_in, needs, random_clause, run

from blockelim.simplification.limits import Effort, Limits

TIDY = ("units", "equivalences", "subsumption")


class Circuit:
    def __init__(self, inputs):
        self.variables, self.clauses = inputs, []

    def gate(self, name, *inputs):
        self.variables += 1
        self.clauses += gate_clauses(name, self.variables, inputs)
        return self.variables

    def either(self, *inputs):
        return -self.gate("and", *(-literal for literal in inputs))

    def spelled_out(self, name, one, two, *rest):
        """The same function from other gates."""
        if name == "ite":
            return self.either(self.gate("and", one, two), self.gate("and", -one, *rest))
        if name == "majority":
            return self.gate("ite", self.gate("xor", one, two), *rest, one)
        first = self.gate("ite", one, -two, two) if name == "xor" else self.gate("and", two, one)
        return self.gate(name, first, *rest) if rest else first


def two_copies(rng, inputs, gates, rewrites, mistakes=0.0):
    """A circuit, and the pairs of literals that are equal if there was no mistake."""
    circuit, pairs = Circuit(inputs), [(n, n) for n in range(1, inputs + 1)]
    for name in rng.choices([gate for gate in GATES if gate != "equal"], k=gates):
        width = rng.randint(2, 3) if name in ("and", "xor") else 3
        chosen = random_clause(rng, len(pairs), width)
        left, right = ([pairs[abs(n) - 1][side] * n // abs(n) for n in chosen] for side in (0, 1))
        right[0] *= -1 if rng.random() < mistakes else 1
        copy = circuit.spelled_out if rng.random() < rewrites else circuit.gate
        pairs.append((circuit.gate(name, *left), copy(name, *right)))
    return circuit, pairs[inputs:]


def miter(rng, rewrites, mistakes=0.0):
    circuit, pairs = two_copies(rng, 20, 150, rewrites, mistakes)
    differences = [circuit.gate("xor", *pair) for pair in pairs[-60:]]
    return circuit.variables, shuffled(rng, circuit.variables, [*circuit.clauses, differences])


@pytest.mark.parametrize("technique", ["congruence", "sweeping"])
def test_against_enumeration(technique):
    applied = Counter()
    for seed in range(200):
        rng = random.Random(seed)
        circuit, _ = two_copies(rng, 4, 3, rewrites=0.3, mistakes=0.2)
        size = circuit.variables
        constraints = [random_clause(rng, size, rng.randint(1, 3)) for _ in range(seed % 4)]
        clauses = shuffled(rng, size, circuit.clauses + constraints)
        without = all_but(technique, *TIDY[: seed % 3])
        applied.update(check_models(size, clauses, without, rng).applied)
    assert applied[technique] > 200


@pytest.mark.parametrize(("technique", "rewrites"), [("congruence", 0), ("sweeping", 0.5)])
def test_it_refutes_a_miter_that_the_tidying_alone_does_not(technique, rewrites):
    for seed in range(10):
        text = cnf_text(*miter(rng := random.Random(seed), rewrites))
        assert list(through_files(text, all_but(technique, *TIDY), rng)[0]) == [[]], seed
        assert len(through_files(text, all_but(*TIDY), rng)[0]) > 1000


def test_congruence_refutes_a_miter_with_more_outputs_than_a_mask_has_bits():
    clauses = list(identical_miter(2000))
    text = cnf_text(largest_variable(clauses), clauses)
    assert list(through_files(text, all_but("congruence", "units"), random.Random(0))[0]) == [[]]


def table_clauses(rows, output, inputs):
    for row, value in enumerate(rows):
        others = [-literal if row >> place & 1 else literal for place, literal in enumerate(inputs)]
        yield [*others, output if value else -output]


@pytest.mark.parametrize("width", [3, 5, 6])
@pytest.mark.parametrize("is_one_sided", [False, True])
def test_congruence_needs_no_known_gate_and_no_xor_at_the_output(width, is_one_sided):
    rng, inputs, gates = random.Random(width), 12, 40
    pairs, clauses = [(n, n) for n in range(1, inputs + 1)], []
    for output in range(inputs + 1, inputs + 2 * gates, 2):
        rows = rng.sample([0, 1] * 2 ** (width - 1), 2**width)
        chosen = [pairs[-1], *rng.sample(pairs[:-1], width - 1)]
        for side in (0, 1):
            clauses += table_clauses(rows, output + side, [pair[side] for pair in chosen])
        pairs.append((output, output + 1))
    one, other = pairs[-1]
    size = other + 1
    if is_one_sided:
        clauses += [[-size, one, other], [-size, -one, -other], [size]]
    else:
        clauses += [*gate_clauses("xor", size, pairs[-1]), [size]]
    text = cnf_text(size, shuffled(rng, size, clauses))
    assert list(through_files(text, all_but("congruence", *TIDY), rng)[0]) == [[]]
    assert len(through_files(text, all_but(*TIDY), rng)[0]) > 100


@needs("cadical")
def test_a_miter_with_a_mistake_keeps_a_model():
    for seed in range(5):
        variables, clauses = miter(random.Random(seed), 0.5, mistakes=0.05)
        run("simplify", "-o", "out.cnf", given=cnf_text(variables, clauses).encode())
        answer = subprocess.run(["cadical", "out.cnf"], capture_output=True).stdout
        assert is_model(model_in(run("extend", "out.cnf.stack", given=answer).stdout), clauses)


def test_a_drat_checker_accepts_the_proof():
    with open("in.cnf", "w") as file:
        file.write(cnf_text(*miter(random.Random(0), 0.5)))
    run("simplify", "in.cnf", "-o", "out.cnf", "--proof", "proof")
    assert is_valid_drat("in.cnf", "proof")


def test_even_one_merge_is_rewritten_before_sweeping_reads_the_gates():
    circuit, rng = Circuit(300), random.Random(0)
    for _ in range(3000):
        circuit.gate("xor", *rng.sample(range(1, circuit.variables + 1), 2))
    circuit.gate("xor", circuit.gate("and", 1, 2), circuit.gate("and", 1, 2), 3)
    text = cnf_text(circuit.variables, circuit.clauses)
    turns = run("simplify", "-v", "--without=lucky,parity", given=text.encode()).stderr.split()
    between = turns[turns.index("congruence") : turns.index("sweeping")]
    assert "equivalences" in between


def swept(variables, clauses, *others, **changed):
    text, limits = cnf_text(variables, clauses), Limits(**changed)
    without = all_but("sweeping", *others)
    return through_files(text, without, random.Random(0), limits=limits)


def test_a_simulated_input_that_satisfies_the_formula_settles_it():
    for seed in range(5):
        variables, clauses = miter(random.Random(seed), 0.5, mistakes=0.05)
        reduced, stack, stats = swept(variables, clauses, "lucky", lucky=Effort(0))
        assert list(reduced) == [] and is_model(extended(stack, []), clauses)
        assert "a model" in stats.findings["sweeping"]
        assert len(swept(variables, clauses)[0]) > 1000


def test_a_copy_of_a_literal_does_not_cut_the_circuit():
    circuit = Circuit(3)
    one = circuit.gate("xor", circuit.gate("and", 1, 2), 3)
    other = circuit.gate("xor", circuit.gate("and", circuit.gate("equal", 1), 2), 3)
    assert list(swept(circuit.variables, [*circuit.clauses, [one], [-other]])[0]) == [[]]


def hard_constant(circuit, rng, inputs):
    """Two sums of the same bits in different orders never differ."""
    sums = []
    for _ in range(2):
        total, *bits = rng.sample(inputs, len(inputs))
        for bit in bits:
            total = circuit.gate("xor", total, bit)
        sums.append(total)
    return circuit.gate("xor", *sums)


def test_two_copies_merge_above_a_constant_that_is_too_hard_to_prove():
    circuit, inputs, outputs = Circuit(30), list(range(1, 31)), []
    for build in (circuit.gate, circuit.spelled_out):
        never = hard_constant(circuit, random.Random(0), inputs)
        outputs.append([build("ite", never, bit, bit % 30 + 1) for bit in inputs])
    differences = [circuit.gate("xor", *pair) for pair in zip(*outputs, strict=True)]
    formula = circuit.variables, [*circuit.clauses, differences]
    assert list(swept(*formula, near_conflicts=20, sweeping=Effort(20))[0]) == [[]]
    assert len(swept(*formula, near_conflicts=20, sweeping=Effort(20), cone_top=0)[0]) > 100


def test_against_enumeration_with_windows_that_are_too_small():
    limits = Limits(window_growth=2, far_conflicts=1)
    applied = Counter()
    for seed in range(150):
        circuit, _ = two_copies(rng := random.Random(seed), 3, 3, rewrites=0.5, mistakes=0.1)
        size = circuit.variables
        clauses = shuffled(rng, size, [*circuit.clauses, random_clause(rng, size, 2)])
        applied.update(check_models(size, clauses, all_but("sweeping"), rng, limits=limits).applied)
    assert applied["sweeping"] > 300


def test_the_summary_names_it_if_it_runs_out_with_most_pairs_merged():
    variables, clauses = miter(random.Random(0), 0.5)
    runs = [
        swept(variables, clauses, least_literals=1, sweeping=Effort(steps, 0, steps, 0))
        for steps in range(0, 60, 4)
    ]
    is_short = ["sweeping" in stats.cut_short for _, _, stats in runs]
    assert any(is_short) and not is_short[0]
    assert list(runs[-1][0]) == [[]] and not is_short[-1]


def test_xors_point_upwards_though_units_have_fixed_some_inputs():
    for seed in range(5):
        rng, circuit, pairs = random.Random(seed), Circuit(20), [(n, n) for n in range(1, 21)]
        for name in rng.choices(("xor", "xor", "and"), k=200):
            below = list(zip(pairs[-1], rng.choice(pairs[:-2]), strict=True))
            pairs.append((-circuit.gate(name, *below[0], 1), -circuit.gate(name, *below[1], 1)))
        differences = [circuit.gate("xor", *pair) for pair in pairs[-3:]]
        clauses = shuffled(rng, circuit.variables, [*circuit.clauses, differences, [1]])
        assert list(swept(circuit.variables, clauses, *TIDY)[0]) == [[]], seed


def test_it_takes_no_turn_on_a_large_formula_with_few_gates():
    variables, clauses = miter(rng := random.Random(0), 0.5)
    noise = [[n + variables for n in rng.sample(range(1, 3000), 4)] for _ in range(25_000)]
    assert swept(variables + 3000, clauses + noise[:10_000])[2].applied["sweeping"] > 100
    assert swept(variables + 3000, clauses + noise)[2].applied["sweeping"] == 0
