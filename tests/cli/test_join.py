"""`join` in front of real checkers, and behind real solvers."""

import gzip
import lzma
import random
from pathlib import Path

import dratify
import pytest
from support import EXAMPLES, INPUTS, dimacs, files, needs, needs_built, pigeonhole, run, shell

from blockelim.formats.proofs.joining import copy_solver_proof
from blockelim.formats.stack.stack_file import read_stack_file
from blockelim.formats.streams.printer import Printer

PIGEONS = INPUTS / "handoffs" / "pigeons-and-a-unit.cnf"
JOIN = "join", "out.stack", "first"
HARMLESS = "--freeze", "1-999", "--time-limit", 0  # so that the solver has the work


def binary(steps):
    data = bytearray()
    for is_deletion, clause in steps:
        data += b"d" if is_deletion else b"a"
        for rest in (2 * abs(number) + (number < 0) for number in [*clause, 0]):
            while rest > 127:
                data.append(rest & 127 | 128)
                rest >>= 7
            data.append(rest)
    return bytes(data)


def text(steps):
    lines = (" ".join(map(str, ["d"] * deletes + [*clause, 0])) for deletes, clause in steps)
    return "".join(f"{line}\n" for line in lines).encode()


@pytest.fixture
def first():
    """OUT has the variables 3 and 300 as 1 and 2. Returns the run's proof."""
    Path("in").write_text("p cnf 400 3\n3 300 0\n7 0\n-7 -3 -300 0\n")
    run("simplify", "in", "-o", "out", "--proof", "first", "--renumber", "--freeze", "3,300")
    return Path("first").read_text()


STEPS = [(True, [1, 2]), (False, [-3, 200, -2]), (True, []), (False, []), (True, [1])]
JOINED = "d 3 300 0\n-403 600 -300 0\n0\n"
BANNER = b"c " + b"long banner " * 500 + b"\nc\n"


@pytest.mark.parametrize(
    "proof",
    [
        text(STEPS),
        text(STEPS).replace(b"\n", b"  \r\n").rstrip(),
        BANNER + text(STEPS) + b"s UNSATISFIABLE\n",
        binary(STEPS),
        BANNER + binary(STEPS) + b"s UNSATISFIABLE\nc exit 20\n",
        gzip.compress(binary(STEPS)),
        lzma.compress(text(STEPS)),
        b"o 1 1 2 0\nd 1 1 2 0\na 20  -3 200 -2 0 l 1 0\nr 20 3 0\na 4 0 l 3 0\nf 4 0",
    ],
    ids=["text", "crlf", "among output", "binary", "binary among output", "gzip", "xz", "frat"],
)
def test_every_form_is_mapped_back(first, proof):
    Path("second").write_bytes(proof)
    assert run(*JOIN, "second").stdout == run(*JOIN, given=proof).stdout == first + JOINED


@pytest.mark.parametrize("encode", [text, binary])
def test_blocks_may_end_anywhere(first, encode):
    rng, stack = random.Random(0), read_stack_file("out.stack")
    names = [1, 2, 6, 16, 24, 64, 2**14, 2**30 - 1]  # in binary, some look like text
    for _ in range(20):
        clauses = [rng.choices(names, k=rng.choice([1, 3, 5000])) for _ in range(3)]
        steps = [(rng.random() < 0.7, [rng.choice((n, -n)) for n in c]) for c in clauses]
        data, size, joined = encode(steps), rng.choice([1, 7, 1000]), bytearray()
        printer = Printer(joined.extend)
        copy_solver_proof((data[i : i + size] for i in range(0, len(data), size)), stack, printer)
        printer.flush()
        back = {s * n: s * {1: 3, 2: 300}.get(n, n + 400) for n in names for s in (1, -1)}
        assert joined == text((deletes, map(back.get, clause)) for deletes, clause in steps)


@pytest.mark.parametrize(
    ("proof", "message"),
    [
        (binary(STEPS[:2])[:-1], "cut short: it ends within step 2"),
        (binary(STEPS[:2])[:-3], "cut short: it ends within step 2"),
        (text(STEPS[:2])[:-3], "cut short: it ends within step 2"),
        (binary(STEPS[:2]), "does not reach the empty clause"),
        (gzip.compress(binary(STEPS), mtime=0)[:-4], "cut short"),
        (b"", "has no step"),
        (b"s SATISFIABLE\nv 1 -2 0\n", "found a model"),
        (b"3 1 0 1 2 0\n", "not LRAT"),
        (b"a\2\0\4\6\0a\10\0\2\0", "not LRAT"),
        (b"a\2c  0.01  12\n\4\0a\0", "give it -q"),
        (b"a\2c  0.01  12\n\1\0a\0", "give it -q"),
        (b"a\2\0c cut\n\1\0a\0", "give it -q"),
        (b"o\2\2\4\0", "not binary FRAT: Kissat"),
        (b"1 -2c  0.01  12\n 0\n0\n", "give it -q"),
        (b"p cnf 1 1\n1 0\n", "found 'p' where a step"),
        (b"1 x 0\n", "found 'x' where a literal"),
        (b"1 99999999999999999999 0\n", "not between 1 and"),
        (b"a\xff\xff\xff\xff\xff\xff\0", "too large"),
    ],
)
def test_a_bad_proof_leaves_no_file(first, proof, message):
    done = run(*JOIN, "-o", "whole", given=proof)
    assert done.returncode == 1 and message in done.stderr and "whole" not in files()
    assert not any(name.startswith(".") for name in files())


def test_the_empty_clause_may_be_waived(first):
    assert run(*JOIN, "--relaxed", given="1 0\n").stdout == first + "3 0\n"


@pytest.mark.parametrize(
    ("proof", "message"),
    [(b"", "cut short"), (b"d 1", "cut short"), (b"a\0", "goes first")],
)
def test_a_first_proof_that_does_not_fit(first, proof, message):
    Path("first").write_bytes(proof)
    done = run(*JOIN, given="0\n")
    assert done.returncode == 1 and message in done.stderr


def test_a_proof_of_eliminate_has_no_variable_of_its_own():
    run("eliminate", EXAMPLES / "blocked.cnf", "-o", "out", "--proof", "first")
    Path("first").write_text("401 0\n")
    assert "variable 401" in run(*JOIN, given="0\n").stderr


def test_other_kinds_have_no_drat():
    run("simplify", EXAMPLES / "maxsat.wcnf", "-o", "out", "--proof", "first")
    assert "no meaning" in run(*JOIN, given="0\n").stderr


def test_a_refutation_needs_no_solver():
    run("simplify", EXAMPLES / "blocked.cnf", "-o", "out", "--proof", "first")
    whole = Path("first").read_text()
    assert whole.endswith("\n0\n")
    assert run(*JOIN).stdout == run(*JOIN, "-", given=binary(STEPS)).stdout == whole


@needs("cadical")
@pytest.mark.parametrize("command", ["eliminate", "simplify", "simplify --renumber"])
def test_a_pipeline_refutes_the_input(command):
    clauses = [[3 * number for number in clause] for clause in [*pigeonhole(5), [31], [31, 32]]]
    Path("in").write_text(dimacs(clauses))
    done = shell(f"blockelim {command} in --stack s --proof p | cadical - - | blockelim join s p -")
    assert dratify.check_proof(dratify.parse_dimacs(dimacs(clauses)), done.stdout).ok


@needs_built("kissat", "drat-trim")
@pytest.mark.parametrize("options", ["", "--renumber", "--without variables"])
def test_the_variables_that_kissat_invents(options):
    done = shell(
        f"blockelim simplify {PIGEONS} -o out --proof first {options}; kissat out second; "
        f"blockelim join out.stack first second -o whole && drat-trim {PIGEONS} whole -L lrat"
    )
    assert "s VERIFIED" in done.stdout and Path("lrat").stat().st_size > 0


@needs("cadical")
@needs_built("dsr-trim")
def test_substitutions_pass():
    """The first two pigeons can change places, so the first need not sit in the last hole alone."""
    Path("in").write_text(dimacs(pigeonhole(4)))
    run("simplify", "in", "-o", "out", "--proof", "first", *HARMLESS)
    swap = "-4 8 -4 8 -4 1 5 5 1 2 6 6 2 3 7 7 3 0\n"
    Path("first").write_text(Path("first").read_text() + swap)
    done = shell("cadical out second; blockelim join out.stack first second -o whole")
    assert swap in Path("whole").read_text(), done.stderr
    assert "s VERIFIED" in shell("dsr-trim in whole").stdout


def test_the_summary_names_join_and_a_format_without_a_proof():
    assert "blockelim join" in run("simplify", PIGEONS, "--proof", "first", *HARMLESS).stderr
    done = run("simplify", PIGEONS, "--proof-format", "dsr", *HARMLESS)
    assert "join" not in done.stderr and "no effect without --proof" in done.stderr


@needs("cryptominisat5")
def test_the_frat_of_cryptominisat():
    Path("in").write_text(dimacs(pigeonhole(5)))
    run("simplify", "in", "-o", "out", "--proof", "first", "--without", "cardinality")
    done = shell("cryptominisat5 out second > /dev/null; blockelim join out.stack first second")
    assert "of the solver" in done.stderr
    assert dratify.check_proof(dratify.parse_dimacs(dimacs(pigeonhole(5))), done.stdout).ok


@pytest.mark.parametrize("command", ["simplify", "eliminate"])
@pytest.mark.parametrize(
    ("given", "warning"),
    [
        ("1 2 0\n-3 0\n", "`p cnf 3 2`"),
        ("p cnf 2 2\n1 2 0\n-3 0\n", "`p cnf 3 2`"),
        ("p cnf 3 1\n1 2 0\n-3 0\n", "`p cnf 3 2`"),
        ("p cnf 3 2\n1 2 0\nx1 3 0\n", "drat-trim skips or misreads `x` lines"),
    ],
)
def test_an_input_that_checkers_would_misread_is_named(command, given, warning):
    assert warning in run(command, "-q", "--proof", "first", given=given).stderr
    assert warning not in run(command, given=given).stderr
