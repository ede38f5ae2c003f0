"""Compressed data: recognised by its first bytes, and written by the file's suffix.

The codecs are imported on use. Their file classes are not used, because those
drop damaged data after the first stream without a word.
"""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from blockelim.support.errors import InputError, printable

BLOCK_BYTES = 1 << 18

MAGIC = {b"\x1f\x8b": "gzip", b"BZh": "bzip2", b"\xfd7zXZ\0": "xz", b"\x5d\0\0": "lzma"}
UNSUPPORTED = {
    b"\x28\xb5\x2f\xfd": "zstd",
    b"\x04\x22\x4d\x18": "lz4",
    b"PK\x03\x04": "zip",
    b"7z\xbc\xaf": "7z",
    b"LZIP": "lzip",
    b"\x1f\x9d": "compress (.Z)",
}
SUFFIXES = {".gz": "gzip", ".bz2": "bzip2", ".xz": "xz", ".lzma": "lzma"}
UNSUPPORTED_SUFFIXES = (".zst", ".lz4", ".zip", ".7z", ".lz", ".z")
HEAD_BYTES = 4096
LONGEST_MAGIC = 6
MOST_LAYERS = 4


def with_head(blocks: Iterator[bytes], or_line: bool = False) -> tuple[bytes, Iterator[bytes]]:
    """The first bytes of a stream, and the whole stream still to be read.

    With `or_line`, a line of plain text is enough, so that a slow writer is not waited for.
    """
    head = b""
    while len(head) < HEAD_BYTES and (block := next(blocks, None)) is not None:
        head += block
        if or_line and b"\n" in head[LONGEST_MAGIC:] and head.isascii() and b"\0" not in head:
            break
    return head, chain([head], blocks)


def unpacked(blocks: Iterator[bytes]) -> Iterator[bytes]:
    for _ in range(MOST_LAYERS):
        head, blocks = with_head(blocks, or_line=True)
        names = [name for magic, name in UNSUPPORTED.items() if head.startswith(magic)]
        if names or (head[257:263] in (b"ustar\0", b"ustar ") and b"\0" in head[:100]):
            name = names[0] if names else "tar"
            raise InputError(f"the {name} format is not supported; unpack the file first")
        names = [name for magic, name in MAGIC.items() if head.startswith(magic)]
        names += ["lzma"] if has_lzma_header(head) else []
        if not names:
            break
        blocks = decompressed(blocks, names[0])
    return blocks


def has_lzma_header(head: bytes) -> bool:
    """The format has no magic: properties, dictionary size, data size, and then a zero."""
    if len(head) < 14 or head[0] >= 9 * 5 * 5 or head[13] != 0 or not any(head[1:5]):
        return False
    is_lzma = head[5:13] == b"\xff" * 8 or not any(head[10:13])
    if is_lzma and head[0] % 9 + head[0] // 9 % 5 > 4:
        raise InputError("lzma data with lc + lp above 4 is not supported; unpack it with 7-Zip")
    return is_lzma


def decompressed(blocks: Iterator[bytes], name: str) -> Iterator[bytes]:
    """Several streams may follow each other, with zeros between them."""
    decoder, errors = decoder_for(name)
    for data in blocks:
        while data := data if decoder else data.lstrip(b"\0"):
            if decoder is None:
                decoder, errors = decoder_for(name)
            try:
                # Bounded output keeps memory flat and lets Ctrl-C in.
                while block := decoder.decompress(data, BLOCK_BYTES):
                    yield block
                    data = getattr(decoder, "unconsumed_tail", b"")
                    if decoder.eof:
                        break
            except errors as error:
                raise InputError(f"the {name} compressed data is damaged ({error})") from None
            data, decoder = (decoder.unused_data, None) if decoder.eof else (b"", decoder)
    if decoder is not None:
        raise InputError(f"the {name} compressed data ends early: the file is cut short")


def decoder_for(name: str) -> tuple[Any, type[Exception]]:
    """A decompressor, and what it raises for bad data."""
    if name == "gzip":
        import zlib

        return zlib.decompressobj(wbits=31), zlib.error
    if name == "bzip2":
        import bz2

        return bz2.BZ2Decompressor(), OSError
    import lzma

    # Left to guess the format, it takes only the common dictionary sizes.
    file_format = lzma.FORMAT_XZ if name == "xz" else lzma.FORMAT_ALONE
    return lzma.LZMADecompressor(file_format), lzma.LZMAError


def encoder_for(path: str) -> Any:
    """A compressor for this file name, or `None`. The same data gives the same bytes."""
    if path.lower().endswith(UNSUPPORTED_SUFFIXES):
        raise InputError(
            f"{printable(path)}: this compression cannot be written; use {', '.join(SUFFIXES)}"
        )
    name = next((name for end, name in SUFFIXES.items() if path.lower().endswith(end)), None)
    if name is None:
        return None
    if name == "gzip":
        import zlib

        return zlib.compressobj(level=4, wbits=31)
    if name == "bzip2":
        import bz2

        return bz2.BZ2Compressor()
    import lzma

    # Higher presets take minutes on a large formula.
    return lzma.LZMACompressor(lzma.FORMAT_XZ if name == "xz" else lzma.FORMAT_ALONE, preset=1)
