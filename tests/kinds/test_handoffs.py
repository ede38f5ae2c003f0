"""What the next tool makes of an output. `inputs/handoffs.tsv` lists the cases."""

import random
from pathlib import Path

import pytest
from circuits import cnf_text, models, random_circuit
from counters import PACKAGES, count
from support import EXAMPLES, INPUTS, needs, run, shell

import blockelim
from blockelim.support.progress import no_progress
from blockelim.verification import verify

CASES = INPUTS / "handoffs"
COMMANDS = ["eliminate", "simplify", "simplify --renumber"]


def verified(source, command, *options):
    done = run(*command.split(), source, "-o", "out", "--proof", "proof", *options)
    assert done.returncode == 0 and "warning" not in done.stderr, done.stderr
    kind = options if "--kind" in options else []
    check = run("verify", source, "out", "out.stack", "--proof", "proof", *kind)
    assert check.returncode == 0, check.stderr
    return Path("out").read_text()


def counts():
    return {count(counter, "out") for counter in PACKAGES}


@pytest.mark.parametrize("command", COMMANDS[1:])
@pytest.mark.parametrize("name", ["no-models.cnf", "no-projected-models.cnf"])
def test_every_counter_reads_a_refuted_formula(name, command):
    output = verified(CASES / name, command)
    assert counts() == {0} and ("c p show" in output) == ("projected" in name)


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("c t mc\np cnf 4 4\n3 4 0\n0\n1 -3 0\n0\n", 0),
        ("c t mc\np cnf 0 1\n0\n", 0),
        ("c t mc\np cnf 0 0\n", 1),
        ("c t mc\np cnf 3 1\n1 -1 0\n", 8),
    ],
    ids=["empty clauses", "nothing but one", "no variable", "no clause"],
)
def test_every_counter_reads_a_degenerate_formula(text, expected, command):
    Path("in").write_text(text)
    verified("in", command)
    assert counts() == {expected}


@needs("cadical")
def test_an_empty_projection_keeps_a_variable():
    output = verified(CASES / "empty-projection.cnf", "simplify --renumber")
    assert output == "c t pmc\np cnf 1 1\nc p show 0\n1 0\n" and counts() == {1}
    done = shell(f"cadical out | blockelim extend out.stack --check {CASES}/empty-projection.cnf")
    assert done.returncode == 10 and "warning" not in done.stderr


def test_verify_tells_a_forged_contradiction():
    verified(CASES / "empty-projection.cnf", "simplify")
    Path("out").write_text("c t pmc\np cnf 3 4\nc p show 0\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n")
    done = run("verify", CASES / "empty-projection.cnf", "out", "out.stack", "--proof", "proof")
    assert done.returncode == 1 and "clause 1 of OUT" in done.stderr


def test_a_plain_file_keeps_its_empty_clause():
    assert run("simplify", given="p cnf 1 2\n1 0\n-1 0\n").stdout == "p cnf 1 1\n0\n"


@pytest.mark.parametrize("command", COMMANDS[:2])
@pytest.mark.parametrize(
    ("source", "options", "preserved"),
    [
        (EXAMPLES / "named.cnf", [], "satisfiability"),
        (EXAMPLES / "named.cnf", ["--freeze", "1-3"], "satisfiability, and the models on 3 frozen"),
        (EXAMPLES / "projected.cnf", [], "the projected models"),
        (EXAMPLES / "projected.cnf", ["--ignore-projection"], "satisfiability"),
        (CASES / "no-models.cnf", [], "all models"),
        (EXAMPLES / "maxsat.wcnf", [], "the optimum"),
        (EXAMPLES / "qbf.qdimacs", [], "the truth value"),
    ],
)
def test_the_summary_says_what_is_preserved(command, source, options, preserved):
    assert f"preserved: {preserved}" in run(command, source, *options).stderr


def test_a_name_may_be_a_number():
    done = run("simplify", CASES / "numeric-names.dimacs", "--freeze-named", "*", "-o", "out")
    assert "'*' froze 4 variables" in done.stderr and "\nfrozen 1-4\n" in stack_text()
    assert len(models(4, list(blockelim.read_formula("out")))) == 3


def stack_text():
    return Path("out.stack").read_text()


def test_names_with_arrows():
    verified(CASES / "arrow-names.cnf", "simplify", "--freeze-named", "carry")
    assert "\nfrozen 4-4\n" in stack_text()


def test_prose_is_no_name():
    done = run("simplify", CASES / "prose-comment.cnf", "--freeze-named", "*")
    assert done.returncode == 1 and "has no comment like" in done.stderr


def test_plain_maxsat():
    done = run("solve", "--kind", "wcnf", CASES / "plain-maxsat.cnf")
    assert done.returncode == 30 and done.stdout.startswith("o 1\n")
    output = verified(CASES / "plain-maxsat.cnf", "simplify", "--kind", "wcnf")
    assert output == "p wcnf 2 4 6\n1 1 0\n1 -1 2 0\n1 -2 0\n1 1 2 0\n"
    assert "has quantifiers" in run("--kind", "wcnf", EXAMPLES / "qbf.qdimacs").stderr


def test_an_empty_maxsat_file_but_no_empty_pipe():
    done = run("solve", CASES / "no-clauses.wcnf")
    assert done.stdout.startswith("o 0\ns OPTIMUM") and "the file is empty" in done.stderr
    for name in ("-", "/dev/stdin"):
        done = run("solve", "--kind", "wcnf", name)
        assert done.returncode == 1 and "the input is empty" in done.stderr


def test_an_empty_soft_clause():
    done = run("solve", "-q", CASES / "empty-soft-clause.wcnf")
    assert done.stdout.startswith("o 3\ns OPTIMUM") and done.stderr == ""


@needs("depqbf")
@pytest.mark.parametrize("options", [[], ["--renumber"], ["--freeze", "1-3"]], ids=str)
def test_a_qbf_with_no_prefix(options):
    verified(CASES / "no-prefix.qdimacs", " ".join(["simplify", *options]), "--kind", "qdimacs")
    done = shell("depqbf --qdo out | blockelim extend out.stack")
    assert done.stdout.startswith("s cnf 1 3 2\nV ") and len(blockelim.read_formula("out")) > 0


def test_no_touch_variables_stay():
    output = verified(CASES / "no-touch.cnf", "simplify")
    assert "c p no-touch 4 0\n" in output
    before, after = (blockelim.read_formula(path) for path in (CASES / "no-touch.cnf", "out"))
    assert models(4, list(before)) == models(4, list(after))


def test_the_other_lines_of_arjun_need_no_warning():
    assert run("simplify", "-q", CASES / "arjun-lines.cnf").stderr == ""


def test_the_third_number_follows_the_variables():
    assert verified(CASES / "third-number.cnf", "simplify --renumber").startswith("p cnf 2 0 2\n")


def random_file(rng):
    variables = rng.randint(4, 7)
    clauses = random_circuit(rng, variables)[: rng.choice([0, 1, 99, 99, 99])]

    def some():
        chosen = rng.sample(range(1, variables + 2), rng.choice([0, 0, 1, 3]))
        return " ".join(map(str, [*chosen, 0]))

    comments = [
        "c t mc",
        "c t pwmc",
        "c MUST SHIFT BY 2",
        "c weights 1 2 3",
        "c p weight -3 2 0",
    ]
    words = "ind", "p show", "p optshow", "p no-touch", "max"
    comments += [f"c {word} {some()}" for word in words]
    bare = [f"vp {some()}", f"cr {some()}", "w 2 0.5"]
    shape = rng.choice(["cnf", "cnf", "cnf", "pcnf", "wcnf", "2022", "qdimacs"])
    lines = rng.sample(comments + bare * (shape in ("cnf", "pcnf")), rng.randint(0, 3))
    if shape == "qdimacs":
        lines += [f"{rng.choice('ae')} {v} 0" for v in range(rng.randint(1, 5), variables + 1)]
    if shape in ("wcnf", "2022"):
        hard = 9 if shape == "wcnf" else "h"
        clauses = [[rng.choice([hard, hard, 0, 2]), *clause] for clause in clauses]
    header, _, body = cnf_text(variables, clauses, *lines).partition("\n")
    if shape in ("cnf", "pcnf") and rng.random() < 0.5:
        header += f" {rng.randint(1, variables)}"
    header = {"wcnf": f"p wcnf{header[5:]} 9", "2022": "c MaxSAT instance"}.get(shape, header)
    return f"{header.replace('p cnf', 'p pcnf') if shape == 'pcnf' else header}\n{body}"


@pytest.mark.parametrize("seed", range(4))
def test_whatever_is_written_reads_back(seed):
    rng = random.Random(seed)
    for _ in range(250):
        Path("in").write_text(text := random_file(rng))
        formula = blockelim.read_formula("in")
        options = {"ignore_projection": rng.random() < 0.2, "frozen": rng.choice([[], [2], [9]])}
        if is_elimination := rng.random() < 0.3:
            result = blockelim.eliminate(formula, **options)
        else:
            result = blockelim.simplify(formula, renumber=rng.random() < 0.7, **options)
        blockelim.write_formula(result, "out")
        blockelim.save_stack(result.stack, "stack")
        reduced, stack = blockelim.read_formula("out"), blockelim.load_stack("stack")
        assert reduced.warnings == [], text
        assert (reduced.kind == "wcnf") == (formula.kind == "wcnf"), text
        if is_elimination:
            verify(formula._problem, reduced._problem, stack._record, no_progress)
