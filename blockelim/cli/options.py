"""The options that several commands share."""

import re
from collections.abc import Callable
from typing import Any, TypeVar, get_args

import click

from blockelim.cli.console import Console
from blockelim.elimination.loop import eliminate_problem
from blockelim.elimination.options import Options
from blockelim.formats.streams.sources import input_name, reading
from blockelim.notions.table import NOTIONS
from blockelim.reconstruction.reduction import Reduction
from blockelim.store.problem import KindName, Problem
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.errors import InputError, quoted

Command = TypeVar("Command", bound=Callable[..., None])

# Files are opened by the commands, which report a missing one as an I/O error.
FILE = click.Path(allow_dash=True, readable=False)
RANGES = r"[-0-9,.\s]*"
COMMENT = r"(?:#|\bc\b)[^\r\n]*"
PROJECTION_START = r"(?i)\bc[ \t]+(?:ind|p[ \t]+show)(?=[ \t]+[0-9])"


class WholeNumber(click.IntRange):
    name = "whole number"


class Seconds(click.FloatRange):
    name = "number of seconds"


def notion_names(_: click.Context, __: click.Parameter, incomplete: str) -> list[str]:
    earlier, comma, last = incomplete.rpartition(",")
    return [earlier + comma + name for name in [*NOTIONS, "all"] if name.startswith(last)]


k_option = click.option(
    "-k", type=WholeNumber(min=1), metavar="K", help="Largest blocking set for set and sup."
)
effort_option = click.option(
    "--effort",
    type=WholeNumber(min=0),
    metavar="N",
    help="Steps that the check of one clause may take.  [default: automatic]",
)
kind_option = click.option(
    "--kind",
    type=click.Choice(get_args(KindName), case_sensitive=False),
    help="The kind of formula.  [default: by its content]",
)
relaxed_option = click.option(
    "--relaxed", is_flag=True, help="Accept a formula with fewer clauses than it declares."
)
quiet_option = click.option("-q", "--quiet", is_flag=True, help="Print only warnings and errors.")


def elimination_options(command: Command) -> Command:
    """Adds what `Settings` takes."""
    options = [
        click.option(
            "--notion",
            default="sup",
            metavar="LIST",
            shell_complete=notion_names,
            help="What to remove; several with commas. Local: t, bc (or rt), set, sup. Non-local: "
            "s, rs, at (or as), abc, rat (or ras) and all; these also remove implied clauses, "
            "which can slow a solver down.  [default: sup]",
        ),
        k_option,
        click.option(
            "--freeze",
            type=FILE,
            multiple=True,
            metavar="VARS",
            help="Never flip these variables: a list like 1,4,10-20, or a file that holds one.",
        ),
        click.option(
            "--ignore-projection",
            is_flag=True,
            help="Treat `c ind`, `c p show` and other lines for counters as plain comments.",
        ),
        effort_option,
        click.option(
            "--time-limit",
            type=Seconds(min=0),
            metavar="SECONDS",
            help="Stop eliminating after this time, with a valid result.",
        ),
    ]
    for option in reversed(options):
        command = option(command)
    return command


class Settings:
    """The elimination options of a command line, checked before any formula is read."""

    def __init__(self, freeze: tuple[str, ...], **options: Any) -> None:
        try:
            Options(**options)
        except InputError as error:
            raise click.UsageError(str(error)) from None
        self.options = options
        self.files = [value for value in freeze if value == "-" or not re.fullmatch(RANGES, value)]
        self.frozen: list[range] = []
        for value in freeze:
            if value not in self.files:
                try:
                    self.frozen += ranges_in(value)
                except InputError as error:
                    raise click.BadParameter(str(error), param_hint="--freeze") from None

    def inputs(self) -> list[tuple[str, str | None]]:
        return [("the list of frozen variables", path) for path in self.files]

    def read(self, path: str, kind: KindName | None, relaxed: bool, console: Console) -> Problem:
        """Read the files of frozen variables, and then the formula."""
        for file in self.files:
            with reading(file) as blocks:
                text = b"".join(blocks).decode(errors="replace")
                ranges = ranges_in(re.sub(COMMENT, "", re.sub(PROJECTION_START, "", text)))
            if not any(ranges):
                console.warn(f"{input_name(file)} names no variable to freeze")
            self.frozen += ranges
        return console.read(path, kind, relaxed)

    def eliminate(self, formula: Problem, console: Console) -> Reduction:
        firsts = (names[0] for names in self.frozen if names)
        if beyond := [name for name in firsts if name > formula.variable_count]:
            console.warn(f"--freeze names variable {beyond[0]}, which the formula does not have")
        options = dict(self.options)
        if options["time_limit"] is not None:
            options["time_limit"] = max(0, options["time_limit"] - console.seconds())
        return eliminate_problem(formula, Options(frozen=self.frozen, **options), console.progress)


def ranges_in(text: str) -> list[range]:
    """Numbers and ranges, between commas or blanks. A 0, as DIMACS ends lists, is skipped."""
    ranges = []
    for word in re.sub(r"\s+(-|\.\.)\s+", "-", text).replace(",", " ").split():
        match = re.fullmatch(r"([0-9]{1,10})(?:(?:-|\.\.)([0-9]{1,10}))?", word)
        first, last = (int(match[1]), int(match[2] or match[1])) if match else (1, 0)
        if word != "0" and not 0 < first <= last <= MAX_VARIABLE:
            raise InputError(f"{quoted(word)} is not a variable or a range like 10-20")
        ranges.append(range(max(first, 1), last + 1))
    return ranges
