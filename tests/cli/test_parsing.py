"""The lines that are read without click mean what they mean to click."""

import random

import pytest

from blockelim.cli.parsing.group import parse_any_line
from blockelim.cli.parsing.plain import COMMANDS, load_command, parse_plain_line

VALUES = [
    *("in.cnf", "-", "", "a=b", "--", "-q", "-k2", "solve"),
    *("0", "1", " 7", "-1", "2.5", "inf", "bc", "Units,bc", "WCNF", "count", "dsr"),
]


def random_line(rng, name):
    options = [parameter for parameter in load_command(name).parameters if parameter.flags]
    phrases = [[rng.choice(VALUES[: rng.choice([2, 8])])] for _ in range(rng.randint(0, 3))]
    for option in rng.choices(options, k=rng.randint(0, 3)):
        flag, value = rng.choice(option.flags), rng.choice(VALUES)
        usual = [flag] if option.settings.get("is_flag") else [flag, value]
        phrases.append(rng.choice([usual] * 8 + [[f"{flag}={value}"], [flag]]))
    rng.shuffle(phrases)
    named = [] if name == "eliminate" and rng.random() < 0.5 else [name]
    return named + [word for phrase in phrases for word in phrase]


@pytest.mark.parametrize("name", COMMANDS)
def test_both_parsers_agree(name):
    rng = random.Random(name)
    lines = [random_line(rng, name) for _ in range(1000)]
    plain = [(words, call) for words in lines if (call := parse_plain_line(words))]
    assert 50 < len(plain) < 900
    for words, call in plain:
        assert call == parse_any_line(words), words
