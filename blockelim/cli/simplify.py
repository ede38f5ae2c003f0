"""`blockelim simplify`."""

from typing import Any

import click

from blockelim.cli.console import Console
from blockelim.cli.files import refuse_clashes
from blockelim.cli.options import (
    FILE,
    elimination_options,
    kind_option,
    quiet_option,
    relaxed_option,
    without_option,
)
from blockelim.cli.outputs import Outputs, output_options
from blockelim.cli.settings import Settings
from blockelim.store.problem import KindName
from blockelim.support.errors import counted


@click.command("simplify", short_help="Shrink a formula with all techniques, for a solver.")
@click.argument("source", metavar="[IN]", type=FILE, default="-")
@output_options
@click.option("--renumber", is_flag=True, help="Number the variables of OUT densely.")
@without_option
@elimination_options
@kind_option
@relaxed_option
@quiet_option
def command(
    source: str,
    output: str,
    stack: str | None,
    no_stack: bool,
    proof: str | None,
    report_path: str | None,
    keep_comments: bool,
    renumber: bool,
    without: list[str],
    kind: KindName | None,
    relaxed: bool,
    quiet: bool,
    **options: Any,
) -> None:
    """Simplify IN, a CNF, WCNF or QDIMACS file.

    Units, equivalent literals, subsumption, probing, vivification and variable elimination
    take turns with the removal of super-blocked clauses. Files and pipes work as for
    `eliminate`, and `blockelim extend` turns a model of OUT into one of IN.
    """
    outputs = Outputs(output, stack, no_stack, proof, report_path)
    settings = Settings(**options)
    refuse_clashes([("the input", source), *settings.inputs()], outputs.named_paths())
    with Console(quiet) as console, outputs.opened():
        formula = settings.read(source, kind, relaxed, console, keep_comments)
        write_proof = outputs.proof.write if outputs.proof else None
        reduction = settings.simplify(formula, console, without, renumber, write_proof)
        outputs.finish(reduction, source, options["k"], console)
        if dropped := len(formula.comments) - len(reduction.reduced.comments):
            console.note(f"dropped {counted(dropped, 'comment')} whose numbers no longer hold")
        if renumber and outputs.proof:
            console.note("the proof is in the numbers of IN, and a solver's proof for OUT is not")
