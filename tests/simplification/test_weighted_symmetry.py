"""Symmetry behind the encodings of weighted sums: equal bins, and bins that are nearly equal."""

import itertools
import random

import pytest
from circuits import cnf_text
from optima import check_optima
from pysat.pb import EncType, PBEnc
from simplifying import all_but, through_files

ALONE = all_but("symmetry", "lex")
ENCODINGS = EncType.bdd, EncType.seqcounter, EncType.sortnetwrk, EncType.adder, EncType.binmerge


class Packing:
    """Each item goes in one bin. A bin has weights of its own, a least load and a most."""

    def __init__(self, bins, encoding):
        self.bins, items = bins, len(bins[0][0])
        self.rows = [[1 + item * len(bins) + n for n in range(len(bins))] for item in range(items)]
        self.variables = self.inputs = items * len(bins)
        self.clauses = [*self.rows]
        for row in self.rows:
            self.clauses += [[-one, -other] for one, other in itertools.combinations(row, 2)]
        for column, (weights, least, most) in zip(zip(*self.rows, strict=True), bins, strict=True):
            for bound, encode in (most, PBEnc.atmost), (least, PBEnc.atleast):
                if bound > 0:
                    block = encode([*column], weights, bound, self.variables, encoding=encoding)
                    self.variables = max(self.variables, block.nv)
                    self.clauses += block.clauses

    def solutions(self):
        for places in itertools.product(range(len(self.bins)), repeat=len(self.rows)):
            if all(
                least <= sum(w for w, p in zip(weights, places, strict=True) if p == n) <= most
                for n, (weights, least, most) in enumerate(self.bins)
            ):
                yield [row[place] for row, place in zip(self.rows, places, strict=True)]


def random_bins(rng):
    weights = [rng.choice((3, 3, 4, 5, 5, 7, 9)) for _ in range(7)]
    share = sum(weights) // 3
    bins = [[weights, rng.choice((0, share - 2)), share + rng.randint(1, 2)]] * 3
    odd = bins[rng.randrange(3)] = [*bins[0]]
    if (change := rng.random()) < 0.2:
        odd[2] -= 1
    elif change < 0.4:
        odd[0] = rng.sample(weights, len(weights))
    return bins


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_against_enumeration(encoding):
    broken = 0
    for seed in range(20):
        rng = random.Random(seed)
        packing = Packing(random_bins(rng), encoding)
        frozen = rng.sample(range(1, packing.inputs + 1), rng.choice((0, 0, 0, 1, 2)))
        pairs = zip(packing.rows[0], packing.rows[1], strict=True)
        soft = [(2, [-one, other]) for one, other in pairs] if seed % 3 == 0 else []
        solutions = [
            [n if n in true else -n for n in range(1, packing.inputs + 1)]
            for true in packing.solutions()
        ]
        problem = packing.variables, packing.clauses, soft, solutions, frozen
        stats = check_optima(*problem, rng.choice((ALONE, ALONE, ())), rng, proof_format=None)
        broken += stats.applied["symmetry"] + stats.applied["lex"] > 0
    assert broken > 5


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_equal_bins_are_interchangeable(encoding):
    packing = Packing([([3, 5, 7, 8, 11, 13, 14, 17, 19, 22], 0, 31)] * 4, encoding)
    text = cnf_text(packing.variables, packing.clauses)
    stats = through_files(text, ALONE, random.Random(0), proof_format=None)[2]
    assert "4 interchangeable literals" in stats.findings["symmetry"]
