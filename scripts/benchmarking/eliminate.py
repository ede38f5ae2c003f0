"""The tables of `scripts/benchmark` for `eliminate`, `extend` and `verify`."""

import csv
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarking.shapes import SHAPES, open_circuit
from benchmarking.side_by_side import SideBySide, clauses_in
from running.pages import table
from running.processes import BLOCKELIM, Command, measure

import blockelim

COPROCESSOR_BC = (
    "-config= -enabled_cp3 -no-cp3_limited -no-bve -no-bva -no-ee -no-unhide -no-dense -no-fm "
    "-no-xor -no-probe -no-subsimp -bce -bce-bce -bce-bin -no-bce-cle"
)
SIZES = (200_000, 2_000_000)
CIRCUIT_SIZES = (500_000, 1_000_000, 2_000_000)


def ours(bench: SideBySide, formula: Path, notion: str) -> Command:
    return [BLOCKELIM, formula, "-q", "--notion", notion, "-o", bench.file(notion)]


def coprocessor(bench: SideBySide, formula: Path) -> Command:
    files = f"-dimacs={bench.file('Coprocessor')}", f"-undo={bench.file('Coprocessor', 'u')}"
    return ["coprocessor", formula, *COPROCESSOR_BC.split(), *files]


def extend(bench: SideBySide) -> str:
    """`extend` does the same work for any assignment, so no solver is needed."""
    rows, reduced, model = [], bench.file("sup"), bench.file("model")
    for formula in bench.formulas("corpus/large/*"):
        measure(ours(bench, formula, "sup"), bench.file("first"))
        with open(reduced) as lines:
            variables = int(next(lines).split()[2])
        values = [str(v if v % 3 else -v) for v in range(1, variables + 1)]
        lines_of_ten = ("v " + " ".join(values[i : i + 10]) for i in range(0, variables, 10))
        model.write_text("\n".join(["s SATISFIABLE", *lines_of_ten, "v 0\n"]))
        commands: dict[str, Command] = {
            "extend": [BLOCKELIM, "extend", f"{reduced}.stack", model],
            "verify": [BLOCKELIM, "verify", formula, reduced, f"{reduced}.stack"],
        }
        for name, (seconds, peak) in bench.compare(commands).items():
            rows.append([formula.stem, f"`{name}`", f"{seconds:.2f}", f"{peak:.0f}"])
    return table(["file", "command", "seconds", "peak MB"], rows)


def joined_clauses(paths: list[Path]) -> Iterator[list[int]]:
    """The clauses of all the files, each over variables of its own."""
    shift = 0
    for formula in map(blockelim.read_formula, paths):
        yield from ([n + shift if n > 0 else n - shift for n in clause] for clause in formula)
        shift += formula.variable_count


def against_coprocessor(bench: SideBySide) -> str:
    rows = []
    joined = bench.generated("joined", joined_clauses(bench.formulas("corpus/sat/*")))
    for formula in [*bench.formulas("corpus/large/*"), joined]:
        notions = ("bc", "sup") if formula is joined else ("bc", "sup", "all")
        commands = {notion: ours(bench, formula, notion) for notion in notions}
        results = bench.compare(commands | {"Coprocessor": coprocessor(bench, formula)})
        left = {name: clauses_in(bench.file(name)) for name in results}
        if left["Coprocessor"] != left["bc"] and formula is not joined:  # that one has units
            sys.exit(f"{formula.name}: Coprocessor and blockelim disagree: {left}")
        base_seconds, base_peak = results["Coprocessor"]
        for name, (seconds, peak) in results.items():
            speed = f"{seconds:.2f}", f"{base_seconds / seconds:.2f}"
            memory = f"{peak:.0f}", f"{100 * peak / base_peak:.0f} %"
            rows.append(
                [formula.stem.removeprefix("generated-"), name, left[name], *speed, *memory]
            )
    head = ["seconds", "speed / Coprocessor", "peak MB", "memory / Coprocessor"]
    return table(["file", "run", "clauses left", *head], rows)


def circuits(bench: SideBySide) -> str:
    rows = []
    for size in CIRCUIT_SIZES:
        formula = bench.generated("circuit", open_circuit(size))
        commands = {"bc": ours(bench, formula, "bc"), "Coprocessor": coprocessor(bench, formula)}
        (own, _), (theirs, _) = bench.compare(commands).values()
        rows.append([size, f"{own:.2f}", f"{theirs:.2f}", f"{theirs / own:.1f}"])
    return table(["clauses", "bc, seconds", "Coprocessor, seconds", "speed / Coprocessor"], rows)


def sup_against_bc(bench: SideBySide) -> str:
    rows = []
    for formula in bench.formulas("corpus/*/*"):
        times = bench.compare({notion: ours(bench, formula, notion) for notion in ("bc", "sup")})
        rows.append((times["sup"][0] / times["bc"][0], times["sup"][0], formula.name))
    rows.sort(reverse=True)
    shown = [*rows[:3], (*rows[len(rows) // 2][:2], "the median file")]
    return table(
        ["file", "sup, seconds", "sup / bc"],
        [[name, f"{seconds:.2f}", f"{ratio:.2f}"] for ratio, seconds, name in shown],
    )


def against_qratpre(bench: SideBySide) -> str:
    """On the files for which the corpus has its result: it takes too long on the others."""
    with open(bench.sources / "corpus" / "expected.tsv") as file:
        names = [r["file"] for r in csv.DictReader(file, delimiter="\t") if r["qratpre"] != "-"]
    totals = {"all": [0.0, 0.0], "QRATPre+": [0.0, 0.0]}
    for formula in (bench.formulas(f"corpus/{name}")[0] for name in names):
        # QRATPre+ wants every variable quantified, and no comments.
        header, _, matrix = re.sub(r"(?m)^c.*\n", "", formula.read_text()).lstrip().partition("\n")
        block = " ".join(map(str, range(1, int(header.split()[2]) + 1)))
        bench.file("input").write_text(f"{header}\ne {block} 0\n{matrix}")
        peer = ["qratpre+", "--print-formula", "--no-ble", "--no-qratu", str(bench.file("input"))]
        times = bench.compare({"all": ours(bench, formula, "all"), "QRATPre+": peer})
        for name, suffix in (("all", "out"), ("QRATPre+", "stdout")):
            totals[name][0] += clauses_in(bench.file(name, suffix))
            totals[name][1] += times[name][0]
    rows = [
        [name, int(left), f"{seconds:.1f}", f"{seconds / totals['QRATPre+'][1]:.3f}"]
        for name, (left, seconds) in totals.items()
    ]
    return table(["run", "clauses left", "seconds", "time / QRATPre+"], rows)


def shapes(bench: SideBySide) -> str:
    rows = []
    for name, shape in SHAPES.items():
        commands: dict[str, Command] = {}
        for size in SIZES:
            formula, output = bench.generated(size, shape(size)), bench.file(str(size))
            commands[str(size)] = [BLOCKELIM, formula, "-o", output, "--report", "-"]
        (seconds, peak), (more_seconds, more_peak) = bench.compare(commands).values()
        report = json.loads(bench.file(str(SIZES[1]), "stdout").read_text())
        ratios = f"{more_seconds / seconds:.1f}", f"{more_peak / peak:.1f}"
        counts = report["clauses_out"], report["undecided"]
        rows.append([name, f"{more_seconds:.2f}", *ratios, *counts])
    head = ["shape", "seconds", "time ratio", "memory ratio", "clauses left", "undecided"]
    return table(head, rows)
