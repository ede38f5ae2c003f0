"""The lines that model counters read. `DIALECTS` says what each means, and where it goes."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from blockelim.formats.streams.numbers import whole_number
from blockelim.formats.streams.text import with_plain_blanks
from blockelim.store.counting import Counting
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.errors import InputError, quoted

LOOK_AHEAD = 200
UNPROJECTED_TYPES = (b"mc", b"wmc")

# Patterns for what follows the keywords. They tell a dialect from prose that starts alike.
A_NUMBER_FIRST = rb"\s+[-+0-9].*"
ONLY_NUMBERS = rb"\s+[-+.0-9][-+.,0-9e/\s]*(?:(?:c\b|#|//|inf|nan).*)?"
CLOSED_LIST = rb"\s[+0-9\s]*(?<=\s)0(?:\s*(?:c\b|#|//).*)?"
COUNT_TYPE = rb"\s+(?:p?w?p?mc|amc\S*)(?:\s.*)?"
ANYTHING = rb"\s.*"

UNKNOWN_LIST = rb"(?is)c\s+((?:p\s+)?[a-z_]\S*)\s+[-+]?[1-9][-+0-9\s]*\s0"
HARMLESS_LISTS = (b"c p exist", b"c red")  # Arjun's: no count depends on them
# All the comments that are worth reading to their end.
CANDIDATE = rb"(?i)c\s+(?:t\s|must\s|(?:p\s+)?[a-z_]\S*\s+[-+.0-9])|cr\s"


class Dialect(NamedTuple):
    """A kind of line. Every variable that it names is frozen."""

    keywords: bytes
    pattern: bytes
    names: Literal[
        "nothing",
        "variables",  # all the words after the keywords, up to a 0
        "a literal",  # the first word after the keywords
        "by position",  # no word: they are the weights of 1, -1, 2, -2 and so on
    ]
    projects: bool = False  # with no line that does, every variable is frozen
    place: Literal["before", "after", "as found"] = "after"  # in the output, from the header
    respelt: bool = False  # written with these keywords and single blanks, or else as it came


DIALECTS = (
    Dialect(b"c t", COUNT_TYPE, "nothing", place="before", respelt=True),
    Dialect(b"c ind", A_NUMBER_FIRST, "variables", projects=True, respelt=True),
    Dialect(b"c p show", A_NUMBER_FIRST, "variables", projects=True, respelt=True),
    Dialect(b"c p optshow", A_NUMBER_FIRST, "variables", respelt=True),
    Dialect(b"c p no-touch", A_NUMBER_FIRST, "variables", respelt=True),
    Dialect(b"c p weight", A_NUMBER_FIRST, "a literal", respelt=True),
    Dialect(b"c MUST MULTIPLY BY", ANYTHING, "nothing", respelt=True),
    Dialect(b"c MUST SHIFT BY", A_NUMBER_FIRST, "nothing", place="as found"),
    Dialect(b"c weights", ONLY_NUMBERS, "by position", place="as found"),
    Dialect(b"c max", CLOSED_LIST, "variables", place="as found"),
    Dialect(b"cr", ONLY_NUMBERS, "variables", projects=True, place="as found"),
    Dialect(b"vp", A_NUMBER_FIRST, "variables", projects=True),
    Dialect(b"w", A_NUMBER_FIRST, "a literal"),
)
ANY_DIALECT = rb"(?is)" + b"|".join(
    b"(%s%s)" % (dialect.keywords.replace(b" ", rb"\s+"), dialect.pattern) for dialect in DIALECTS
)


def plain_line(line: bytes) -> bytes:
    return with_plain_blanks(line).strip()


def may_be_counting_line(start: bytes) -> bool:
    return bool(re.match(CANDIDATE, with_plain_blanks(start)))


def dialect_of(line: bytes) -> Dialect | None:
    match = re.fullmatch(ANY_DIALECT, line)
    return DIALECTS[match.lastindex - 1] if match and match.lastindex else None


def unknown_keyword(line: bytes) -> bytes | None:
    """The start of a comment that has the shape of a projection."""
    match = re.fullmatch(UNKNOWN_LIST, line)
    keyword = b" ".join([b"c", *match[1].split()]) if match else None
    return None if keyword is None or keyword.lower() in HARMLESS_LISTS else keyword


def note_counting_line(
    line: bytes, dialect: Dialect, counting: Counting, before_header: bool = False
) -> None:
    values = line.split()[len(dialect.keywords.split()) :]
    if dialect.names == "variables":
        variables = listed_variables(values)
        counting.shown += variables
        if dialect.projects:
            counting.projections.setdefault(dialect.keywords, set()).update(variables)
        else:
            counting.pinned.update(variables)
        values = [b"%d" % variable for variable in (*variables, 0)]
    elif dialect.names == "a literal":
        note_weight(weighted_literal(values[0]), values[1:], dialect, counting)
    elif dialect.names == "by position":
        note_weights_in_order(values, counting)
    elif dialect.keywords == b"c t":
        values[0] = values[0].lower()
        counting.marked_unprojected |= values[0] in UNPROJECTED_TYPES
    counting.has_projection |= dialect.projects
    if dialect.respelt:
        line = b" ".join([dialect.keywords, *values])
    counting.lines.append(line)
    if dialect.place == "before" or (dialect.place == "as found" and before_header):
        counting.before_header.add(line)


def note_weight(literal: int, weight: list[bytes], dialect: Dialect, counting: Counting) -> None:
    counting.shown.append(abs(literal))
    numbers = list(map(whole_number, weight[:3]))
    if dialect.keywords != b"w" and numbers in ([1], [1, 0]):
        counting.unit_weights.add(literal)
    # For Cachet, -1 means that both literals weigh 1, and no line that both weigh a half.
    # The first line stays, so that the file still shows that it is in this dialect.
    elif dialect.keywords == b"w" and numbers == [-1] and counting.has_default_weights:
        counting.unit_weights.update((literal, -literal))
    else:
        counting.pinned.add(abs(literal))
    counting.has_default_weights |= dialect.keywords == b"w"


def note_weights_in_order(weights: list[bytes], counting: Counting) -> None:
    """A further line may go on where the last one ended, or start anew."""
    first = counting.weights_in_order
    counting.weights_in_order += len(weights)
    counting.has_default_weights = True
    end = (counting.weights_in_order + 1) // 2 + 1
    counting.shown += range(first // 2 + 1, end)
    counting.pinned.update(range(1, end) if first else [1])
    for place, weight in enumerate(weights, first):
        name = place // 2 + 1
        if whole_number(weight) == 1:
            counting.unit_weights.add(-name if place % 2 else name)
        else:
            counting.pinned.add(name)


def counting_in(comments: Iterable[bytes]) -> Counting:
    counting = Counting()
    for line in map(plain_line, comments):
        if dialect := dialect_of(line):
            note_counting_line(line, dialect, counting, before_header=True)
    return counting


def with_one_show_line(counting: Counting) -> Counting:
    """The projection on one `c p show` line, as Ganak takes no second."""
    if counting.counts_all_variables or not counting.has_projection or not counting.is_all_comments:
        return counting
    projected, *others = counting.projections.values()
    old = [line for line in counting.lines if line.startswith((b"c ind ", b"c p show "))]
    if any(other != projected for other in others) or [line[:3] for line in old] == [b"c p"]:
        return counting
    show = b"c p show " + b" ".join(b"%d" % name for name in (*sorted(projected), 0))
    respelt, dropped = Counting(), set(old)
    for line in [show, *(line for line in counting.lines if line not in dropped)]:
        dialect = dialect_of(line)
        assert dialect is not None
        note_counting_line(line, dialect, respelt, line in counting.before_header)
    return respelt


def listed_variables(words: list[bytes]) -> list[int]:
    variables: list[int] = []
    ended = False
    for word in words:
        number = whole_number(word)
        if number is None and (ended or word.lower().startswith(b"0c")):
            break
        if number is None or not 0 <= number <= MAX_VARIABLE:
            raise InputError(f"found {quoted(word)} where a variable of the projection should be")
        ended = number == 0
        if not ended:
            variables.append(number)
    return variables


def weighted_literal(word: bytes) -> int:
    number = whole_number(word)
    if number is None or abs(number) > MAX_VARIABLE:
        raise InputError(f"found {quoted(word)} where the literal of a weight should be")
    return number
