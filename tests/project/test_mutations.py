"""A short, seeded run of the fuzzer."""

import pytest
from checking.mutations import Fuzzer


@pytest.mark.parametrize("reader", ["formula", "answer", "stack"])
def test_damaged_input_is_read_or_refused(reader):
    fuzzer = Fuzzer()
    accepted = sum(fuzzer.is_accepted(reader, seed) for seed in range(3000))
    assert 20 < accepted < 2900


def test_random_simplifications_are_verified():
    fuzzer = Fuzzer()
    forgeries_refused = sum(not fuzzer.is_accepted("simplify", seed) for seed in range(300))
    assert fuzzer.verified_proofs > 280 and 100 < forgeries_refused < 300
