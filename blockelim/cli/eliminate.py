"""`blockelim eliminate`."""

import os
from contextlib import ExitStack
from typing import Any

import click

from blockelim import InputError, Result
from blockelim.cli.console import Console
from blockelim.cli.files import refuse_clashes
from blockelim.cli.options import (
    FILE,
    Settings,
    elimination_options,
    kind_option,
    quiet_option,
    relaxed_option,
)
from blockelim.cli.summary import print_summary, report
from blockelim.core.errors import printable
from blockelim.core.formula import Kind
from blockelim.formats.destinations import Destination, commit_together, is_stream
from blockelim.formats.formula_writer import write_deletions, write_reduced
from blockelim.formats.stack_file import write_stack


@click.command("eliminate", short_help="Remove redundant clauses (the default command).")
@click.argument("source", metavar="[IN]", type=FILE, default="-")
@click.option("-o", "--output", metavar="OUT", type=FILE, default="-", help="The reduced formula.")
@elimination_options
@click.option("--stack", metavar="FILE", type=FILE, help="For `extend`.  [default: OUT.stack]")
@click.option("--no-stack", is_flag=True, help="Write no stack.")
@click.option("--proof", metavar="FILE", type=FILE, help="Write the removals as DRAT deletions.")
@click.option("--report", "report_path", metavar="FILE", type=FILE, help="Write figures as JSON.")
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
    kind: Kind | None,
    relaxed: bool,
    quiet: bool,
    **options: Any,
) -> None:
    """Remove the redundant clauses of IN, a CNF, WCNF or QDIMACS file.

    IN and OUT default to standard input and output. Compressed input is recognised,
    and OUT is compressed if it ends in .gz, .bz2, .xz or .lzma. The stack holds what
    `blockelim extend` needs to turn a model of OUT into one of IN.
    """
    if stack is not None and no_stack:
        raise click.UsageError("--stack and --no-stack exclude each other")
    settings = Settings(**options)
    default_stack = None if is_stream(output) else f"{output}.stack"
    if stack is None and not no_stack:
        stack = default_stack
    paths = {"the formula": output, "the stack": stack, "the proof": proof}
    paths["the report"] = report_path
    refuse_clashes([("the input", source), *settings.inputs()], list(paths.items()))
    with Console(quiet) as console, ExitStack() as opened:
        files = {
            role: opened.enter_context(Destination(path))
            for role, path in paths.items()
            if path is not None
        }
        formula = settings.read(source, kind, relaxed, console)
        if proof is not None and formula.kind != "cnf":
            raise InputError(f"--proof writes DRAT, which has no meaning for a {formula.kind} file")
        result = settings.eliminate(formula, console)
        console.close_bar()
        write_results(result, files, console)
        if report_file := files.get("the report"):
            report_file.write(report(result, source, options["k"], console.seconds()))
            report_file.close()
        commit_together(files.pop("the formula"), list(files.values()))
        print_summary(result, console)
        if stack is None and not no_stack:
            console.note("no stack was written; to extend a model later, add --stack FILE")
        warn_of_old_stack(default_stack, stack, console)


def write_results(result: Result, files: dict[str, Destination], console: Console) -> None:
    """A solver downstream may answer at once, so the formula comes last."""
    formula = files["the formula"]
    for role in ("the stack", "the proof"):
        if file := files.get(role):
            if role == "the stack":
                write_stack(result.stack, file.write)
            else:
                write_deletions(result, file.write)
            file.close()
            if formula.in_place:
                file.commit()
    # A stream may lead to the very terminal that would show the bar.
    write_reduced(result, formula.write if formula.in_place else console.with_bar(formula.write))
    formula.close()


def warn_of_old_stack(default_stack: str | None, stack: str | None, console: Console) -> None:
    if default_stack is None or not os.path.exists(default_stack):
        return
    if stack is None or os.path.realpath(stack) != os.path.realpath(default_stack):
        console.warn(
            f"{printable(default_stack)} is from an earlier run, "
            "and may not fit the new formula; remove it"
        )
