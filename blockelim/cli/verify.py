"""`blockelim verify`."""

import click

from blockelim.cli.console import Console
from blockelim.cli.files import refuse_clashes
from blockelim.cli.options import FILE, kind_option, quiet_option, relaxed_option
from blockelim.formats.stack.stack_file import read_stack_file
from blockelim.store.problem import KindName
from blockelim.support.errors import counted
from blockelim.verification import verify


@click.command("verify", short_help="Check a reduced formula and its stack independently.")
@click.argument("source", metavar="IN", type=FILE)
@click.argument("output", metavar="OUT", type=FILE)
@click.argument("stack_path", metavar="STACK", type=FILE)
@kind_option
@relaxed_option
@quiet_option
def command(
    source: str, output: str, stack_path: str, kind: KindName | None, relaxed: bool, quiet: bool
) -> None:
    """Check that OUT and STACK together are exactly IN, and that each removal was sound.

    The exit status is 0 if so. Otherwise it is 1, and the first entry or clause that
    fails is named.
    """
    refuse_clashes([("IN", source), ("OUT", output), ("STACK", stack_path)], [])
    with Console(quiet) as console:
        original = console.read(source, kind, relaxed)
        reduced = console.read(output, kind, relaxed=False)
        stack = read_stack_file(stack_path)
        verify(original, reduced, stack, console.progress)
        console.note(
            f"verified: {counted(len(reduced), 'clause')} kept and {len(stack)} soundly removed, "
            f"{console.seconds():.2f} s"
        )
        if original.counting.is_marked and not stack.follows_projection:
            console.warn("the projection of IN was ignored, so OUT has another model count")
