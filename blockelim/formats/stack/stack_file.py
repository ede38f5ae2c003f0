"""The stack file, as `docs/formats.md` describes it: fields, entries, soft clauses, checksum."""

import re
from binascii import crc32
from collections.abc import Iterable, Iterator
from typing import cast

from blockelim.formats.streams.printer import Printer, Write
from blockelim.formats.streams.sources import Source, reading
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.numbering import Numbering
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.clauses import Clauses
from blockelim.store.problem import KindName
from blockelim.store.scope import merged
from blockelim.support.buffers import flags
from blockelim.support.constants import MAX_CLAUSES, MAX_VARIABLE
from blockelim.support.errors import InputError

MAGIC = b"blockelim stack "
VERSION = 4  # the newest; a run writes the oldest that can hold it
# The lines that a stack may lack, in their order, and the version that brought each.
OPTIONAL_LINES = {"numbers": 2, "added": 4, "preserved": 3, "forgotten": 3}

FIRST_LINE = rb"\s*blockelim[ \t]+stack[ \t]+([0-9]{1,9})\s"
FIELDS = (
    rb"blockelim stack (?P<version>[1-4])\n"
    rb"kind (?P<kind>[a-z]+)\n"
    rb"variables (?P<variables>[0-9]{1,10})\n"
    rb"clauses (?P<clauses>[0-9]{1,10})\n"
    rb"frozen(?P<frozen>[- 0-9]*)\n"
    rb"projection (?P<projection>followed|ignored)\n"
    rb"outermost (?P<quantifier>[ae])(?P<outermost>[ 0-9]*)\n"
    rb"(?:numbers (?P<numbers>original|dense(?P<dense>[- 0-9]*))\n)?"
    rb"(?:added (?P<added>[0-9]{1,10})\n)?"
    rb"(?:preserved (?P<preserved>count)\n)?"
    rb"(?:forgotten(?P<forgotten>[ 0-9:]*)\n)?"
    rb"entries (?P<entries>[0-9]{1,10})\n"
    rb"kept"
)
SOFT_HEADING = b"\nsoft\n"
CHECKSUM_LINE = b"crc32 %08x\n"
CHECKSUM_BYTES = len(CHECKSUM_LINE % 0)


def write_stack(stack: StackRecord, write: Write) -> None:
    checksum = 0

    def write_and_sum(data: bytes | memoryview) -> None:
        nonlocal checksum
        checksum = crc32(data, checksum)
        write(data)

    printer = Printer(write_and_sum)
    printer.text("\n".join([*field_lines(stack), "kept"]).encode())
    printer.ranges(stack.kept)
    printer.text(b"\n")
    printer.entries(stack.removals)
    printer.text(SOFT_HEADING.lstrip())
    printer.clauses(stack.soft, flags(stack.soft.count))
    printer.flush()
    write(CHECKSUM_LINE % checksum)


def field_lines(stack: StackRecord) -> list[str]:
    optional = optional_fields(stack)
    fields: dict[str, Iterable[object]] = {
        "kind": [stack.kind],
        "variables": [stack.variable_count],
        "clauses": [stack.clause_count],
        "frozen": spelt(stack.frozen),
        "projection": ["followed" if stack.follows_projection else "ignored"],
        "outermost": [stack.outermost[0], *stack.outermost[1]],
        **optional,
        "entries": [len(stack)],
    }
    lines = (" ".join([key, *map(str, values)]) for key, values in fields.items())
    return [f"{MAGIC.decode()}{version_for(optional)}", *lines]


def optional_fields(stack: StackRecord) -> dict[str, Iterable[object]]:
    fields: dict[str, Iterable[object]] = {}
    if stack.numbering is not None:
        fields["numbers"] = ["dense", *spelt(stack.numbering.ranges)]
    elif stack.is_from_simplify:
        fields["numbers"] = ["original"]
    if stack.added_variables:
        fields["added"] = [stack.added_variables]
    if stack.preserves_count:
        fields["preserved"] = ["count"]
        fields["forgotten"] = [f"{name}:{deletions}" for name, deletions in stack.forgotten]
    return fields


def spelt(ranges: list[range]) -> list[str]:
    return [f"{names[0]}-{names[-1]}" for names in ranges]


def version_for(keys: Iterable[str]) -> int:
    return max((OPTIONAL_LINES[key] for key in keys), default=1)


def read_stack_file(source: Source) -> StackRecord:
    with reading(source) as blocks:
        return read_stack(blocks)


def read_stack(blocks: Iterator[bytes]) -> StackRecord:
    from blockelim.formats.stack.entry_scanner import EntryScanner

    data = checked_content(blocks)
    fields = re.match(FIELDS, data)
    soft_start = data.rfind(SOFT_HEADING) + 1
    if fields is None or soft_start < fields.end() or not fit_together(fields):
        raise InputError("the stack is malformed in its opening lines")
    variable_count = bounded(fields["variables"], 0, MAX_VARIABLE)
    added = bounded(fields["added"], 1, MAX_VARIABLE - variable_count) if fields["added"] else 0
    scanner = EntryScanner(memoryview(data)[fields.end() : soft_start], variable_count + added)
    kept = scanner.scan_ranges()
    removals = scanner.scan_entries(bounded(fields["entries"], 0, MAX_CLAUSES))
    stack = StackRecord(cast(KindName, fields["kind"].decode()), variable_count, removals)
    stack.added_variables, stack.kept = added, kept
    take_optional_fields(stack, fields)
    least_clauses = 0 if stack.is_from_simplify else removals.count
    stack.clause_count = bounded(fields["clauses"], least_clauses, MAX_CLAUSES)
    stack.frozen = merged(map(range_of, fields["frozen"].split()))
    stack.follows_projection = fields["projection"] == b"followed"
    outermost = sorted(bounded(word, 1, variable_count) for word in fields["outermost"].split())
    stack.outermost = fields["quantifier"].decode(), outermost
    stack.soft = soft_clauses(data[soft_start + len(SOFT_HEADING) - 1 :], variable_count)
    return stack


def fit_together(fields: re.Match[bytes]) -> bool:
    keys = {key for key in OPTIONAL_LINES if fields[key] is not None}
    if fields["kind"].decode() not in KINDS or int(fields["version"]) != version_for(keys):
        return False
    if keys & {"preserved", "forgotten"}:
        is_whole = None not in fields.group("dense", "preserved", "forgotten")
        return is_whole and fields["kind"] == b"cnf" and "added" not in keys
    return "added" not in keys or ("numbers" in keys and not fields["frozen"])


def take_optional_fields(stack: StackRecord, fields: re.Match[bytes]) -> None:
    stack.is_from_simplify, stack.preserves_count = (
        bool(fields["numbers"]),
        bool(fields["preserved"]),
    )
    if fields["dense"] is not None:
        stack.numbering = Numbering(merged(map(range_of, fields["dense"].split())))
    for word in (fields["forgotten"] or b"").split():
        name, _, deletions = word.partition(b":")
        stack.forgotten.append(
            (bounded(name, 1, stack.variable_count), bounded(deletions, 0, MAX_CLAUSES))
        )


def checked_content(blocks: Iterator[bytes]) -> bytearray:
    """All of a stack file but its checksum."""
    data = bytearray(next(blocks, b""))
    first_line = re.match(FIRST_LINE, data)
    if first_line is None:
        if data and MAGIC.startswith(data[: len(MAGIC)]):
            raise InputError("the stack is cut short or damaged in its first line")
        raise InputError("this is not a stack; blockelim writes one as OUT.stack or with --stack")
    if int(first_line[1]) > VERSION:
        raise InputError(
            f"the stack has format version {int(first_line[1])}, which needs a newer blockelim"
        )
    for block in blocks:
        data += block
    if not has_right_checksum(data):
        data = with_plain_white_space(data)
        if not data[-CHECKSUM_BYTES:].startswith(b"crc32 "):
            raise InputError("the stack is cut short or damaged: it does not end in its checksum")
        if not has_right_checksum(data):
            raise InputError("the stack is damaged: its checksum does not match")
    del data[-CHECKSUM_BYTES:]
    return data


def has_right_checksum(data: bytearray) -> bool:
    return data[-CHECKSUM_BYTES:] == CHECKSUM_LINE % crc32(memoryview(data)[:-CHECKSUM_BYTES])


def with_plain_white_space(data: bytearray) -> bytearray:
    """As it was written, if an editor, a shell or a copy to another system changed only that."""
    text = re.sub(rb" ?[\r\n][ \r\n]*", b"\n", re.sub(rb"[ \t]+", b" ", data))
    return bytearray(text.strip(b" \n") + b"\n")


def bounded(word: bytes, least: int, most: int) -> int:
    if not word.isdigit() or len(word) > 10 or not least <= int(word) <= most:
        raise InputError("the stack is malformed: a number in its opening lines is out of range")
    return int(word)


def range_of(word: bytes) -> range:
    first, _, last = word.partition(b"-")
    return range(bounded(first, 1, MAX_VARIABLE), bounded(last, 1, MAX_VARIABLE) + 1)


def soft_clauses(text: bytearray, variable_count: int) -> Clauses:
    from blockelim.formats.formulas.dimacs import DimacsReader

    if not text:
        return Clauses()
    try:
        formula = DimacsReader(iter([bytes(text)]), relaxed=False, named_wcnf=True).read()
    except InputError as error:
        raise InputError(f"the stack is malformed in its soft clauses: {error}") from None
    if formula.variable_count > variable_count:
        raise InputError("the stack is malformed: a soft clause has an unknown variable")
    return formula.clauses
