"""Comments that are carried, and variables that are frozen by their names."""

import json
from pathlib import Path

import cnfgen
import pytest
from support import EXAMPLES, INPUTS, run

from blockelim.formats.formulas.names import name_in

NAMED = INPUTS / "reported" / "named.cnf"
# With 2, 4 and 5 frozen, the clause (2 4 5) is left.
CHAIN = "p cnf 5 3\n2 1 0\n-1 3 0\n-3 4 5 0\n"
each_command = pytest.mark.parametrize(
    "command", [["eliminate"], ["simplify"], ["simplify", "--renumber"]], ids=" ".join
)


def verified_output(text, *arguments):
    Path("in").write_bytes(text.encode("latin-1"))
    proof = ["--proof", "proof"] * (arguments[0] == "simplify")
    done = run(*arguments, "in", "-o", "out", *proof)
    assert done.returncode == 0, done.stderr
    check = run("verify", "in", "out", "out.stack", *proof)
    assert check.returncode == 0, check.stderr
    return Path("out").read_text("latin-1")


def comments_in(text):
    return [line for line in text.splitlines() if line.startswith("c")]


def test_the_reported_feature_model():
    output = verified_output(
        NAMED.read_text(), "eliminate", "--freeze-named", "[A-Z]*", "--keep-comments"
    )
    names = "c 1 Engine\nc 2 Gearbox\nc 3 Manual\nc 4 aux_0\n"
    assert output == f"{names}p cnf 4 3\n-4 1 0\n-4 2 0\n3 4 0\n"


@each_command
@pytest.mark.parametrize(
    ("comments", "patterns"),
    [
        ("c 1 aux\nc 2 In A\nc 4$ In\xe9\nc 5 In 64\nc 1 3 0\n", ["In*"]),
        ("c varname 1 t\nc varname 2 x[1]\nc varname 4 y_{1,2}\nc varname 5 y\n", ["x[1]", "y*"]),
        ("c main::1::x!0@1#1 -2 FALSE 4 ?\nc main::guard 5\nc tmp 1 3\nc main:: 77\n", ["main::*"]),
    ],
    ids=["features", "cnfgen", "cbmc"],
)
def test_freezing_by_name_is_freezing_by_number(command, comments, patterns):
    options = [word for pattern in patterns for word in ("--freeze-named", pattern)]
    output = verified_output(CHAIN + comments, *command, *options)
    assert "\nfrozen 2-2 4-5\n" in Path("out.stack").read_text()
    assert output == run(*command, "--freeze", "2,4,5", given=CHAIN).stdout


@pytest.mark.parametrize(
    ("comment", "name"),
    [
        *((f"c 4 {name}", name) for name in ["128", "0", "-1", "1.5", "64-128", "<= 64", "A or B"]),
        *(("c 128 <-> 4", "128"), ("c in a<->-4", "in a"), ("c 4 <-> x", "x"), ("c 4 = x", "x")),
        *((f"c 4 {prose}", None) for prose in ["= 1", ":= AND(1,2)", "<-> a & b", " 2 0", "=1^2"]),
    ],
)
def test_what_is_a_name(comment, name):
    found = name_in(comment.encode(), 5)
    assert (found and found[:2]) == (name and (name, [4]))


def test_the_names_that_cnfgen_writes():
    cnfgen.PigeonholePrinciple(3, 3).to_file("in", export_varnames=True)
    options = ["--renumber", "--keep-comments", "--freeze-named", "p_{2,*"]
    output = verified_output(Path("in").read_text(), "simplify", *options)
    names = [line for line in comments_in(output) if "varname" in line]
    assert names == [f"c varname {hole} p_{{2,{hole}}}" for hole in (1, 2, 3)]


def test_a_pattern_that_matches_nothing():
    done = run(NAMED, "--freeze-named", "E*", "--freeze-named", "engine", "-o", "out")
    assert done.returncode == 1 and not Path("out").exists()
    assert "no name matches 'engine'; the formula has 4 names: 'Engine', 'Gearbox'" in done.stderr
    assert "no comment like" in run("--freeze-named", "*", given=CHAIN).stderr


def test_renumbering_leaves_no_name_on_the_wrong_variable():
    fates = {
        "c 1 gone": None,
        "c 2 Level 3": "c 1 Level 3",
        "c 4$ helper": "c 2$ helper",
        "c 5 128": "c 3 128",
        "c carry <-> -4": "c carry <-> -2",
        "c varname 3 gone": None,
        "c varname 5 x_5": "c varname 3 x_5",
        "c word#2 -5 1 TRUE ? 2": "c word#2 -3 ? TRUE ? 1",
        "c gone 1 -3": None,
        "c constant#1 FALSE": "c constant#1 FALSE",
        "c beyond 2 6": None,
        "c seed: 4": None,
        "c x=4": None,
        "c 2 4 0": None,
        "c prose": "c prose",
    }
    options = ["simplify", "--renumber", "--keep-comments", "--freeze", "2,4,5"]
    output = verified_output("\n".join([*fates, CHAIN]), *options)
    assert comments_in(output) == list(filter(None, fates.values()))
    assert "dropped 7 comments" in run(*options, "in").stderr


@each_command
@pytest.mark.parametrize("name", ["projected.cnf", "maxsat.wcnf", "qbf.qdimacs"])
def test_comments_from_anywhere_are_carried_and_change_nothing_else(command, name):
    lines = (EXAMPLES / name).read_text().splitlines()
    lines = [line for line in lines if not line.startswith("c") or line.startswith(("c p", "c t"))]
    long = "c " + "long " * 1000 + "line"
    text = "\r\n".join(["C first\0", long, *lines]) + " c caf\xe9\r\ncomment"
    output = verified_output(text, *command, "--keep-comments")
    kept = f"c first\n{long}\nc caf\xe9\ncomment\n"
    assert kept in output
    assert output.replace(kept, "") == run(*command, "in").stdout


def test_a_kept_comment_never_becomes_a_directive():
    text = f"{CHAIN}c MaxSAT instance\nc{' ' * 300}t mc\nc ind 2 0\nc max 1 0 # the first\n"
    output = verified_output(text, "eliminate", "--keep-comments", "--ignore-projection")
    assert output == "p cnf 5 0\n"
    output = verified_output(text, "simplify", "--keep-comments", "--renumber")
    assert comments_in(output) == ["c ind 2 0", "c max 1 0"]


def test_explain_and_solve_take_the_options_of_the_other_commands():
    def is_blocked(*options, source=NAMED):
        done = run("explain", source, "--clause", 4, "--json", *options)
        return json.loads(done.stdout)["properties"]["BC"]

    Path("projected").write_text("c ind 3 0\n" + NAMED.read_text())
    assert is_blocked() and is_blocked("--ignore-projection", source="projected")
    assert not is_blocked("--freeze", 3) and not is_blocked("--freeze-named", "Man*")
    assert not is_blocked(source="projected")
    for command, option in (("eliminate", []), ("simplify", ["--simplify"])):
        run(command, NAMED, "--freeze-named", "[A-Z]*", "--report", "expected")
        done = run("solve", NAMED, *option, "--freeze-named", "[A-Z]*", "--report", "found")
        found, expected = (json.loads(Path(name).read_text()) for name in ("found", "expected"))
        assert done.returncode == 10 and found | {"seconds": 0} == expected | {"seconds": 0}
