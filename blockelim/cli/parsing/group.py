"""The `blockelim` command as click sees it: picks the subcommand, and hints at slips."""

import os

import click

from blockelim import __version__
from blockelim.cli.console import IS_COMPILED
from blockelim.cli.parsing.declarations import Call
from blockelim.cli.parsing.plain import COMMANDS, asks_for_help, load_command
from blockelim.cli.parsing.translation import CONTEXT_SETTINGS, Translated

GROUP_OPTIONS = ("-h", "--help", "--version")


class Commands(click.Group):
    """Loads a command on use, and takes `eliminate` for granted."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return Translated(load_command(cmd_name)) if cmd_name in COMMANDS else None

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not ctx.resilient_parsing and asks_for_help(args):
            args = [*(word for word in args if word != "help"), "--help"]
        names_nothing = args[0] not in COMMANDS + GROUP_OPTIONS if args else True
        if names_nothing and (args or not ctx.resilient_parsing):
            refuse_mistyped_command(ctx, args)
            args = ["eliminate", *args]
        ctx.meta["words"] = tuple(args)
        return super().parse_args(ctx, args)

    def shell_complete(
        self, ctx: click.Context, incomplete: str
    ) -> list["click.shell_completion.CompletionItem"]:
        """The first word may be a command, or already a file or option of `eliminate`."""
        from click.shell_completion import CompletionItem

        items = super().shell_complete(ctx, incomplete)
        if incomplete.startswith("-"):
            command = Translated(load_command("eliminate"))
            return items + command.shell_complete(click.Context(command), incomplete)
        return items or [CompletionItem(incomplete, type="file")]

    def invoke(self, ctx: click.Context) -> None:
        try:
            super().invoke(ctx)
        except click.NoSuchOption as error:
            if any(error.option_name in each.flags for each in load_command("simplify").parameters):
                message = f"{error.option_name} is an option of `blockelim simplify`"
                raise click.UsageError(message, error.ctx) from None
            raise
        except click.UsageError as error:
            if "unexpected extra argument" not in error.message:
                raise
            hint = hint_for_extra_argument(*ctx.meta["words"])
            raise click.UsageError(error.message + hint, error.ctx) from None


def hint_for_extra_argument(command: str, *words: str) -> str:
    if misplaced := [word for word in words if word in COMMANDS]:
        return f". The command goes first, as in `blockelim {misplaced[0]} ...`"
    is_meant_as_output = command in ("eliminate", "simplify", "join", "solve")
    return ". The output is named with -o" if is_meant_as_output else ""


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
@click.version_option(
    __version__, message=f"blockelim %(version)s ({'compiled' if IS_COMPILED else 'interpreted'})"
)
def blockelim() -> None:
    """Shrink a formula before a solver runs, and map the solver's model back.

    \b
      blockelim simplify in.cnf -o out.cnf     also writes out.cnf.stack
      cadical out.cnf | blockelim extend out.cnf.stack
      blockelim solve --simplify in.cnf        all of that in one step
      blockelim in.cnf -o out.cnf              only remove super-blocked clauses

    With no command, `eliminate` runs: `blockelim eliminate --help` lists its options.
    """


def parse_any_line(words: list[str]) -> Call:
    """Exits after help, completion or a mistake."""
    calls: list[Call] = []
    try:
        blockelim.main(words, prog_name="blockelim", obj=calls)
    except SystemExit:
        if not calls:
            raise
    return calls[0]
