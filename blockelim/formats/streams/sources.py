"""Input as blocks of bytes: from a file or standard input, unpacked, and in UTF-8."""

import codecs
import os
import stat
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from itertools import chain
from typing import IO, Any

from blockelim.formats.streams.compression import BLOCK_BYTES, unpacked, with_head
from blockelim.support.errors import InputError, printable
from blockelim.support.progress import Progress, no_progress

STANDARD_STREAM = "-"
Source = str | IO[Any]
"""A path, or a caller's open file, which is read from where it stands and left open."""

BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def path_of(source: Source) -> str:
    """It is empty for an open file that has no name."""
    name = source if isinstance(source, str) else getattr(source, "name", "")
    return name if isinstance(name, str) else ""


def input_name(source: Source) -> str:
    if source == STANDARD_STREAM:
        return "standard input"
    return printable(source if isinstance(source, str) else path_of(source) or "the open file")


@contextmanager
def reading(source: Source, progress: Progress = no_progress) -> Iterator[Iterator[bytes]]:
    """Give the content of a file, and put its name in any error that comes of it."""
    with errors_named(source), closing(content_of(source, progress)) as blocks:
        yield blocks


@contextmanager
def errors_named(source: Source) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{input_name(source)}: {error}") from None
    except OSError as error:
        if isinstance(source, str) and error.filename is None:  # else it may be an output's
            error.filename = "standard input" if source == STANDARD_STREAM else source
        raise


def content_of(source: Source, progress: Progress = no_progress) -> Generator[bytes, None, None]:
    if not isinstance(source, str):
        yield from in_utf8(unpacked(blocks_of_open_file(source, progress)))
        return
    is_stream = source == STANDARD_STREAM
    with open(0 if is_stream else source, "rb", buffering=0, closefd=not is_stream) as file:
        yield from in_utf8(unpacked(raw_blocks(file.fileno(), progress)))


def blocks_of_open_file(file: IO[Any], progress: Progress) -> Iterator[bytes]:
    done = 0
    try:
        while block := file.read(BLOCK_BYTES):
            done += len(block)
            progress("reading", done, None)
            yield block.encode(errors="replace") if isinstance(block, str) else bytes(block)
    except UnicodeDecodeError as error:
        raise InputError(f"it is not {error.encoding} text; open it in binary mode") from None


def raw_blocks(descriptor: int, progress: Progress) -> Iterator[bytes]:
    status = os.fstat(descriptor)
    total = status.st_size if stat.S_ISREG(status.st_mode) else None
    done = 0
    while block := read_block(descriptor):
        done += len(block)
        progress("reading", done, total)
        yield block


def read_block(descriptor: int) -> bytes:
    while True:
        try:
            return os.read(descriptor, BLOCK_BYTES)
        except BlockingIOError:
            import select

            select.select([descriptor], [], [])


def in_utf8(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Recode UTF-16 and UTF-32. Any other bytes pass, since comments may hold them."""
    head, blocks = with_head(blocks, or_line=True)
    if encoding := wide_encoding(head):
        return (text.encode() for text in codecs.iterdecode(blocks, encoding, errors="replace"))
    return chain([next(blocks).removeprefix(codecs.BOM_UTF8)], blocks)


def wide_encoding(head: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return encoding
    # Without a mark, ASCII text shows in every other byte being zero.
    zeros = [byte == 0 for byte in head[:8]]
    if zeros == [False, True] * 4:
        return "utf-16-le"
    return "utf-16-be" if zeros == [True, False] * 4 else None
