"""`simplify` as users run it: files, pipes, reports, proofs, and what `verify` refuses."""

import json
import random
import re
from binascii import crc32
from pathlib import Path

import dratify
import pytest
from circuits import cnf_text, random_circuit
from support import EXAMPLES, dimacs, files, is_model, model_in, needs, pigeonhole, run, shell

import blockelim
from blockelim.cli.simplify import command

ADDER = EXAMPLES / "adder.cnf"
VERIFY = "verify", ADDER, "out", "out.stack", "--proof", "proof"


def test_the_report_says_what_each_technique_did():
    done = run("simplify", ADDER, "-o", "out", "--without", "probing,set", "--report", "-")
    report, reduced = json.loads(done.stdout), list(blockelim.read_formula("out"))
    names = ["units", "equivalences", "subsumption", "variables", "vivification", "bc"]
    assert set(names) < set(report["applied"]) and "probing" not in report["applied"]
    assert report["applied"]["variables"] > 0
    assert report["clauses_out"] == len(reduced) == 45 - sum(report["removed"].values())
    assert report["literals_out"] == sum(map(len, reduced))
    assert (report["variables_in"], report["variables_out"]) == (18, 6)
    for name, count in report["applied"].items():
        assert (f"{name} {count}" in done.stderr) == (count > 0)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["simplify", "--without", "bve"], "'bve' is not a technique"),
        (["--renumber"], "an option of `blockelim simplify`"),
        (["solve", "--without", "units"], "needs --simplify"),
    ],
)
def test_wrong_usage(words, message):
    done = run(*words, ADDER, "-o", "out")
    assert (done.returncode, files()) == (2, []) and message in done.stderr


def test_the_help_groups_every_option():
    text = run("simplify", "--help").stdout
    assert "kissat out.cnf |" in text and "  [IN]" not in text and "\nWhat must stay:\n" in text
    listed = re.findall(r"(?m)^  (?:-\w, )?(-[-\w]+)", text)
    assert sorted(listed) == sorted(["--help", *(p.opts[-1] for p in command.params[1:])])


def test_bad_input_leaves_no_file():
    done = run("simplify", "-o", "out", "--proof", "proof", given="p cnf 2 2\n1 2 0\n1 x 0\n")
    assert (done.returncode, files()) == (1, [])


def test_a_time_limit_gives_a_valid_result():
    done = run("simplify", ADDER, "-o", "out", "--proof", "proof", "--time-limit", 0)
    assert "time limit" in done.stderr and len(blockelim.read_formula("out")) == 45
    assert run(*VERIFY).returncode == 0


def test_a_proof_changes_nothing_else():
    Path("in").write_text(cnf_text(40, random_circuit(random.Random(1), 40)))
    run("simplify", "in", "-o", "one")
    run("simplify", "in", "-o", "two", "--proof", "proof")
    assert Path("one.stack").read_text() == Path("two.stack").read_text()
    assert Path("one").read_text() == Path("two").read_text()


def test_renumbering_rewrites_every_line_for_counters():
    lines = "c max 9 0\np cnf 9 2\nc p show 3 7 0\nc p weight -5 0.5 0\nw 7 0.25\ncr 3 0\n"
    done = run("simplify", "--renumber", "--freeze", 8, given=lines + "3 4 0\n-4 -9 0\n")
    *opening, clause = done.stdout.splitlines()
    assert opening == [
        *("c max 5 0", "p cnf 5 1", "c p show 1 3 0", "c p weight -2 0.5 0", "w 3 0.25", "cr 1 0")
    ]
    assert sorted(clause.split()) == ["-5", "0", "1"]


def test_the_library_tells_what_dense_numbers_stand_for():
    result = blockelim.simplify([[3, 4], [-4, -9]], frozen=[3, 9], renumber=True)
    assert (result.original_variables, sorted(result.clauses[0])) == ([3, 9], [-2, 1])
    assert {-3, 4, -9} <= set(result.extend([-1, -2]))


@needs("cadical")
@pytest.mark.parametrize("options", ["", "--renumber", "--renumber --ignore-projection"])
def test_a_pipeline(options):
    done = shell(f"blockelim simplify {options} --stack s < {ADDER} | cadical | blockelim extend s")
    assert done.returncode == 10
    assert is_model(model_in(done.stdout), blockelim.read_formula(ADDER))


@pytest.mark.parametrize(
    ("name", "status"), [("adder.cnf", 10), ("blocked.cnf", 20), ("maxsat.wcnf", 30)]
)
def test_solve(name, status):
    done = run("solve", "--simplify", EXAMPLES / name)
    assert done.returncode == status and " round" in done.stderr


@needs("cadical")
def test_the_joined_proof_refutes_the_input():
    Path("in").write_text(dimacs(pigeonhole(5)))
    shell("blockelim simplify in -o out --proof first && cadical -q --no-binary out second")
    first, second = Path("first").read_text(), Path("second").read_text()
    assert re.search(r"(?m)^-?\d", first)
    assert dratify.check_proof(dratify.parse_dimacs(dimacs(pigeonhole(5))), first + second).ok


def rewrite(path, change):
    Path(path).write_text(change(Path(path).read_text()))


def without_last_clause(text):
    return text.replace("p cnf 18 8", "p cnf 18 7").rstrip().rpartition("\n")[0] + "\n"


def with_forged_witness(text):
    body = re.sub(r" r (-?\d+)\n", lambda pivot: f" r {-int(pivot[1])}\n", text, count=1)
    body = body.rpartition("crc32")[0]
    return f"{body}crc32 {crc32(body.encode()):08x}\n"


@pytest.mark.parametrize(
    ("path", "change", "message"),
    [
        ("out", without_last_clause, "OUT"),
        ("out", lambda text: text.replace("p cnf 18 8", "p cnf 18 9") + "1 2 0\n", "OUT"),
        ("out", lambda text: text.replace("c p show 1 ", "c p show "), "tells a counter"),
        ("out.stack", with_forged_witness, "entry 1"),
        ("proof", lambda text: "1 0\n" + text, "line 1"),
    ],
)
def test_verify_refuses(path, change, message):
    run("simplify", ADDER, "-o", "out", "--proof", "proof")
    assert run(*VERIFY).returncode == 0
    rewrite(path, change)
    done = run(*VERIFY)
    assert done.returncode == 1 and message in done.stderr


def test_verify_asks_for_the_proof():
    run("simplify", ADDER, "-o", "out")
    done = run(*VERIFY[:4])
    assert done.returncode == 1 and "--proof" in done.stderr


def test_verify_minds_the_order_of_weights_and_tells_what_was_frozen():
    Path("in").write_text("p cnf 2 1\nc weights 0.1 0.9\nc weights 0.3 0.7\n1 2 0\n")
    run("simplify", "in", "-o", "out", "--proof", "proof", "--freeze", "1-2")
    assert "with 2 variables frozen" in run("verify", "in", *VERIFY[2:]).stderr
    Path("out").write_text("p cnf 2 1\nc weights 0.3 0.7\nc weights 0.1 0.9\n1 2 0\n")
    assert "tells a counter" in run("verify", "in", *VERIFY[2:]).stderr


def test_progress_is_told_and_can_end_a_run():
    def stop(phase, done, total):
        raise KeyError(phase)

    with pytest.raises(KeyError, match="simplifying"):
        blockelim.simplify(pigeonhole(4), progress=stop)


def test_verbose_has_a_line_for_each_turn():
    done = run("simplify", ADDER, "-o", "out", "-v", "--report", "-")
    report = json.loads(done.stdout)
    turns = re.findall(r"(\w+) +(\d+) variables +(\d+) clauses +(\d+) literals .* s", done.stderr)
    assert {"equivalences", "probing", "variables", "notions"} <= {turn[0] for turn in turns}
    sizes = [report[f"{what}_out"] for what in ("variables", "clauses", "literals")]
    assert list(map(int, turns[-1][1:])) == sizes
    assert " literals " not in run("simplify", ADDER, "-o", "out").stderr


def test_verbose_counts_what_each_finder_alone_finds():
    given = dimacs(pigeonhole(8))
    assert re.search(r"constraints found: 8 by \w+\n", run("simplify", "-v", given=given).stderr)
    assert "constraints found" not in run("simplify", given=given).stderr
