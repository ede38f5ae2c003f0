"""`--map`: each claim holds in every model that `extend` prints."""

import random
from collections import Counter
from pathlib import Path

import pytest
from circuits import cnf_text, models, random_circuit
from support import EXAMPLES, dense_formula, run

import blockelim
from blockelim.formats.formulas.variable_map import write_map

SWITCHES = ["units", "equivalences", "probing", "variables", "bc"]


def rows_in(text):
    heading, *rows = (line.split("\t") for line in text.splitlines())
    assert heading == ["variable", "fate", "number", "value"]
    return rows


def test_each_fate():
    clauses = [[-1], [1, 2, 3], [-2, -3], [3, 4, 5], [-3, -4, -5], [6], [7, -5], [-7, 5]]
    options = "--freeze", "3-7", "--renumber", "--map", "map"
    assert run("simplify", *options, given=cnf_text(8, clauses)).returncode == 0
    assert [" ".join(row) for row in rows_in(Path("map").read_text())] == [
        *("1 fixed - false", "2 equals - -3", "3 kept 1 -", "4 kept 2 -"),
        *("5 kept 3 -", "6 kept 4 true", "7 kept 5 5", "8 gone - -"),
    ]


def test_a_soft_unit_fixes_nothing_and_a_qbf_has_no_values():
    run("simplify", "--map", "map", given="h 2 0\n3 1 0\n")
    assert rows_in(Path("map").read_text()) == [
        ["1", "kept", "1", "-"],
        ["2", "fixed", "-", "true"],
    ]
    run("simplify", EXAMPLES / "qbf.qdimacs", "--map", "map")
    assert [row[3] for row in rows_in(Path("map").read_text())] == ["-"] * 3


def test_the_map_is_no_other_file():
    assert "same file" in run("simplify", "-o", "out", "--map", "out", given="1 0\n").stderr


@pytest.mark.parametrize("seed", range(4))
def test_against_enumeration(seed):
    rng, seen = random.Random(seed), Counter()
    for _ in range(300):
        clauses = random_circuit(rng, 7) if rng.random() < 0.7 else dense_formula(rng)
        renumber, frozen = rng.random() < 0.5, rng.sample(range(1, 8), rng.randint(0, 4))
        without = rng.sample(SWITCHES, rng.randint(0, 3))
        Path("in").write_text(cnf_text(7, clauses))
        formula, table = blockelim.read_formula("in"), bytearray()
        result = blockelim.simplify(formula, frozen=frozen, renumber=renumber, without=without)
        write_map(result._reduction, table.extend)
        rows = rows_in(table.decode())
        assert [int(row[0]) for row in rows] == [*range(1, 8)]
        names = result.original_variables if renumber else range(1, 8)
        staying = {names[abs(n) - 1] for clause in result.clauses for n in clause} | {*frozen}
        numbers = {int(name): int(number) for name, fate, number, _ in rows if fate == "kept"}
        assert numbers == {name: names.index(name) + 1 for name in staying}
        for model in map(result.extend, models(len(names), result.clauses)):
            for name, fate, _, value in rows:
                seen[fate] += 1
                if value != "-":
                    truth = value == "true" if value.isalpha() else int(value) in model
                    assert (int(name) in model) == truth, (clauses, frozen, without)
    assert len(seen) == 4
