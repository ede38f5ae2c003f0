"""`blockelim join`."""

from collections.abc import Iterator
from contextlib import closing

import click

from blockelim.cli.command import Command
from blockelim.cli.console import Console
from blockelim.cli.options import FILE, quiet_option
from blockelim.formats.proofs.joining import Proof, join
from blockelim.formats.stack.stack_file import read_stack_file
from blockelim.formats.streams.clashes import refuse_clashes
from blockelim.formats.streams.compression import with_head
from blockelim.formats.streams.destinations import writing
from blockelim.formats.streams.sources import STANDARD_STREAM, content_of, errors_named
from blockelim.support.errors import counted


@click.command(
    "join", cls=Command, short_help="Join a run's proof and a solver's into one for the original."
)
@click.argument("stack_path", metavar="STACK", type=FILE)
@click.argument("first_path", metavar="PROOF", type=FILE)
@click.argument("solver_path", metavar="[SOLVER_PROOF]", type=FILE, required=False)
@click.option("-o", "--output", metavar="WHOLE", type=FILE, default="-", help="The joined proof.")
@click.option("--relaxed", is_flag=True, help="Accept a proof that lacks the empty clause.")
@quiet_option
def command(
    stack_path: str,
    first_path: str,
    solver_path: str | None,
    output: str,
    relaxed: bool,
    quiet: bool,
) -> None:
    """Join the PROOF that --proof wrote and a solver's DRAT proof for OUT into a proof for IN.

    SOLVER_PROOF may be text or binary DRAT, or text FRAT, and compressed. It defaults to standard
    input, and is not needed if PROOF already ends in the empty clause. WHOLE is text. If PROOF is
    DSR, so is WHOLE, and dsr-trim checks it.

    \b
      blockelim simplify in.cnf -o out.cnf --proof first.drat
      kissat out.cnf second.drat
      blockelim join out.cnf.stack first.drat second.drat -o whole.drat
      drat-trim in.cnf whole.drat
    """
    inputs = [("the stack", stack_path), ("the proof", first_path)]
    refuse_clashes([*inputs, ("the solver's proof", solver_path)], [("the joined proof", output)])
    second_path = STANDARD_STREAM if solver_path is None else solver_path
    with (
        Console(quiet) as console,
        writing(output) as destination,
        closing(content_of(first_path, console.progress)) as first_blocks,
        closing(content_of(second_path, console.progress)) as unread,
    ):
        blocks = announced(unread, second_path, console)
        if solver_path is not None:
            # In a pipeline, the other files are only sure to be there once the solver writes.
            with errors_named(solver_path):
                _, blocks = with_head(blocks)
        first, second = Proof(first_path, first_blocks), Proof(second_path, blocks)
        ours, theirs = join(read_stack_file(stack_path), first, second, destination.write, relaxed)
    rest = f"and {theirs} of the solver"
    if theirs is None:
        rest = "which refute the formula, so no proof of a solver is needed"
    console.note(f"wrote {counted(ours, 'step')} of blockelim, {rest}")


def announced(blocks: Iterator[bytes], path: str, console: Console) -> Iterator[bytes]:
    """A terminal is asked for the proof only once it is read."""
    console.announce_terminal(path, "the solver's proof")
    yield from blocks
