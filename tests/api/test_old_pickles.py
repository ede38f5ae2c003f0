"""Pickles that the first release wrote keep loading."""

import pickle

import blockelim

STATS = (
    b"ccopy_reg\n_reconstructor\n(cblockelim.elimination.result\nStats\nc__builtin__\nobject\nNtR"
    b"(dVclauses_in\nI4\nsVclauses_out\nI1\nsVremoved\n(dVbc\nI3\nssb."
)
ERROR = b"cblockelim.core.errors\nInputError\n(Vclause 1: 0 is not a literal\ntR."


def test_stats():
    stats = pickle.loads(STATS)
    assert type(stats) is blockelim.Stats and (stats.clauses_out, stats.removed) == (1, {"bc": 3})


def test_an_error():
    error = pickle.loads(ERROR)
    assert type(error) is blockelim.InputError and str(error) == "clause 1: 0 is not a literal"
