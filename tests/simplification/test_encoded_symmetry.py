"""Symmetry through the encodings of bounds, against enumeration and with a real checker."""

import itertools
import random
import subprocess
from collections import Counter
from pathlib import Path

import pytest
from circuits import cnf_text, models
from optima import check_optima
from pysat.card import CardEnc, EncType
from simplifying import all_but, parsed, through_files
from support import needs, needs_built, run

from blockelim.elimination.options import Options
from blockelim.simplification.constraints.view import find_constraints
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.symmetries.reading import may_stand_in
from blockelim.simplification.workbench import Workbench

FOR_ANY_BOUND = ["seqcounter", "sortnetwrk", "cardnetwrk", "totalizer", "mtotalizer", "kmtotalizer"]
FOR_ONE = ["pairwise", "bitwise", "ladder", "commander"]
ALONE = all_but("symmetry", "lex", "units")


class Table:
    """A variable for each cell, and bounds on them in one encoding."""

    def __init__(self, height, width, encoding):
        self.inputs = self.variables = height * width
        self.rows = [list(range(1 + width * n, 1 + width * (n + 1))) for n in range(height)]
        self.columns = list(map(list, zip(*self.rows, strict=True)))
        self.encoding, self.clauses, self.bounds = encoding, [], []

    def at_most(self, literals, most):
        self.bounds.append((set(literals), most))
        if self.encoding == "commander":
            self.command(literals)
        else:
            block = CardEnc.atmost(
                literals, most, self.variables, encoding=getattr(EncType, self.encoding)
            )
            self.clauses += block.clauses
            self.variables = max(self.variables, block.nv)

    def command(self, literals):
        commanders = []
        for start in range(0, len(literals), 3):
            self.variables += 1
            commanders.append(self.variables)
            group = literals[start : start + 3]
            self.clauses += [[-one, -other] for one, other in itertools.combinations(group, 2)]
            self.clauses += [[-literal, self.variables] for literal in group]
        self.clauses += [[-one, -other] for one, other in itertools.combinations(commanders, 2)]

    def add(self, clause):
        self.clauses.append(clause)
        self.bounds.append(({-n for n in clause}, len(clause) - 1))

    def solutions(self):
        def holds(model):
            return all(len(literals.intersection(model)) <= most for literals, most in self.bounds)

        return list(filter(holds, models(self.inputs, [])))


def random_table(rng, encoding):
    table, largest = Table(*rng.choice([(2, 5), (3, 4)]), encoding), 1 + (encoding not in FOR_ONE)
    most, sign = rng.randint(1, largest), rng.choice((1, -1))
    for row in table.rows:
        table.at_most([sign * n for n in row], most)
    for row in table.rows[: rng.choice((0, 1, 3, 3))]:
        if most == 2 and rng.random() < 0.5:
            table.at_most([-sign * n for n in row], len(row) - 2)
        else:
            table.add([sign * n for n in row])
    for one, other in itertools.combinations(table.rows, 2):
        for pair in zip(one, other, strict=True) if rng.random() < 0.7 else ():
            table.add([-sign * n for n in pair])
    return table


@pytest.mark.parametrize("encoding", FOR_ANY_BOUND + FOR_ONE)
def test_against_enumeration(encoding):
    broken = Counter()
    for seed in range(30):
        table = random_table(rng := random.Random(seed), encoding)
        soft = []
        for lines in rng.choices([table.rows, table.columns], k=rng.choice((0, 0, 1, 2))):
            sign, weights = rng.choice((1, -1)), rng.choice(([1], [2], [1, 1, 3]))
            soft += [(rng.choice(weights), [sign * n for n in line]) for line in lines]
        frozen = rng.sample(range(1, table.inputs + 1), rng.choice((0, 0, 1, 2)))
        without, proof_format = rng.choice((ALONE, ALONE, ())), ("dsr", None)[seed % 2]
        problem = table.variables, table.clauses, soft, table.solutions(), frozen
        stats = check_optima(*problem, without, rng, proof_format=proof_format)
        broken[proof_format] += stats.applied["symmetry"] + stats.applied["lex"] > 0
    assert broken[None] > 8 and broken["dsr"] > 3


def pigeons(holes, capacity, encoding):
    table = Table(holes * capacity + 1, holes, encoding)
    for row in table.rows:
        table.add(row)
    for column in table.columns:
        table.at_most(column, capacity)
    return table


def simplified(table, frozen=(), **settings):
    text = cnf_text(table.variables, table.clauses)
    return through_files(text, ALONE, random.Random(0), frozen, **settings)


@pytest.mark.parametrize("proof_format", ["dsr", None])
@pytest.mark.parametrize("encoding", FOR_ANY_BOUND + FOR_ONE)
def test_it_refutes_pigeonhole_in_any_encoding(encoding, proof_format):
    assert list(simplified(pigeons(9, 1, encoding), proof_format=proof_format)[0]) == [[]]


def test_blocks_may_share_a_repeated_clause():
    table = pigeons(5, 1, "commander")
    for column in 2 * table.columns:
        table.at_most([*column[:3], *reversed(column[3:])], 1)
    assert list(simplified(table)[0]) == [[]]


def test_the_summary_says_what_a_proof_leaves_out():
    table = pigeons(4, 2, "seqcounter")
    words = simplified(table, proof_format=None)[2].findings["symmetry"]
    assert words.startswith("36 interchangeable literals, ")
    words = simplified(table)[2].findings["symmetry"]
    assert words.endswith("4 encodings not seen through, for want of a proof")


def test_a_block_with_a_frozen_auxiliary_variable_keeps_all_its_values():
    table = Table(1, 5, "seqcounter")
    table.at_most(table.rows[0], 1)
    table.add(table.rows[0])
    solutions = models(table.variables, table.clauses)
    for frozen in range(6, table.variables + 1):
        problem = table.variables, table.clauses, [], solutions, [frozen]
        check_optima(*problem, ALONE, random.Random(0), proof_format=None)


def test_a_block_whose_auxiliary_variable_is_used_elsewhere_stands_in_for_nothing():
    table = pigeons(4, 1, "seqcounter")
    bench = Workbench(Plan(parsed(cnf_text(table.variables, table.clauses).encode()), Options()))
    bench.editor.load()
    bound = next(
        bound for bound in bench.view(find_constraints) if may_stand_in(bound, bench.editor)
    )
    bench.editor.derive_binary(2 * bound.auxiliaries[0], bound.inputs[0])
    assert not may_stand_in(bound, bench.editor)


@needs("cadical")
@needs_built("dsr-trim")
@pytest.mark.parametrize("encoding", ["seqcounter", "totalizer", "ladder"])
def test_dsr_trim_accepts_the_joined_proof(encoding):
    table = pigeons(8, 1, encoding)
    Path("in.cnf").write_text(cnf_text(table.variables, table.clauses))
    options = "--proof", "proof", "--proof-format", "dsr", "--without", ",".join(ALONE)
    assert "symmetry: 72 inter" in run("simplify", "in.cnf", "-o", "out.cnf", *options).stderr
    assert subprocess.run(["cadical", "-q", "out.cnf", "rest"]).returncode == 20
    run("join", "out.cnf.stack", "proof", "rest", "-o", "whole")
    checked = subprocess.run(["dsr-trim", "in.cnf", "whole", "lsr"], capture_output=True)
    assert b"VERIFIED UNSAT" in checked.stdout
