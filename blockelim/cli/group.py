"""The `blockelim` command: picks the subcommand, and turns a failure into one line."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module

import click

from blockelim import __version__
from blockelim.cli.command import COMMANDS, Command
from blockelim.cli.console import IS_COMPILED, say
from blockelim.cli.signals import Signalled
from blockelim.support.errors import InputError, printable

GROUP_OPTIONS = ("-h", "--help", "--version")
CONTEXT_SETTINGS = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
version_option = click.version_option(
    __version__, message=f"blockelim %(version)s ({'compiled' if IS_COMPILED else 'interpreted'})"
)


def load_command(name: str) -> Command:
    """Each is imported only when it runs, to keep small runs quick."""
    command: Command = import_module(f"blockelim.cli.{name}").command
    return command


class Commands(click.Group):
    """Loads a command on use, and takes `eliminate` for granted."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return load_command(cmd_name) if cmd_name in COMMANDS else None

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not ctx.resilient_parsing and asks_for_help(args):
            args = [*(word for word in args if word != "help"), "--help"]
        names_nothing = args[0] not in COMMANDS + GROUP_OPTIONS if args else True
        if names_nothing and (args or not ctx.resilient_parsing):
            refuse_mistyped_command(ctx, args)
            args = ["eliminate", *args]
        return super().parse_args(ctx, args)

    def shell_complete(
        self, ctx: click.Context, incomplete: str
    ) -> list["click.shell_completion.CompletionItem"]:
        """The first word may be a command, or already a file or option of `eliminate`."""
        from click.shell_completion import CompletionItem

        items = super().shell_complete(ctx, incomplete)
        if incomplete.startswith("-"):
            command = load_command("eliminate")
            return items + command.shell_complete(click.Context(command), incomplete)
        return items or [CompletionItem(incomplete, type="file")]

    def invoke(self, ctx: click.Context) -> None:
        try:
            with failure_in_one_line(ctx):
                super().invoke(ctx)
        except click.NoSuchOption as error:
            if load_command("simplify").has_option(error.option_name):
                message = f"{error.option_name} is an option of `blockelim simplify`"
                raise click.UsageError(message, error.ctx) from None
            raise


class AloneCommand(Command):
    """One that is a program of its own."""

    def invoke(self, ctx: click.Context) -> None:
        with failure_in_one_line(ctx):
            super().invoke(ctx)


@contextmanager
def failure_in_one_line(ctx: click.Context) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise Signalled(signal.SIGPIPE) from None
    except (InputError, OSError, MemoryError, ImportError) as error:
        say(f"error: {message_for(error)}")
        ctx.exit(1)


def message_for(error: Exception) -> str:
    if isinstance(error, OSError):
        place = f"{printable(str(error.filename))}: " if error.filename is not None else ""
        return f"{place}{error.strerror or error}"
    if isinstance(error, ImportError):  # a library that is loaded on use may not fit either
        return f"out of memory, or a broken install: {printable(str(error))}"
    return "out of memory" if isinstance(error, MemoryError) else str(error)


def asks_for_help(args: list[str]) -> bool:
    if args[:1] == ["help"]:
        return not os.path.exists("help")
    return args in ([], ["eliminate"], ["simplify"], ["solve"]) and os.isatty(0)


def refuse_mistyped_command(ctx: click.Context, args: list[str]) -> None:
    if args and args[0].isalpha() and not os.path.exists(args[0]) and not ctx.resilient_parsing:
        from difflib import get_close_matches

        if close := get_close_matches(args[0].lower(), COMMANDS, n=1, cutoff=0.75):
            ctx.fail(f"No such command or file {args[0]!r}. Did you mean {close[0]!r}?")


@click.group(
    cls=Commands,
    subcommand_metavar="[COMMAND] [ARGS]...",
    context_settings=CONTEXT_SETTINGS,
)
@version_option
def blockelim() -> None:
    """Shrink a formula before a solver runs, and map the solver's model back.

    \b
      blockelim simplify in.cnf -o out.cnf     also writes out.cnf.stack
      cadical out.cnf | blockelim extend out.cnf.stack
      blockelim solve --simplify in.cnf        all of that in one step
      blockelim-solve in.cnf                   solve with and without simplify at once
      blockelim in.cnf -o out.cnf              only remove super-blocked clauses

    With no command, `eliminate` runs: `blockelim eliminate --help` lists its options.
    """


def run(program: click.Command) -> None:
    try:
        program(prog_name=program.name)
    except SystemExit as end:
        # All files are closed by now, and tearing the interpreter down takes a tenth of a
        # short run. Messages are flushed as they are printed.
        if isinstance(end.code, int) and sys.gettrace() is None and sys.getprofile() is None:
            os._exit(end.code)
        raise
