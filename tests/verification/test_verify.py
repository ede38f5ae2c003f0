"""`verify` catches a change to any part, even with the checksum made right."""

import random
from binascii import crc32
from pathlib import Path

import pytest
from support import EXAMPLES, dense_formula, run

import blockelim
from blockelim.formats.stack.stack_file import read_stack_file
from blockelim.support.progress import no_progress
from blockelim.theory.logic import assignments, is_satisfiable, satisfies, variables
from blockelim.verification import verify

SUPER = "p cnf 3 3\nc ind 3 0\n-2 3 0\n-3 1 0\n-1 2 0\n"
CHAIN = "p cnf 3 3\n1 0\n-1 2 0\n-2 3 0\n"
IMPLIED = "p cnf 3 4\nc t mc\n1 2 0\n-2 3 0\n1 3 0\n-1 -3 0\n"
SOFT = (EXAMPLES / "maxsat.wcnf").read_text()
QBF = (EXAMPLES / "qbf.qdimacs").read_text()


def rewrite_stack(path, change):
    content = change(Path(path).read_text().rpartition("crc32")[0]).encode()
    Path(path).write_bytes(content + b"crc32 %08x\n" % crc32(content))


@pytest.mark.parametrize(
    ("text", "notion", "file", "old", "new", "message"),
    [
        (CHAIN, "t", "out", "3 3\n1 0\n", "3 2\n", "clause 1 of OUT"),
        (CHAIN, "t", "out", "3 3\n1 0\n-1 2 0\n-2 3 0\n", "3 2\n1 0\n-1 2 0\n", "clause 3 of IN"),
        (CHAIN, "t", "out", "-1 2", "1 2", "clause 2 of OUT"),
        (CHAIN, "bc", "out", "3 0\n", "3 1\n2 0\n", "clause 1 of OUT"),
        (CHAIN, "bc", "out", "p cnf 3", "p cnf 4", "number of variables"),
        (CHAIN, "bc", "stack", "3\nkept\n3 -2 3 f 3\n", "2\nkept\n", "clause 3 of IN is neither"),
        (CHAIN, "bc", "stack", "\n1 1 f 1\n", "\n2 -1 2 f 2\n", "entry 3: IN has no clause 2"),
        (CHAIN, "bc", "stack", "3 -2 3 f", "3 2 3 f", "entry 1: its clause"),
        (CHAIN, "bc", "stack", "3 f 3", "3 f -2", "entry 1 .*breaks `-1 2 0`"),
        (CHAIN, "bc", "stack", "3 f 3", "3 f 1", "entry 1 .*not in the clause"),
        (CHAIN, "bc", "stack", "3 f 3", "3 t", "entry 1 .*tautology"),
        (CHAIN, "bc", "stack", "3 f 3", "3 i", "entry 1 .*implied"),
        (CHAIN, "bc", "stack", "3 f 3", "3 r -2", "entry 1 .*resolvent with `-1 2 0`"),
        (CHAIN, "bc", "stack", "frozen", "frozen 3-3", "entry 1 .*frozen"),
        (CHAIN, "bc", "stack", "3 -2 3 f 3\n2 -1 2 f 2", "2 -1 2 f 2\n3 -2 3 f 3", "entry 1 "),
        (CHAIN, "bc", "stack", "kept", "kept 1-1", "kept variables"),
        (SUPER, "sup", "stack", " g 3", "", "entry 1 .*breaks `-2 3 0`"),
        (SUPER, "sup", "stack", " f 2 g 3", "", "entry 1 .*no set has all its guards true"),
        (SUPER, "sup", "stack", " g 3", " g 3 g 2", "entry 1 .*not external"),
        (SUPER, "sup", "out", "c ind 3 0\n", "", "tells a counter"),
        (IMPLIED, "at", "stack", "3 i", "3 r 1", "entry 1 .*frozen"),
        (SOFT, "sup", "out", "5 1 0", "6 1 0", "clause 2 of OUT"),
        (SOFT, "sup", "stack", "5 1 0", "6 1 0", "soft clauses"),
        (SOFT, "sup", "stack", "4 f 4", "4 r 4", "not sound"),
        (QBF, "sup", "stack", "1 2 f 1", "1 2 r 1", "not sound"),
        (SOFT, "sup", "stack", "4 f 4", "4 i", "not sound"),
        (QBF, "t", "out", "a 2", "e 2", "prefix"),
        (QBF, "t", "out", "e 1 0\na 2 0\ne 3 0\n", "", "kind of OUT"),
        (QBF, "sup", "stack", "1 2 f 1", "1 2 f 2", "universal"),
    ],
    ids=lambda value: value[:12],
)
def test_tampering(text, notion, file, old, new, message):
    Path("in").write_text(text)
    run("in", "-o", "out", "--stack", "stack", "--notion", notion)
    assert run("verify", "in", "out", "stack").returncode == 0
    assert old in Path(file).read_text(), Path(file).read_text()
    if file == "stack":
        rewrite_stack(file, lambda content: content.replace(old, new))
    else:
        Path(file).write_text(Path(file).read_text().replace(old, new))
    with pytest.raises(blockelim.InputError, match=message):
        formulas = map(blockelim.read_formula, ("in", "out"))
        verify(*(f._problem for f in formulas), read_stack_file("stack"), no_progress)
    assert run("verify", "in", "out", "stack").returncode == 1


def test_whatever_passes_is_sound():
    """Change a witness or the order at random: it is refused, or it still extends every model."""
    outcomes = []
    for seed in range(600):
        rng = random.Random(seed)
        clauses = dense_formula(rng)
        result = blockelim.eliminate(clauses, rng.choice(["sup", "all"]))
        if len(result.stack) < 2:
            continue
        blockelim.write_formula(result, "out")
        blockelim.save_stack(result.stack, "stack")

        def change(content, rng=rng):
            lines = content.splitlines()
            one, other = rng.sample(range(9, len(lines) - 1), 2)
            words = lines[one].split()
            if rng.random() < 0.5:
                lines[one], lines[other] = lines[other], lines[one]
            else:
                lines[one] = " ".join(words[:-1] + rng.choice([[], words[1:2], ["f", words[1]]]))
            return "\n".join([*lines, ""])

        rewrite_stack("stack", change)
        try:
            stack = blockelim.load_stack("stack")
            verify(
                result._reduction.original,
                blockelim.read_formula("out")._problem,
                stack._record,
                no_progress,
            )
        except blockelim.InputError:
            outcomes.append("refused")
            continue
        outcomes.append("passed")
        assert is_satisfiable(result.clauses) == is_satisfiable(clauses)
        for model in assignments(variables(clauses)):
            if satisfies(model, result.clauses):
                assert satisfies(frozenset(stack.extend(model)), clauses)
    assert min(outcomes.count("refused"), outcomes.count("passed")) > 30
