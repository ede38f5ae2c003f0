"""Formulas as other tools write them."""

import bz2
import csv
import gzip
import lzma
import random
import re
import resource
from pathlib import Path

import pytest
from support import CLEAN, INPUTS, dimacs, files, random_clause, read, run

import blockelim
from blockelim.formats.formulas.dimacs import DimacsReader

with open(INPUTS / "formulas.tsv") as table:
    ROWS = list(csv.DictReader(table, delimiter="\t"))
TEXT = CLEAN.read_text()
DATA = TEXT.encode()
CLAUSES = list(blockelim.read_formula(CLEAN))
BODY = TEXT.partition("\n")[2]

MESSAGES = {
    "no-header.cnf": "there is no header",
    "no-final-zero.cnf": "the last clause has no 0",
    "more-variables.cnf": "4 variables declared, 6 found",
    "more-clauses.cnf": "10 clauses declared, 14 found",
    "fewer-clauses.cnf": "20 clauses declared, 14 found.*cut short.*--relaxed",
    "no-zeros.cnf": "clauses must end in 0",
    "empty.cnf": "the input is empty",
    "cut-short.cnf.xz": "compressed data ends early",
    "stray-word.cnf": "line 7: found 'x3'",
    "typographic-minus.cnf": "line 4: .*U.2212",
    "literal-too-large.cnf": "line 7: .*limit of 1073741823",
    "two-formulas.cnf": "line 16: a second, different header",
}


@pytest.fixture(scope="module")
def clean_output():
    output = run(CLEAN).stdout
    assert output.startswith("p cnf 6 7\n")
    return output


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_table_of_formulas(row, clean_output):
    path = INPUTS / "formulas" / row["file"]
    done = run(path, "-q", "-o", "out.cnf")
    if row["outcome"] == "refuse":
        assert (done.returncode, files()) == (1, [])
    else:
        assert (done.returncode, Path("out.cnf").read_text()) == (0, clean_output)
        assert run("-q", given=path.read_bytes()).stdout == clean_output
    if row["outcome"] == "same":
        assert done.stderr == ""
    else:
        assert re.search(f"{row['file']}: .*{MESSAGES[row['file']]}", done.stderr)


SAME = {
    "utf-16-be": b"\xfe\xff" + TEXT.encode("utf-16-be"),
    "utf-16 without a mark": TEXT.encode("utf-16-le"),
    "utf-32": TEXT.encode("utf-32"),
    "utf-16 in gzip": gzip.compress(TEXT.encode("utf-16")),
    "gzip twice": gzip.compress(gzip.compress(DATA)),
    "gzip members": gzip.compress(DATA[:51]) + gzip.compress(DATA[51:]),
    "bzip2 streams": bz2.compress(DATA[:51]) + bz2.compress(DATA[51:]),
    "xz streams with padding": lzma.compress(DATA[:51]) + bytes(8) + lzma.compress(DATA[51:]),
    "mixed endings": "c one\rc two\r"
    + TEXT.replace("-6 0\n", "-6 0\r").replace("3 0\n", "3 0\r\n"),
    "return in a comment": "c 10%\r20% done\rmore text\n" + TEXT,
    "any bytes in a comment": b"c " + bytes(range(256)).replace(b"\n", b"") + b"\n" + DATA,
    "a comment with no blank": "c" + "x" * 3_000_000 + "\n" + TEXT,
    "comments like directives": "c ind is an index\nc p cnf 1 1\nc t is time\nc must\n" + TEXT,
    "a comment after the header": "p cnf 6 14 c sizes\n" + BODY,
    "no-break spaces": TEXT.replace(" ", "\xa0"),
    "latin-1 no-break spaces": TEXT.replace(" ", "\xa0").encode("latin-1"),
    "form feeds": TEXT.replace("\n", "\f\n\v"),
    "odd blanks before literals": re.sub(r"(?m)^(?=[-\d])", "\f", TEXT).replace(" 1", " \xa01"),
    "end-of-file mark": TEXT + "\x1a",
    "all on one line": TEXT.replace("\n", " "),
    "plus signs": "p cnf 6 14\n" + re.sub(r"(?<![-\d])([1-9])", r"+\1", BODY),
    "leading zeros": re.sub(r"(\d+)", r"00\1", TEXT),
    "decimals": re.sub(r"(\d+)", r"\1.0", TEXT),
    "exponents": re.sub(r"\d+", lambda number: f"{int(number[0]):.18e}", TEXT),
    "minus zero": TEXT.replace(" 0\n", " -0\n"),
}


@pytest.mark.parametrize("form", SAME)
def test_other_spellings(form):
    formula = read(SAME[form])
    assert (list(formula), formula.warnings, formula.kind) == (CLAUSES, [], "cnf")
    assert formula._problem.counting.lines == []


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("size", [1, 2, 3, 7])
def test_block_boundaries_do_not_matter(size, ending):
    text = "c one\nc ind 1 2 0\n" + TEXT.replace("2 -3 0", "2 c two\n-3 0 c 1 0")

    def parse(text):
        data = text.replace("\n", ending).encode()
        blocks = (data[start : start + size] for start in range(0, len(data), size))
        return DimacsReader(blocks, relaxed=False, named_wcnf=False).read()

    assert (list(parse(text)), parse(text).counting.shown) == (CLAUSES, [1, 2])
    with pytest.raises(blockelim.InputError, match="line 19: found 'oops'"):
        parse(text + "oops\n")


@pytest.mark.parametrize("suffix", ["", ".gz", ".bz2", ".xz", ".lzma"])
def test_a_formula_of_many_blocks_survives_a_round_trip(suffix):
    rng = random.Random(0)
    clauses = [random_clause(rng, 10 ** rng.randint(1, 9), 3) for _ in range(40_000)]
    blockelim.write_formula(blockelim.eliminate(read(dimacs(clauses)), "t"), f"out{suffix}")
    unpack = {"": bytes, ".gz": gzip.decompress, ".bz2": bz2.decompress}.get(
        suffix, lzma.decompress
    )
    assert unpack(Path(f"out{suffix}").read_bytes()).decode() == dimacs(clauses)
    assert list(blockelim.read_formula(f"out{suffix}")) == clauses


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("p cnf 2 1\n1 2.5 0\n", "line 2: found '2.5'"),
        ("p cnf 2 1\n1-2 0\n", "found '1-2'"),
        ("p cnf 2 1\n1 - 2 0\n", "found '-'"),
        ("p cnf 2 1\n1, 2, 0\n", "separated by blanks"),
        ("p cnf 2 1\n1 c2 0\n", "found 'c2'"),
        ("p cnf 2 1\n-0 1 0\n", "counted from 1"),
        ("p cnf 2 1\n1 2 0\n\0\0\0", r"found '\\x00\\x00\\x00'"),
        ("p cnf 2 1\n1 \x1b[31m 0\n", r"found '\\x1b\[31m'"),
        ("p cnf 2 1\n\x1b[0m1 2 0\n", "colour codes"),
        ("p cnf 2 1\n" + "1" * 5000 + " 0\n", r"'1{40}\.\.\.' is past the limit"),
        ("p cnf 2 1\n1073741824 0\n", "past the limit"),
        ("p cnf 2 1\n18446744073709551617 0\n", "past the limit"),
        ("p cnf 2 1\n1 2 0\n%\n0\n-1 0\n", "line 5: .* after the `%`"),
        ("p cnf 2\n1 2 0\n", "nothing where the number of clauses"),
        ("p cnf -2 1\n1 2 0\n", "'-2' where the number of variables"),
        ("p cnf 2 1 0\n1 2 0\n", "one too many"),
        ("p cnf 2 1 5 5\n1 2 0\n", "header"),
        ("p cnf 99999999999 1\n1 0\n", "past the limit"),
        ("1 2 0\np cnf 2 1\n", "header after the clauses"),
        ("1 2\n-1 2\n", "must end in 0"),
        ("c only a comment\n", "empty"),
        ("p cnf 2 1\nc note\r1 0\n2 0\n", "mixed line endings"),
        ("p cnf 2 1\n1 2 0\na 1 0\n", "cubes need the header"),
        ("p cnf 2 1\na 1 0\nd 2 1 0\n1 2 0\n", "DQDIMACS"),
        ("p cnf 2 1\n1 x1 2 0\n", "between the clauses"),
        ("p cnf 3 2\nx1 2\n3 0\n", "line 2: the `x` line does not end in 0"),
        ("p cnf 2 1\nx 0\n", "has no literal"),
        ("p knf 2 1\nk 1 1 two 0\n", "the `k` line has 'two' where a literal"),
        ("p knf 2 3\nk 1 1 2 0\n1 0\n", "3 clauses declared, 2 found"),
        ("p knf 2 1\na 1 0\n1 0\n", "KNF file cannot have quantifiers"),
        ("p wcnf 2 1\nx1 2 0\n", "only a CNF file"),
        ("p cnf 2 1\ne 1 0\nx1 2 0\n", "only a CNF file"),
        ("p inccnf\na 1 0\n1 2 0\n", "line 3: a clause after a cube"),
        ("p inccnf\n1 0\na 1 0\nx1 2 0\n", "line 4: a clause after a cube"),
        ("p wcnf 2 1\nw 1 0.5\n1 2 0\n", "`w` lines"),
        ("p cnf 2 1\n1 2 <= 1\n", "cardinality"),
        ("p cnf 2 1\nh 1 2 0\n", "WCNF"),
        ("p cnf+ 2 1\n", r"cnf\+ format"),
        ("p edge 2 1\ne 1 2\n", "edge format"),
        ("p dnf 2 1\n1 2 0\n", "dnf format"),
        ("* #variable= 2\n+1 x1 >= 1;\n", "OPB"),
        ("aag 1 1 0 1 0\n", "AIGER"),
        ("(set-logic QF_BV)\n", "SMT-LIB"),
        ("s SATISFIABLE\nv 1 0\n", "a solver's answer"),
        (b"\x28\xb5\x2f\xfd....", "zstd"),
        (gzip.compress(DATA, mtime=0)[:-3], "ends early"),
        (bz2.compress(DATA) + b"garbage after it", "damaged"),
        (gzip.compress(DATA, mtime=0)[:-8] + b"12345678", "damaged"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_refusals(content, message):
    with pytest.raises(blockelim.InputError, match=f"^given.cnf: .*({message})") as refusal:
        read(content)
    assert str(refusal.value).isprintable()


def test_relaxed_accepts_fewer_clauses(clean_output):
    done = run(INPUTS / "formulas" / "fewer-clauses.cnf", "--relaxed", "-q")
    assert done.stdout == clean_output
    assert "20 clauses declared" in done.stderr


def test_endless_junk_is_refused_at_once():
    done = run("/dev/zero")
    assert (done.returncode, done.stdout) == (1, "")


def test_a_file_name_stays_text():
    name = "two\nlines\x1b[31m.cnf"
    Path(name).write_text(BODY)
    done = run(name, "-q", "--report", "report.json")
    assert done.stderr.count("\n") == 1
    assert "\x1b" not in done.stderr + done.stdout + Path("report.json").read_text()
    assert "\x1b" not in run(f"missing {name}").stderr


def limit_memory(megabytes):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))


@pytest.mark.parametrize("notion", ["sup", "all"])
def test_memory_follows_the_content(notion):
    text = "p cnf 1000000000 2\n199999999 0\n-199999999 0\n"
    assert run("--notion", notion, given=text, preexec_fn=limit_memory(600)).stdout == text


def test_running_out_of_memory_is_one_line():
    Path("in.cnf.gz").write_bytes(gzip.compress(b"1 0\n" * 2**20) * 64)
    done = run("in.cnf.gz", "-o", "out.cnf", preexec_fn=limit_memory(200))
    assert (done.returncode, done.stderr) == (1, "blockelim: error: out of memory\n")
    assert files() == ["in.cnf.gz"]
