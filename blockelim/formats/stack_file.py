"""The stack file, as `docs/formats.md` describes it: fields, entries, soft clauses, checksum."""

import re
from binascii import crc32
from collections.abc import Iterable, Iterator
from typing import cast

from blockelim.core.buffers import flags
from blockelim.core.clauses import Clauses
from blockelim.core.constants import MAX_CLAUSES, MAX_VARIABLE
from blockelim.core.errors import InputError
from blockelim.core.formula import Kind
from blockelim.core.scope import merged
from blockelim.core.stack import Stack
from blockelim.formats.printer import Printer, Write

MAGIC = b"blockelim stack "
VERSION = 1

FIELDS = (
    rb"blockelim stack 1\n"
    rb"kind (?P<kind>cnf|wcnf|qdimacs)\n"
    rb"variables (?P<variables>[0-9]{1,10})\n"
    rb"clauses (?P<clauses>[0-9]{1,10})\n"
    rb"frozen(?P<frozen>[- 0-9]*)\n"
    rb"projection (?P<projection>followed|ignored)\n"
    rb"outermost (?P<quantifier>[ae])(?P<outermost>[ 0-9]*)\n"
    rb"entries (?P<entries>[0-9]{1,10})\n"
    rb"kept"
)
SOFT_HEADING = b"\nsoft\n"
CHECKSUM_LINE = b"crc32 %08x\n"


def write_stack(stack: Stack, write: Write) -> None:
    checksum = 0

    def write_and_sum(data: bytes | memoryview) -> None:
        nonlocal checksum
        checksum = crc32(data, checksum)
        write(data)

    printer = Printer(write_and_sum)
    printer.text("\n".join([*field_lines(stack), "kept"]).encode())
    printer.ranges(stack._kept)
    printer.text(b"\n")
    printer.entries(stack._removals)
    printer.text(SOFT_HEADING.lstrip())
    printer.clauses(stack._soft, flags(stack._soft.count))
    printer.flush()
    write(CHECKSUM_LINE % checksum)


def field_lines(stack: Stack) -> list[str]:
    def line(name: str, values: Iterable[object]) -> str:
        return " ".join([name, *map(str, values)])

    return [
        f"{MAGIC.decode()}{VERSION}",
        f"kind {stack._kind}",
        f"variables {stack._variable_count}",
        f"clauses {stack._clause_count}",
        line("frozen", (f"{names[0]}-{names[-1]}" for names in stack._frozen)),
        f"projection {'followed' if stack._follows_projection else 'ignored'}",
        line(f"outermost {stack._outermost[0]}", stack._outermost[1]),
        f"entries {len(stack)}",
    ]


def read_stack(blocks: Iterator[bytes]) -> Stack:
    from blockelim.formats.entry_scanner import EntryScanner

    data = checked_content(blocks)
    fields = re.match(FIELDS, data)
    soft_start = data.rfind(SOFT_HEADING) + 1
    if fields is None or soft_start < fields.end():
        raise InputError("the stack is malformed in its opening lines")
    variable_count = bounded(fields["variables"], 0, MAX_VARIABLE)
    scanner = EntryScanner(memoryview(data)[fields.end() : soft_start], variable_count)
    kept = scanner.scan_ranges()
    removals = scanner.scan_entries(bounded(fields["entries"], 0, MAX_CLAUSES))
    stack = Stack(cast(Kind, fields["kind"].decode()), variable_count, removals)
    outermost = sorted(bounded(word, 1, variable_count) for word in fields["outermost"].split())
    stack._clause_count = bounded(fields["clauses"], removals.count, MAX_CLAUSES)
    stack._kept = kept
    stack._frozen = merged(map(range_of, fields["frozen"].split()))
    stack._follows_projection = fields["projection"] == b"followed"
    stack._outermost = fields["quantifier"].decode(), outermost
    stack._soft = soft_clauses(data[soft_start + len(SOFT_HEADING) - 1 :], variable_count)
    return stack


def checked_content(blocks: Iterator[bytes]) -> bytearray:
    """All of a stack file but its checksum."""
    data = bytearray(next(blocks, b""))
    first_line = re.match(MAGIC + rb"([0-9]{1,9})(\r?)\n", data)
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
    if first_line[2]:
        data = data.replace(b"\r\n", b"\n")  # it was copied as text to Windows
    if blank_lines := re.search(rb"(?<=\n)[ \t\n]+\Z", data[-100:]):  # as an editor may add
        del data[-len(blank_lines[0]) :]
    checksum_line = data[-len(CHECKSUM_LINE % 0) :]
    del data[-len(checksum_line) :]
    if not checksum_line.startswith(b"crc32 "):
        raise InputError("the stack is cut short or damaged: it does not end in its checksum")
    if checksum_line != CHECKSUM_LINE % crc32(data):
        raise InputError("the stack is damaged: its checksum does not match")
    return data


def bounded(word: bytes, least: int, most: int) -> int:
    if not word.isdigit() or len(word) > 10 or not least <= int(word) <= most:
        raise InputError("the stack is malformed: a number in its opening lines is out of range")
    return int(word)


def range_of(word: bytes) -> range:
    first, _, last = word.partition(b"-")
    return range(bounded(first, 1, MAX_VARIABLE), bounded(last, 1, MAX_VARIABLE) + 1)


def soft_clauses(text: bytearray, variable_count: int) -> Clauses:
    from blockelim.formats.dimacs import DimacsReader

    if not text:
        return Clauses()
    try:
        formula = DimacsReader(iter([bytes(text)]), relaxed=False, named_wcnf=True).read()
    except InputError as error:
        raise InputError(f"the stack is malformed in its soft clauses: {error}") from None
    if formula.variable_count > variable_count:
        raise InputError("the stack is malformed: a soft clause has an unknown variable")
    return formula._clauses
