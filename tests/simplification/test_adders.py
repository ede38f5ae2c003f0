"""The reader of adders, on circuits and on plain clauses."""

import random

import pytest
from circuits import cnf_text, gate_clauses, models, shuffled
from pysat.pb import EncType, PBEnc
from simplifying import parsed
from support import random_clause

from blockelim.elimination.options import Options
from blockelim.simplification.arithmetic.adders import Adder, adders_in_clauses, adders_in_netlist
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.simplification.circuits.view import find_gates
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.workbench import Workbench
from blockelim.support.budget import Budget
from blockelim.support.constants import NEVER, NONE


def in_clauses(clauses, steps=10**9):
    budget = Budget(None, lambda: False)
    budget.allow(steps)
    return adders_in_clauses([[2 * abs(n) + (n < 0) for n in c] for c in clauses], budget)


def in_netlist(clauses):
    variables = max(abs(n) for clause in clauses for n in clause)
    bench = Workbench(Plan(parsed(cnf_text(variables, clauses).encode()), Options("sup")))
    bench.editor.load()
    gates, budget = bench.view(find_gates), bench.editor.budget
    budget.allow(10**9)
    netlist = Netlist(gates, budget)
    return adders_in_netlist(netlist, netlist.variables.to_list(), budget)


def holds(adder, model):
    def value(literal):
        return (literal < 2 or model[literal // 2 - 1] > 0) ^ literal % 2

    carry, total = divmod(sum(map(value, adder.inputs)), 2)
    if NONE not in adder:
        terms, constant = adder.equation()
        assert sum(weight * value(literal) for literal, weight in terms.items()) == constant
    return all(
        n == NONE or value(n) == bit for n, bit in ((adder.sum, total), (adder.carry, carry))
    )


@pytest.mark.parametrize("read", [in_clauses, in_netlist])
def test_every_adder_holds_in_every_model(read):
    whole = 0
    for seed in range(150):
        rng, clauses = random.Random(seed), []
        for output in (5, 7, 9):
            inputs = random_clause(rng, output - 1, rng.randint(2, 3))
            clauses += gate_clauses("xor", output, inputs)
            inputs[0] *= rng.choice((1, -1))
            clauses += gate_clauses("and" if len(inputs) == 2 else "majority", output + 1, inputs)
        clauses += [random_clause(rng, 10, rng.randint(2, 3)) for _ in range(seed % 5)]
        clauses = shuffled(rng, 10, rng.sample(clauses, len(clauses) - seed % 2))
        adders, all_models = read(clauses), models(10, clauses)
        assert all(holds(adder, model) for adder in adders for model in all_models), seed
        whole += sum(NONE not in adder for adder in adders)
    assert whole > 300


def test_a_full_adder_of_and_gates():
    gates = [(1, 2), (-1, -2), (-4, -5), (6, 3), (-6, -3), (-7, -8), (-4, -7)]
    clauses = [c for n, inputs in enumerate(gates, 4) for c in gate_clauses("and", n, inputs)]
    assert Adder((6, 4, 2), 18, 21) in in_netlist(clauses)


def test_an_adder_whose_carry_is_fixed():
    clauses = [*gate_clauses("xor", 4, [1, 2, 3]), [-1, -2], [-1, -3], [-2, -3]]
    assert Adder((2, 4, 6), 8, NEVER) in in_clauses(clauses)
    assert Adder((2, 4, 6), 8, NEVER).equation() == ({2: 1, 4: 1, 6: 1, 8: -1}, 0)


def test_each_sum_bit_of_a_weighted_sum_is_in_an_equation():
    pytest.importorskip("pypblib")
    weights = random.Random(0).choices(range(1, 100), k=20)
    clauses = PBEnc.leq(list(range(1, 21)), weights, 400, encoding=EncType.adder).clauses
    sums = {abs(clause[-1]) for clause in clauses if len(clause) == 4 and abs(clause[-1]) > 20}
    read = {adder.sum // 2 for adder in in_clauses(clauses) if len(adder.inputs) == 3}
    assert len(read & sums) > 50 and len(sums - read) <= 3  # the comparison has such clauses too
    assert len(in_clauses(clauses, steps=10_000)) < 10
