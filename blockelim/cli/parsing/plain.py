"""Reads a command line that is plainly right, to the values that click would give."""

import os
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from blockelim.cli.parsing.declarations import Call, Command, Parameter

COMMANDS = ("simplify", "eliminate", "extend", "join", "solve", "verify", "explain")


def load_command(name: str) -> Command:
    """Each is imported only when it runs, to keep small runs quick."""
    command: Command = import_module(f"blockelim.cli.{name}").command
    return command


def asks_for_help(args: list[str]) -> bool:
    if args[:1] == ["help"]:
        return not os.path.exists("help")
    return args in ([], ["eliminate"], ["simplify"], ["solve"]) and os.isatty(0)


def parse_plain_line(words: list[str]) -> Call | None:
    """`None` leaves the line to click."""
    if not words or asks_for_help(words) or "_BLOCKELIM_COMPLETE" in os.environ:
        return None
    if words[0] not in COMMANDS:
        if words[0].isalpha() and not os.path.exists(words[0]):
            return None  # it may be a mistyped command
        words = ["eliminate", *words]
    command = load_command(words[0])
    try:
        given = given_values(command.parameters, iter(words[1:]))
        return command, {each.name: value_of(each, given[each]) for each in command.parameters}
    except (ValueError, KeyError, StopIteration):
        return None


def given_values(parameters: list[Parameter], words: Iterator[str]) -> dict[Parameter, list[Any]]:
    options = {flag: parameter for parameter in parameters for flag in parameter.flags}
    arguments = (parameter for parameter in parameters if not parameter.flags)
    given: dict[Parameter, list[Any]] = {parameter: [] for parameter in parameters}
    for word in words:
        flag, equals, attached = word.partition("=") if word.startswith("--") else (word, "", "")
        if word == "-" or not word.startswith("-"):
            given[next(arguments)].append(word)
        elif options[flag].settings.get("is_flag"):
            given[options[word]].append(True)
        else:
            value = attached if equals else next(words)
            given[options[flag]].append(options[flag].type.parse(value))
    return given


def value_of(parameter: Parameter, given: list[Any]) -> object:
    settings = parameter.settings
    if settings.get("multiple"):
        return parameter.check(tuple(given))
    if not given and settings.get("required"):
        raise ValueError(parameter.name)
    default = settings.get("default", False if settings.get("is_flag") else None)
    return parameter.check(given[-1] if given else default)
