"""Arithmetic, on identities of sums and products, and on faults that show on one input alone."""

import random
import re
from collections import Counter

import pytest
from circuits import cnf_text, gate_clauses, models, random_circuit, shuffled, truth
from drat import is_valid_drat
from simplifying import all_but, check_models, extended, in_names, parsed, through_files
from support import ROOT, is_model, lines_of, needs, random_clause, run, run_interpreted, shell
from words import Words, counts, distributed, products

from blockelim.elimination.options import Options
from blockelim.simplification.arithmetic.methods import Methods
from blockelim.simplification.limits import Effort, Limits, Scaled
from blockelim.simplification.run import simplify_problem
from blockelim.support.progress import no_progress

METHODS = ["by_equations", "by_all_inputs", "by_diagrams"]
CIRCUIT_TECHNIQUES = ("units", "equivalences", "congruence", "sweeping", "arithmetic")
NO_SOLVER = {"sweeping": Effort(0), "far_conflicts": 0}  # it would leave nothing of a small formula


@pytest.fixture
def only(monkeypatch):
    """Switches the other methods off, and returns the list of all pairs that this one finds."""

    def switch(method):
        found, merge = [], Methods.merge
        for other in (*METHODS, "try_whole_formula"):
            if other != method:
                monkeypatch.setattr(Methods, other, lambda *_: [])
        monkeypatch.setattr(Methods, "merge", lambda self, n: found.extend(n) or merge(self, n))
        return found

    return switch


def simplified(formula, *others, limits=None, level=0):
    problem, without = parsed(cnf_text(*formula).encode()), all_but(*CIRCUIT_TECHNIQUES, *others)
    return simplify_problem(problem, Options(level=level), no_progress, without, limits=limits)


def is_refuted(formula, **settings):
    return list(simplified(formula, **settings).reduced) == [[]]


def truth_tables(circuit):
    """By the store's literal, over all values of the inputs."""
    width = 1 << len(circuit.inputs)
    full, tables = (1 << width) - 1, {}
    for place, variable in enumerate(circuit.inputs):
        tables[variable] = full // ((1 << (1 << place)) + 1) << (1 << place)
    for clause in circuit.clauses:
        output, rows = max(clause, key=abs), full
        for literal in set(clause) - {output}:
            rows &= tables[abs(literal)] ^ (full if literal > 0 else 0)
        tables[abs(output)] = tables.get(abs(output), 0) | (rows if output > 0 else 0)
    tables[0] = full
    return {2 * n + sign: table ^ full * sign for n, table in tables.items() for sign in (0, 1)}


@pytest.mark.parametrize("spells_out", [False, True])
@pytest.mark.parametrize(
    ("method", "identity", "size"),
    [
        ("by_equations", products, 12),
        ("by_equations", counts, 70),
        ("by_all_inputs", distributed, 7),
        ("try_whole_formula", distributed, 7),
        ("by_diagrams", counts, 40),
    ],
)
def test_a_method_refutes_what_sweeping_cannot(only, method, identity, size, spells_out):
    only(method)
    circuit, *words = identity(size, spells_out)
    variables, clauses = circuit.miter(*words)
    formula = variables, shuffled(random.Random(size), variables, clauses)
    assert is_refuted(formula)
    only(None)
    assert not is_refuted(formula)


@pytest.mark.parametrize("method", METHODS)
def test_a_fault_on_one_input_alone_is_never_merged_away(only, method):
    found, merged = only(method), 0
    for seed in range(12):
        rng, circuit = random.Random(seed), Words(14, seed % 2)
        fault, plain_gate, place = circuit.one_input_only(rng), circuit.gate, rng.randrange(40)
        bits = [[bit] for bit in circuit.inputs]
        right = circuit.chain(bits, circuit.ripple, 4)
        faulty = circuit.variables + place

        def gate(*arguments, plain_gate=plain_gate, faulty=faulty, fault=fault):
            output = plain_gate(*arguments)
            return plain_gate("xor", output, fault) if output == faulty + 1 else output

        circuit.gate = gate
        formula = circuit.miter(right, circuit.tree(bits, circuit.lookahead, 4))
        tables, without = truth_tables(circuit), all_but("sweeping", "arithmetic")
        problem, limits = parsed(cnf_text(*formula).encode()), Limits(**NO_SOLVER)
        found.clear()
        simplify_problem(problem, Options(), no_progress, without, limits=limits)
        assert all(tables[one] == tables[other] for one, other in found), seed
        merged += len(found)
    assert merged > 12


@pytest.mark.parametrize("method", ["by_all_inputs", "try_whole_formula", "by_diagrams"])
def test_the_one_input_that_shows_a_fault_becomes_the_model(only, method):
    only(method)
    for seed in range(6):
        circuit, one, other = counts(18, seed % 2)
        other[seed % 4] = circuit.xor(other[seed % 4], circuit.one_input_only(random.Random(seed)))
        formula = circuit.miter(one, other)
        result = simplified(formula, "lucky", limits=Limits(lucky=Effort(0), **NO_SOLVER))
        assert list(result.reduced) == [] and is_model(extended(result.stack, []), formula[1])


def small_sums(rng):
    """Two ways to add three bits, with some noise."""
    circuit = Words(3)
    circuit.full_adder(*random_clause(rng, 3, 3) if rng.random() < 0.2 else (1, 2, 3))
    total = circuit.chain([[bit] for bit in rng.sample([1, 2, 3], 3)], circuit.ripple, 2)
    size = circuit.variables + 1
    clauses = circuit.clauses + gate_clauses("xor", size, [total[1], 5])
    noise = random_circuit(rng, size)[: rng.randint(0, 3)]
    return size, shuffled(rng, size, clauses + noise)


@pytest.mark.parametrize("method", METHODS)
def test_against_enumeration(only, monkeypatch, method):
    only(method)
    monkeypatch.setattr("blockelim.simplification.arithmetic.technique.XORS_PER_PAIR", 0)
    applied, without = Counter(), all_but("sweeping", "arithmetic")
    for seed in range(60):
        rng, proof_format = random.Random(seed), "drat" if seed % 2 else None
        settings = {"limits": Limits(**NO_SOLVER), "proof_format": proof_format}
        applied.update(check_models(*small_sums(rng), without, rng, **settings).applied)
    assert applied["arithmetic"] > 60


def test_the_count_of_models_stays():
    merged = 0
    for seed in range(30):
        size, clauses = small_sums(rng := random.Random(seed))
        settings = {"preserve": "count", "limits": Limits(**NO_SOLVER)}
        without = all_but(*CIRCUIT_TECHNIQUES)
        reduced, _, stats = through_files(cnf_text(size, clauses), without, rng, **settings)
        assert len(models(reduced.variable_count, list(reduced))) == len(models(size, clauses))
        merged += stats.applied["arithmetic"]
    assert merged > 20


def test_an_optimum_and_a_truth_value_stay():
    merged, without = Counter(), all_but(*CIRCUIT_TECHNIQUES)
    settings = {"limits": Limits(**NO_SOLVER), "proof_format": None}
    for seed in range(20):
        size, clauses = small_sums(rng := random.Random(seed))
        soft = [[1, literal] for literal in random_clause(rng, size, 5)]
        text = lines_of([["h", *clause] for clause in clauses] + soft)
        reduced, stack, stats = through_files(text, without, rng, **settings)
        hard = [clause for n, clause in enumerate(reduced) if not reduced.clauses.is_soft(n)]
        extensions = [extended(stack, m) for m in models(reduced.variable_count, hard)]
        costs = [
            {sum(literal not in model for _, literal in soft) for model in found}
            for found in (extensions, models(size, clauses))
        ]
        assert costs[0] == costs[1] and all(is_model(model, clauses) for model in extensions)
        merged["maxsat"] += stats.applied["arithmetic"]

        order = [("a" if n == 2 else "e", n) for n in range(1, size + 1)]
        text = cnf_text(size, clauses, *(f"{quantifier} {n} 0" for quantifier, n in order))
        reduced, stack, stats = through_files(text, without, rng, **settings)
        renamed = [in_names(stack, clause) for clause in reduced]
        assert truth(order, renamed) == truth(order, clauses), seed
        merged["qbf"] += stats.applied["arithmetic"]
    assert min(merged.values()) > 5


def test_the_summary_names_the_level_that_would_try_all_inputs(only, monkeypatch):
    only("try_whole_formula")
    monkeypatch.setattr(Limits, "enumeration_steps", Scaled(300_000))
    circuit, *words = distributed(7, False)
    formula = circuit.miter(*words)
    findings = simplified(formula).stats.findings
    assert findings["arithmetic"] == "-O1 would try all values of 21 inputs"
    assert simplified(formula, level=1).stats.applied["arithmetic"] == 1


def written(identity, size):
    circuit, *words = identity(size, True)
    with open("in.cnf", "w") as file:
        file.write(cnf_text(*circuit.miter(*words)))


def test_an_outside_checker_accepts_the_proof_of_a_population_count():
    written(counts, 15)
    summary = run("simplify", "in.cnf", "-o", "out.cnf", "--proof", "proof").stderr
    assert "arithmetic" in summary and is_valid_drat("in.cnf", "proof")


def test_a_step_that_is_too_dear_to_prove_is_left_out():
    circuit, *words = products(10, False)
    text, limits = cnf_text(*circuit.miter(*words)), Limits(least_proof_bytes=10**6)
    without = all_but(*CIRCUIT_TECHNIQUES)
    reduced, _, stats = through_files(text, without, random.Random(0), limits=limits)
    assert len(reduced) > 1000 and "too dear to prove" in " ".join(stats.findings.values())


@pytest.mark.parametrize("seed", range(3))
def test_adders_are_read_though_parity_has_merged_the_lowest_bits(only, seed):
    """That variable then has two XORs, and only the carries tell which way the others point."""
    only("by_equations")
    circuit, *words = counts(60 + seed, False)
    assert list(simplified(circuit.miter(*words), "parity").reduced) == [[]]


@needs("yosys")
def test_the_recipe_from_verilog():
    blocks = re.findall(r"(?ms)^```sh\n(.*?)^```", (ROOT / "docs" / "recipes.md").read_text())
    (recipe,) = [block for block in blocks if "yosys" in block]
    assert shell(recipe).stdout.endswith("s UNSATISFIABLE\n")


def test_the_interpreted_twin_of_the_kernel():
    program = (
        "import test_arithmetic as t\n"
        "t.Methods.by_equations = t.Methods.by_diagrams = lambda *_: []\n"
        "for spells_out in (False, True):\n"
        "    circuit, one, other = t.counts(13, spells_out)\n"
        "    limits = t.Limits(**t.NO_SOLVER)\n"
        "    assert t.is_refuted(circuit.miter(one, other), limits=limits)\n"
        "    other[1] = circuit.xor(other[1], circuit.one_input_only(t.random.Random(0)))\n"
        "    assert not t.is_refuted(circuit.miter(one, other), limits=limits)"
    )
    run_interpreted(program, {})


@pytest.mark.parametrize("is_miter", [False, True])
def test_a_large_formula_gets_it_only_if_the_merges_could_end_the_run(is_miter):
    circuit, one, other = counts(50, False)
    formula = circuit.miter(one, other) if is_miter else (circuit.variables, circuit.clauses)
    result = simplified(formula, limits=Limits(small_literals=0))
    assert (result.stats.applied["arithmetic"] > 0) == (list(result.reduced) == [[]]) == is_miter
    assert simplified(formula).stats.applied["arithmetic"] > 0
