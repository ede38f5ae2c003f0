"""The comment lines that model counters read: `c t`, `c ind`, `c p ...` and `c MUST MULTIPLY`."""

import re
from collections.abc import Iterable

from blockelim.core.constants import MAX_VARIABLE
from blockelim.core.errors import InputError, quoted
from blockelim.core.formula import Counting
from blockelim.formats.numbers import whole_number
from blockelim.formats.text import OTHER_BLANKS

LINE_START = (
    rb"(?i)c\s+(ind\s+[-+0-9]|p\s+(show|optshow|weight)\s+[-+0-9]"
    rb"|t\s+(p?w?p?mc|amc\S*)(\s|$)|must\s+multiply\s+by\s)"
)
UNPROJECTED_TYPES = (b"mc", b"wmc")


def is_counting_line(start: bytes) -> bool:
    return bool(re.match(LINE_START, re.sub(OTHER_BLANKS, b" ", start)))


def note_counting_line(line: bytes, counting: Counting) -> None:
    words = re.sub(OTHER_BLANKS, b" ", line).split()[1:]
    keyword_count = {b"ind": 1, b"must": 3}.get(words[0].lower(), 2)
    keywords = b" ".join(words[:keyword_count])
    keywords = keywords.upper() if keyword_count == 3 else keywords.lower()
    values = words[keyword_count:]
    if keywords in (b"ind", b"p show", b"p optshow"):
        variables = shown_variables(values)
        counting.shown += variables
        counting.has_projection |= keywords != b"p optshow"
        values = [b"%d" % variable for variable in (*variables, 0)]
    counting.marked_unprojected |= keywords.removeprefix(b"t ") in UNPROJECTED_TYPES
    counting.lines.append(b" ".join([b"c", keywords, *values]))


def counting_in(comments: Iterable[bytes]) -> Counting:
    counting = Counting()
    for line in filter(is_counting_line, comments):
        note_counting_line(line, counting)
    return counting


def shown_variables(words: list[bytes]) -> list[int]:
    variables: list[int] = []
    ended = False
    for word in words:
        number = whole_number(word)
        if number is None and ended:
            break
        if number is None or not 0 <= number <= MAX_VARIABLE:
            raise InputError(f"found {quoted(word)} where a variable of the projection should be")
        ended = number == 0
        if not ended:
            variables.append(number)
    return variables
