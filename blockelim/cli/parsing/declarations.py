"""What a command takes, in click's terms but without click."""

from collections.abc import Callable
from typing import Any

Decorator = Callable[[Any], "Command"]
Call = tuple["Command", dict[str, Any]]
"""A command, and the value of each of its parameters."""


class UsageError(Exception):
    """The command line is wrong, perhaps in the value of one option."""

    def __init__(self, message: str, option: str | None = None) -> None:
        super().__init__(message if option is None else f"Invalid value for {option}: {message}")


class Text:
    """The type of a value. `parse` raises `ValueError` for a word that is not of it."""

    def parse(self, word: str) -> object:
        return word


class AtLeast(Text):
    def __init__(self, least: int, number: type[int] | type[float] = int) -> None:
        self.least, self.number = least, number

    def parse(self, word: str) -> object:
        if (value := self.number(word)) < self.least:
            raise ValueError(word)
        return value


class Choice(Text):
    def __init__(self, choices: tuple[str, ...]) -> None:
        self.choices = choices

    def parse(self, word: str) -> object:
        return self.choices[self.choices.index(word.lower())]


TEXT, FILE = Text(), Text()


class Parameter:
    """An option, or an argument if it has no flag. A name with no dash is that of its value.

    `check` turns the value into what the command gets, or raises `InputError`.
    """

    def __init__(
        self,
        *names: str,
        type: Text = TEXT,
        check: Callable[[Any], object] = lambda value: value,
        **settings: Any,
    ) -> None:
        self.flags = [name for name in names if name.startswith("-")]
        self.name = names[-1].lstrip("-").replace("-", "_")
        self.type, self.check, self.settings = type, check, settings

    def __call__(self, function: Any) -> "Command":
        command = function if isinstance(function, Command) else Command(function)
        command.parameters.insert(0, self)
        return command


class Command:
    def __init__(self, function: Callable[..., int | None]) -> None:
        self.function = function  # it returns the exit status, if that is not 0
        self.parameters: list[Parameter] = []
        self.name = self.short_help = ""
        self.headings: dict[str, str] = {}  # the options under each, in the help


def named(name: str, short_help: str, headings: dict[str, str] | None = None) -> Decorator:
    def complete(command: Command) -> Command:
        command.name, command.short_help, command.headings = name, short_help, headings or {}
        return command

    return complete


def option(*names: str, **settings: Any) -> Parameter:
    return Parameter(*names, **settings)


def argument(name: str, metavar: str, **settings: Any) -> Parameter:
    """Every argument is a file. It is required unless it has a default."""
    required = "default" not in settings
    return Parameter(name, type=FILE, metavar=metavar, required=required, **settings)


def together(*decorators: Decorator) -> Decorator:
    def add_all(command: Any) -> Any:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return add_all
