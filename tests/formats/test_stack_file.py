"""Stacks that releases wrote keep opening, and damaged ones never do."""

from pathlib import Path

import pytest
from support import CLEAN, ROOT, is_model, model_in, run

import blockelim

RELEASED = ROOT / "tests" / "stacks"


@pytest.fixture
def data():
    blockelim.save_stack(blockelim.eliminate(blockelim.read_formula(CLEAN)).stack, "s")
    return Path("s").read_bytes()


def assert_refused(content, message=""):
    Path("bad").write_bytes(content)
    with pytest.raises(blockelim.InputError, match=f"^bad: .*{message}"):
        blockelim.load_stack("bad")


def test_every_flipped_bit_is_noticed(data):
    for bit in range(8 * len(data)):
        damaged = bytearray(data)
        damaged[bit // 8] ^= 1 << bit % 8
        assert_refused(damaged)


def test_every_cut_is_noticed(data):
    for size in range(1, len(data) - 1):
        assert_refused(data[:size], "cut short")


def test_other_files_are_named_for_what_they_are(data):
    assert_refused(data.replace(b"stack 1", b"stack 5"), "newer blockelim")
    assert_refused(CLEAN.read_bytes(), "not a stack")
    assert_refused(b"", "not a stack")


@pytest.mark.parametrize("end", [b"\r\n", b"\r", b" \n", b"\t\r\n", b"\n\n", b"\n    "])
def test_a_stack_survives_other_line_ends(data, end):
    Path("s").write_bytes(data.replace(b"\n", end))
    assert len(blockelim.load_stack("s")) == 7


@pytest.mark.parametrize("end", [b"", b"\n\n  \n"])
def test_a_stack_survives_other_white_space_at_its_end(data, end):
    Path("s").write_bytes(data.rstrip() + end)
    assert len(blockelim.load_stack("s")) == 7


@pytest.mark.parametrize("path", sorted(RELEASED.iterdir()), ids=lambda path: path.name)
def test_released_stacks_open_whole(path):
    blockelim.save_stack(blockelim.load_stack(path), "again")
    assert Path("again").read_bytes() == path.read_bytes()


def test_released_stacks_extend():
    done = run("extend", RELEASED / "v1-cnf.stack", given="v 1 2 3 4 5 -6 0\n")
    assert is_model(model_in(done.stdout), blockelim.read_formula(CLEAN))
    done = run("extend", RELEASED / "v1-wcnf.stack", given="s OPTIMUM FOUND\nv 10\n")
    assert done.stdout == "o 3\ns OPTIMUM FOUND\nv 1011\n"
    done = run("extend", RELEASED / "v1-qdimacs.stack", given="s cnf 1 3 0\n")
    assert done.stdout == "s cnf 1 3 4\nV 1 0\n"


def test_stacks_of_version_2_extend():
    adder = blockelim.read_formula(ROOT / "examples" / "adder.cnf")
    done = run("extend", RELEASED / "v2-cnf.stack", given="v -1 2 -3 4 5 6 0\n")
    assert is_model(model_in(done.stdout), adder)
    done = run("extend", RELEASED / "v2-dense.stack", given="v -1 -2 0\n")
    assert is_model(model_in(done.stdout), [[3, 4], [-4, -9], [-3], [-9]])
