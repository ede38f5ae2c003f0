"""A declared command as one of click."""

from typing import Any

import click

from blockelim.cli.parsing.declarations import FILE, AtLeast, Choice, Command, Parameter, Text
from blockelim.support.errors import InputError

CONTEXT_SETTINGS: dict[str, Any] = {"help_option_names": ["-h", "--help"], "max_content_width": 100}


class WholeNumber(click.IntRange):
    name = "whole number"


class Seconds(click.FloatRange):
    name = "number of seconds"


class Translated(click.Command):
    def __init__(self, command: Command) -> None:
        super().__init__(
            command.name,
            CONTEXT_SETTINGS,
            params=[parameter_of(parameter) for parameter in command.parameters],
            help=command.function.__doc__,
            short_help=command.short_help,
        )
        self.declared = command

    def invoke(self, ctx: click.Context) -> None:
        """Click only parses. Its caller runs the command."""
        ctx.obj.append((self.declared, ctx.params))

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        headings = self.declared.headings
        options = (param for param in self.get_params(ctx) if isinstance(param, click.Option))
        rest = {option.opts[-1]: option.get_help_record(ctx) for option in options}
        for heading, names in [*headings.items(), ("Messages" if headings else "Options", "")]:
            records = [rest.pop(name, None) for name in names.split() or list(rest)]
            with formatter.section(heading):
                formatter.write_dl(list(filter(None, records)))

    def refuse(self, message: str) -> None:
        """Show a mistake that the command itself has found, as click shows its own."""
        context = click.Context(self, info_name=f"blockelim {self.name}", **CONTEXT_SETTINGS)
        click.UsageError(message, context).show()


def parameter_of(parameter: Parameter) -> click.Parameter:
    def checked(_: click.Context, __: click.Parameter, value: object) -> object:
        try:
            return parameter.check(value)
        except InputError as error:
            raise click.BadParameter(str(error)) from None

    role = click.Option if parameter.flags else click.Argument
    names = [*parameter.flags, parameter.name]
    return role(names, type=type_of(parameter.type), callback=checked, **parameter.settings)


def type_of(declared: Text) -> Any:
    if isinstance(declared, Choice):
        return click.Choice(declared.choices, case_sensitive=False)
    if isinstance(declared, AtLeast):
        return (WholeNumber if declared.number is int else Seconds)(min=declared.least)
    # Files are opened by the commands, which report a missing one as an I/O error.
    return click.Path(allow_dash=True, readable=False) if declared is FILE else None
