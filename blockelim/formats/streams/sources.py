"""Input as blocks of bytes: from a file or standard input, unpacked, and in UTF-8."""

import codecs
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain

from blockelim.formats.streams.compression import BLOCK_BYTES, unpacked, with_head
from blockelim.support.errors import InputError, printable
from blockelim.support.progress import Progress, no_progress

STANDARD_STREAM = "-"

BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def input_name(path: str) -> str:
    return "standard input" if path == STANDARD_STREAM else printable(path)


@contextmanager
def reading(path: str, progress: Progress = no_progress) -> Iterator[Iterator[bytes]]:
    """Give the content of a file, and put its name in any error that comes of it."""
    is_stream = path == STANDARD_STREAM
    try:
        with open(0 if is_stream else path, "rb", buffering=0, closefd=not is_stream) as file:
            yield in_utf8(unpacked(raw_blocks(file.fileno(), progress)))
    except InputError as error:
        raise InputError(f"{input_name(path)}: {error}") from None
    except OSError as error:
        error.filename = "standard input" if is_stream else path
        raise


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
    head, blocks = with_head(blocks)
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
