"""`blockelim extend`."""

import click

from blockelim.cli.console import Console
from blockelim.cli.files import refuse_clashes
from blockelim.cli.options import FILE, kind_option, quiet_option, relaxed_option
from blockelim.formats.answers.answer_text import AnswerText
from blockelim.formats.answers.reader import read_answer
from blockelim.formats.answers.writer import write_answer
from blockelim.formats.stack.stack_file import read_stack_file
from blockelim.formats.streams.destinations import writing
from blockelim.formats.streams.sources import input_name, reading
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.answer import EXIT_STATUS
from blockelim.store.problem import KindName
from blockelim.support.errors import InputError, counted


@click.command("extend", short_help="Turn a solver's answer into one for the original formula.")
@click.argument("stack_path", metavar="STACK", type=FILE)
@click.argument("answer_path", metavar="[ANSWER]", type=FILE, default="-")
@click.option("--check", metavar="ORIGINAL", type=FILE, help="Test the model against this formula.")
@click.option("-o", "--output", metavar="FILE", type=FILE, default="-", help="The new answer.")
@kind_option
@relaxed_option
@quiet_option
def command(
    stack_path: str,
    answer_path: str,
    check: str | None,
    output: str,
    kind: KindName | None,
    relaxed: bool,
    quiet: bool,
) -> None:
    """Read a solver's ANSWER for the reduced formula, and print the one for the original.

    ANSWER defaults to standard input. The exit status is 10 for satisfiable, 20 for
    unsatisfiable, 30 for a MaxSAT optimum and 0 for unknown.
    """
    inputs = [("the stack", stack_path), ("the answer", answer_path), ("the original", check)]
    refuse_clashes(inputs, [("the new answer", output)])
    with Console(quiet) as console, writing(output) as destination:
        console.announce_terminal(answer_path, "the answer")
        # In a pipeline, the stack is only sure to be there once the solver has answered.
        with reading(answer_path) as blocks:
            text = AnswerText(blocks)
        stack = read_stack_file(stack_path)
        original = None if check is None else console.read(check, kind, relaxed)
        try:
            answer = read_answer(text, stack, original)
            KINDS[stack.kind].extend(answer, stack)
        except InputError as error:
            raise InputError(f"{input_name(answer_path)}: {error}") from None
        console.warn(*answer.warnings)
        if check is not None and original is not None:
            KINDS[stack.kind].check(answer, stack, original)
            if len(original) != stack.clause_count:
                console.warn(
                    f"{input_name(check)} has {counted(len(original), 'clause')}, but the stack "
                    f"is for a formula with {stack.clause_count}: is it the original?"
                )
            console.note("the model is checked" if answer.model else "there is no model to check")
        elif answer.unassigned:
            console.warn(
                f"the model is partial: {counted(answer.unassigned, 'variable')} of the reduced "
                "formula had no value and counted as false; --check tests the result"
            )
        write_answer(answer, stack, destination.write)
    click.get_current_context().exit(EXIT_STATUS[answer.status])
