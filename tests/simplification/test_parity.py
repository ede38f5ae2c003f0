"""XORs: the view against enumeration, `parity` on every kind of file, and its proofs."""

import itertools
import random
from collections import Counter
from pathlib import Path

import pytest
from circuits import cnf_text, gate_clauses, models, shuffled, truth
from drat import is_valid_drat
from simplifying import all_but, check_models, extended, parsed, through_files
from support import is_model, lines_of, random_clause, run, run_interpreted
from test_simplify import check_certificates, costs, weighted_count

from blockelim.elimination.options import Options
from blockelim.simplification.limits import Effort, Limits
from blockelim.simplification.parities.view import find_xors
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.workbench import Workbench

ALONE = all_but("parity")
PROOF_FORMATS = (None, None, "drat", "dsr")


def xor(literals):
    """An odd number of them is true."""
    return gate_clauses("xor", -literals[0], literals[1:])


def planted(rng, variables, widths=(2, 3, 3, 3, 4, 4, 5)):
    """XORs, of which some lack a clause, repeat one, or have a shorter one in its place."""
    clauses = [random_clause(rng, variables, 3) for _ in range(rng.choice((0, 0, 1, 1, 2, 3)))]
    for _ in range(rng.randint(variables // 2, variables)):
        own = xor(random_clause(rng, variables, rng.choice(widths)))
        rng.shuffle(own)
        while len(own) > 1 and rng.random() < 0.1:
            clause = own.pop(0)
            own += rng.choice(([], [clause, clause], [clause[1:]], [clause[:2]]))
        clauses += filter(None, own)
    return rng.sample(clauses, len(clauses))


def linear_system(rng, variables, rows, is_solvable=True):
    """Rows of seven variables, each cut into a chain of three XORs."""
    solution, clauses, last = random_clause(rng, variables, variables), [], variables
    for _ in range(rows):
        first, *others = rng.sample(solution, 7)
        first *= 1 if is_solvable else rng.choice((1, -1))
        clauses += xor([first, others[0], -last - 1]) + xor([last + 1, *others[1:3], -last - 2])
        clauses += xor([last + 2, *others[3:]])
        last += 2
    return last, clauses, solution


def grid(side, is_odd=True):
    nodes, clauses = side * side, []
    for node in range(nodes):
        edges = [node, (node + 1) % nodes, nodes + node, nodes + (node + side) % nodes]
        first, *others = (edge + 1 for edge in edges)
        clauses += xor([first if is_odd and node == 0 else -first, *others])
    return 2 * nodes, clauses


def rows_in_view(text):
    with Workbench(Plan(parsed(text.encode()), Options())) as bench:
        bench.editor.load()
        xors = bench.view(find_xors)
    variables, starts = xors.variables.to_list(), xors.starts.to_list()
    owned = xors.clause_starts.to_list()
    return sorted(
        (sorted(variables[starts[row] : starts[row + 1]]), parity, owned[row + 1] - owned[row])
        for row, parity in enumerate(xors.parities.to_list())
    )


def rows_by_enumeration(clauses):
    groups, rows = {}, []
    for clause in clauses:
        key = tuple(sorted(map(abs, clause))), 1 - sum(n < 0 for n in clause) % 2
        groups.setdefault(key, []).append(frozenset(clause))
    for (variables, parity), own in groups.items():
        inside = [c for c in clauses if len(c) > 1 and set(map(abs, c)) <= set(variables)]
        cases = itertools.product(*((v, -v) for v in variables))
        wrong = [set(case) for case in cases if sum(n > 0 for n in case) % 2 != parity]
        if len(set(own)) > 1 and all(any(map(case.isdisjoint, inside)) for case in wrong):
            rows.append((list(variables), parity, len(own) * (len(set(own)) == len(wrong))))
    return sorted(rows)


def test_the_view_has_just_the_xors_that_the_clauses_say():
    seen = set()
    for seed in range(150):
        clauses = planted(random.Random(seed), 9, (2, 3, 3, 3, 3, 4, 4, 4, 5, 6, 7, 8))
        clauses = [clause for clause in clauses if len(clause) > 1]
        rows = rows_in_view(cnf_text(9, clauses))
        assert rows == rows_by_enumeration(clauses), seed
        seen |= {(len(variables), owned > 0) for variables, _, owned in rows}
    assert seen >= set(itertools.product(range(3, 9), (False, True)))


def settings_for(seed):
    return {"proof_format": PROOF_FORMATS[seed % 4]}


def without_for(seed):
    return (ALONE, ALONE - {"units"}, {"lucky", "probing"})[seed % 3]


def check_planted(seed):
    rng = random.Random(seed)
    stats = check_models(8, planted(rng, 8), without_for(seed), rng, **settings_for(seed))
    return stats.findings.get("parity", "")


def test_every_model_extends_and_frozen_variables_keep_theirs():
    told = " ".join(map(check_planted, range(700)))
    for step in ("0 = 1", "solved", "s rewritten", "unit", "equivalence", "taken out", "fixed"):
        assert told.count(step) > 3, step


def test_the_interpreted_source():
    run_interpreted("import test_parity as t\nfor seed in range(60): t.check_planted(seed)", {})


@pytest.mark.parametrize("preserve", [None, "count"])
def test_counts(preserve):
    applied = 0
    for seed in range(200):
        rng = random.Random(seed)
        shown = rng.sample(range(1, 9), rng.randint(1, 5))
        lines = [rng.choice(["c t mc", f"c p show {' '.join(map(str, shown))} 0"])]
        text = cnf_text(8, planted(rng, 8), *lines, f"c p weight {-shown[0]} 3 0")
        reduced, _, stats = through_files(
            text, without_for(seed), rng, preserve=preserve, **settings_for(seed)
        )
        assert weighted_count(reduced) == weighted_count(parsed(text.encode())), seed
        applied += stats.applied["parity"] > 0
    assert applied > 60


def test_maxsat_costs():
    for seed in range(200):
        rng = random.Random(seed)
        rows = [["h", *clause] for clause in planted(rng, 8)]
        text = lines_of([*rows, [2, *random_clause(rng, 8, 1)], [3, *random_clause(rng, 8, 2)]])
        reduced, stack, _ = through_files(text, ALONE, rng, **settings_for(seed))
        before, after = costs(parsed(text.encode())), costs(reduced)
        assert set(before.values()) == set(after.values()), seed
        assert all(before[tuple(extended(stack, m))] == cost for m, cost in after.items()), seed


def test_truth_and_outermost_values_of_a_qbf():
    seen = Counter()
    for seed in range(300):
        rng = random.Random(seed)
        order = [(rng.choice("ae" if p < 3 else "eeeeea"), p + 1) for p in range(8)]
        clauses = planted(rng, 8)
        text = cnf_text(8, clauses, *(f"{q} {variable} 0" for q, variable in order))
        reduced, stack, stats = through_files(text, without_for(seed), rng, **settings_for(seed))
        new_order = [(q, name) for q, names in reduced.prefix for name in names]
        is_true = truth(order, clauses)
        assert truth(new_order, list(reduced)) == is_true, seed
        if is_true == (stack.outermost[0] == "e"):
            check_certificates(order, clauses, new_order, list(reduced), stack, is_true)
        seen[is_true] += stats.applied["parity"] > 0
    assert min(seen[True], seen[False]) > 3


def test_x_lines_are_rows_too():
    """Variables 7 and 8 are in no clause, and a line may repeat a variable."""
    applied = 0
    for seed in range(200):
        rng = random.Random(seed)
        clauses = [*planted(rng, 6)[:12], random_clause(rng, 6, 1)]
        lines = [random_clause(rng, 8, 3) + random_clause(rng, 8, n % 3) for n in range(4)]
        text = f"p cnf 8 {len(clauses) + 4}\n" + lines_of(clauses + [["x", *n] for n in lines])
        reduced, stack, stats = through_files(text, ALONE, rng, proof_format=None)
        carried = [clause for line in reduced.carried for clause in xor(line.numbers)]
        after = {
            tuple(extended(stack, m)) for m in models(reduced.variable_count, [*reduced, *carried])
        }
        before = set(models(8, clauses + [clause for line in lines for clause in xor(line)]))
        assert after <= before and bool(after) == bool(before), seed
        applied += stats.applied["parity"] > 0
    assert applied > 100


def simplified(variables, clauses, frozen=(), without=ALONE, **settings):
    return through_files(
        cnf_text(variables, clauses), without, random.Random(0), frozen, **settings
    )


@pytest.mark.parametrize("proof_format", [None, "drat"])
def test_a_dense_system_is_solved_or_refuted(proof_format):
    rng, without = random.Random(0), ALONE - {"units"}
    variables, clauses, _ = linear_system(rng, 300, 290)
    reduced, stack, _ = simplified(variables, clauses, (), without, proof_format=proof_format)
    assert not list(reduced) and is_model(extended(stack, []), clauses)
    variables, clauses, _ = linear_system(rng, 200, 220, is_solvable=False)
    assert list(simplified(variables, clauses, proof_format=proof_format)[0]) == [[]]


def test_with_few_free_variables_propagation_finds_the_others():
    variables, clauses, solution = linear_system(random.Random(0), 100, 92)
    text = cnf_text(variables, clauses)
    run("simplify", "--freeze", "1-100", "-o", "out", given=text.encode())
    reduced, values, guesses = list(parsed(Path("out").read_bytes())), set(), 0
    for literal in solution:
        forced = {literal} - values
        guesses += len(forced)
        while forced:
            values |= forced
            rests = ([n for n in clause if -n not in values] for clause in reduced)
            forced = {rest[0] for rest in rests if len(rest) == 1} - values
    assert values == set(solution) and guesses < 20


@pytest.mark.parametrize("proof_format", [None, "drat"])
def test_two_orders_of_a_long_sum_are_found_equal(proof_format):
    """There are more free variables than a word has bits."""
    clauses, last = [], 100
    for order in (range(1, 101), random.Random(0).sample(range(1, 101), 100)):
        total, *others = order
        for variable in others:
            last += 1
            clauses += xor([total, variable, -last])
            total = last
    settings = {"proof_format": proof_format, "limits": Limits(1)}
    reduced, _, _ = simplified(last, clauses, range(1, last + 1), **settings)
    assert {frozenset(c) for c in reduced if len(c) < 3} == {
        frozenset((199, -298)),
        frozenset((-199, 298)),
    }


def test_the_cycles_of_a_graph_are_fixed_where_a_witness_may_be_written():
    variables, clauses = grid(9, is_odd=False)
    for proof_format, told in (
        ("dsr", "81 free variables fixed"),
        ("drat", "needs --proof-format"),
    ):
        stats = simplified(variables, clauses, [1], proof_format=proof_format)[2]
        assert told in stats.findings["parity"]


def test_the_widest_xors_are_added():
    rows = [range(1, 13), range(7, 19), [*range(1, 7), *range(13, 19)]]
    assert list(simplified(18, [clause for row in rows for clause in xor(row)])[0]) == [[]]


def test_a_grid_costs_linear_steps():
    limits = Limits(least_literals=0, parity=Effort(2))
    assert list(simplified(*grid(50), proof_format=None, limits=limits)[0]) == [[]]


def test_the_summary_says_what_is_left_out():
    variables, clauses, _ = linear_system(random.Random(0), 200, 220, is_solvable=False)
    for told, limits in (
        ("the proof would grow too large", Limits(proof_growth=1, least_proof_bytes=0)),
        ("660 XORs is too large", Limits(least_literals=22_000, parity=Effort(1))),
    ):
        reduced, _, stats = simplified(variables, clauses, limits=limits)
        assert told in stats.findings["parity"] and [] not in reduced
    given = b"p cnf 2 3\nx 1 2 0\nx -1 2 0\n1 2 0\n"
    assert "the sum of 2 XORs is 0 = 1" in run("simplify", given=given).stderr
    assert "cannot use `x` lines" in run("simplify", "--proof", "proof", given=given).stderr


@pytest.mark.parametrize("seed", range(6))
def test_a_drat_checker_accepts_each_step(seed, in_empty_folder):
    rng = random.Random(seed)
    variables, clauses = grid(5) if seed == 0 else linear_system(rng, 9, 12, seed % 2)[:2]
    Path("in.cnf").write_text(cnf_text(variables, shuffled(rng, variables, clauses)))
    options = "--proof", "proof", "--freeze", "1", "--without", "probing"
    told = run("simplify", "in.cnf", "-o", "out", *options).stderr
    assert "parity: " in told and is_valid_drat("in.cnf", "proof", refutes="0 = 1" in told)


def test_a_drat_checker_accepts_a_refutation_after_a_solved_part(in_empty_folder):
    variables, clauses = grid(3, is_odd=False)
    signs = itertools.product(*((v, -v) for v in range(variables + 1, variables + 4)))
    core = [[*clause, variables + 4] for clause in signs]
    core += [[-variables - 4, variables + 5], [-variables - 4, -variables - 5]]
    Path("in.cnf").write_text(cnf_text(variables + 5, clauses + core))
    told = run("simplify", "in.cnf", "-o", "out", "--proof", "proof").stderr
    assert "9 XORs solved" in told and is_valid_drat("in.cnf", "proof")
