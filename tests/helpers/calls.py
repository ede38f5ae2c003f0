"""Formulas for many calls of a solver, and the check of its proof."""

import shutil
from itertools import combinations
from pathlib import Path

import dratify
from pysat.solvers import SolverNames
from support import dimacs, pigeonhole, random_clause, shell

NAMES = [aliases[-1] for name, aliases in vars(SolverNames).items() if name[0] != "_"]


def require_refutation(clauses, lines):
    proof = "\n".join([*lines, "0\n"])
    assert dratify.check_proof(dratify.parse_dimacs(dimacs(clauses)), proof).ok
    if shutil.which("drat-trim"):
        Path("in").write_text(dimacs(clauses))
        Path("proof").write_text(proof)
        assert "s VERIFIED" in shell("drat-trim in proof").stdout


def seating(rng):
    """It has symmetry to break, and its other names and signs often spoil a lucky assignment."""
    size = rng.randint(3, 4)
    literals = random_clause(rng, size * size, size * size)
    rows = [literals[start : start + size] for start in range(0, len(literals), size)]
    columns = zip(*rows, strict=True)
    return rows + [[-a, -b] for column in columns for a, b in combinations(column, 2)]


def colouring(rng):
    rows = [list(range(first, first + 4)) for first in range(1, 80, 4)]
    edges = rng.sample(list(combinations(rows, 2)), 68)
    return rows + [[-a, -b] for edge in edges for a, b in zip(*edge, strict=True)]


def loose(rng):
    return [random_clause(rng, 9, rng.randint(2, 4)) for _ in range(rng.randint(0, 25))]


def tight(rng):
    return [random_clause(rng, 40, 3) for _ in range(160)]


def crowded(rng):
    """One pigeon too many, unless a few more variables let one go."""
    clauses = pigeonhole(6)
    for clause in rng.sample(clauses[:7], 2):
        clause.append(rng.choice((43, -44, 45)))
    return clauses
