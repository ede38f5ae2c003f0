"""`blockelim solve`, and `blockelim-solve`, which is its race with nothing to choose."""

import math
import shlex
import shutil
from contextlib import ExitStack, nullcontext
from functools import partial
from typing import Any

import click

from blockelim.cli.command import Command
from blockelim.cli.console import Console
from blockelim.cli.group import CONTEXT_SETTINGS, AloneCommand, message_for, version_option
from blockelim.cli.options import (
    FILE,
    Seconds,
    elimination_options,
    kind_option,
    level_option,
    quiet_option,
    relaxed_option,
    report_option,
    without_option,
)
from blockelim.cli.settings import Settings
from blockelim.cli.summary import print_summary, report
from blockelim.elimination.options import Options
from blockelim.formats.streams.clashes import refuse_clashes
from blockelim.formats.streams.destinations import writing
from blockelim.reconstruction.answer import EXIT_STATUS
from blockelim.reconstruction.reduction import Reduction
from blockelim.solving.choice import Choice, Outcome
from blockelim.solving.race import Race, unchanged
from blockelim.solving.workers import Worker
from blockelim.store.problem import KindName, Problem
from blockelim.support.errors import InputError, printable, quoted
from blockelim.support.progress import no_progress


@click.command("solve", cls=Command, short_help="Reduce, solve, extend and check in one step.")
@click.argument("source", metavar="[IN]", type=FILE, default="-")
@click.option("-o", "--output", metavar="FILE", type=FILE, default="-", help="The answer.")
@click.option("--simplify", is_flag=True, help="Run `simplify` first, and not just `eliminate`.")
@click.option("--race", is_flag=True, help="Solve with and without `simplify` at the same time.")
@without_option
@level_option
@elimination_options
@click.option("--solver", metavar="NAME", help="One of PySAT's solvers.  [default: cadical195]")
@click.option(
    "--command",
    "command_line",
    metavar="COMMAND",
    help="An external solver. It reads standard input, or the file put in place of {}.",
)
@report_option
@kind_option
@relaxed_option
@quiet_option
def command(
    source: str,
    output: str,
    simplify: bool,
    race: bool,
    without: list[str],
    solver: str | None,
    command_line: str | None,
    report_path: str | None,
    kind: KindName | None,
    relaxed: bool,
    quiet: bool,
    **options: Any,
) -> int:
    """Solve IN after `eliminate` or `simplify`, and print the answer.

    A model is checked against IN; the solver is trusted for any other answer. A WCNF file
    goes to PySAT's RC2, and a QDIMACS file needs --command. The exit status
    is 10 for satisfiable, 20 for unsatisfiable, 30 for a MaxSAT optimum and 0 for unknown.
    """
    if solver is not None and command_line is not None:
        raise click.UsageError("--solver and --command exclude each other")
    if (without or options["level"]) and not (simplify or race):
        raise click.UsageError(f"{'--without' if without else '--level'} needs --simplify")
    settings = Settings(**options)
    words = None if command_line is None else words_of(command_line)
    choice = Choice(words, None if solver is None else pysat_name(solver), simplify or race)
    outputs = [("the answer", output), ("the report", report_path)]
    refuse_clashes([("the input", source), *settings.inputs()], outputs)
    with (
        ExitStack() as workers,
        Console(quiet) as console,
        nullcontext() if report_path is None else writing(report_path) as report_file,
        writing(output) as destination,
    ):
        formula = settings.read(source, kind, relaxed, console)
        choice.require_fit(formula)
        if race:
            chosen = settings.options_for(formula, console)
            outcome = raced(formula, choice, chosen, without, console, workers)
        else:
            if simplify:
                reduction = settings.simplify(formula, console, without)
            else:
                reduction = settings.eliminate(formula, console)
            print_summary(reduction, console)
            outcome = solved(reduction, choice, console, workers)
        console.warn(*outcome.warnings)
        destination.write(outcome.text)
        if report_file:
            figures = unchanged(formula)
            figures.stats = outcome.stats
            report_file.write(report(figures, source, options["k"], console.seconds()))
    return EXIT_STATUS[outcome.status]


@click.command("blockelim-solve", cls=AloneCommand, context_settings=CONTEXT_SETTINGS)
@click.argument("source", metavar="[IN]", type=FILE, default="-")
@click.option(
    "-t",
    "--time",
    "seconds",
    type=Seconds(min=0),
    metavar="SECONDS",
    help="Answer `s UNKNOWN` after this time.",
)
@quiet_option
@version_option
def stand_in(source: str, seconds: float | None, quiet: bool) -> int:
    """Solve a CNF or WCNF file, as a SAT solver would: `blockelim solve --race`, for tools.

    The exit status is 10 for satisfiable, 20 for unsatisfiable and 30 for a MaxSAT optimum.
    """
    with ExitStack() as workers, Console(quiet) as console, writing("-") as destination:
        formula = console.read(source, None, False)
        (choice := Choice()).require_fit(formula)
        deadline = console.started + (math.inf if seconds is None else seconds)
        console.quiet = True  # tools may show its standard error, or read it with the answer
        outcome = raced(formula, choice, Options(), [], console, workers, deadline)
        destination.write(outcome.text)
    return EXIT_STATUS[outcome.status]


def solved(reduction: Reduction, choice: Choice, console: Console, workers: ExitStack) -> Outcome:
    name = choice.name_for(reduction.original)
    console.note(f"solving with {printable(name)}")
    if choice.words:
        return choice.outcome(reduction)
    worker = Worker(f"the solver {quoted(name)}", partial(choice.outcome, reduction), workers)
    return worker.result()


def raced(
    formula: Problem,
    choice: Choice,
    options: Options,
    without: list[str],
    console: Console,
    workers: ExitStack,
    deadline: float = math.inf,
) -> Outcome:
    def simplify(level: int) -> Reduction:
        from blockelim.simplification.run import simplify_problem

        options.level, options.follow_projection = level, False  # one model is all that is asked
        return simplify_problem(formula, options, no_progress, without)

    console.close_bar()
    race = Race(formula, choice, options.level, simplify)
    outcome = race.run(workers, deadline)
    console.warn(*dict.fromkeys(map(message_for, race.failures)))
    if race.winner:
        console.note(f"{race.winner} was first, {console.seconds():.2f} s")
    return outcome


def words_of(command_line: str) -> list[str]:
    try:
        words = shlex.split(command_line)
    except ValueError as error:
        raise click.BadParameter(str(error).lower(), param_hint="--command") from None
    if not words:
        raise click.BadParameter("it is empty", param_hint="--command")
    if shutil.which(words[0]) is None:
        raise InputError(f"the solver {quoted(words[0])} was not found, or is not executable")
    return words


def pysat_name(choice: str) -> str:
    from blockelim.solving.backends import solver_name

    try:
        return solver_name(choice)
    except InputError as error:
        raise click.BadParameter(str(error), param_hint="--solver") from None
