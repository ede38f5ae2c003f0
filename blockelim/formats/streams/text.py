"""A place in a text that arrives in blocks.

Each block ends in white space, so no token is split between two, and every line
ends in a plain line feed.
"""

import re
from collections.abc import Iterator

from blockelim.formats.streams.numbers import MAX_TOKEN_BYTES
from blockelim.support.errors import InputError, quoted

TOKEN = re.compile(rb"[ \t]*([^ \t\n]*)")
# What Unicode, and Latin-1 with its no-break space, has for a blank; and a stray
# byte order mark or the end-of-file mark of DOS.
OTHER_BLANKS = (
    rb"[\x0b\x0c\x1a]|\xc2[\x85\xa0]|\xe1\x9a\x80|\xe2\x80[\x80-\x8b\xa8\xa9\xaf]"
    rb"|\xe2\x81\x9f|\xe3\x80\x80|\xef\xbb\xbf|(?<![\x80-\xff])\xa0"
)
COMMENT_WITH_RETURN = rb"(?m)^[ \t]*[cC][^\r\n]*\r[^\n]*"
RETURN_BEFORE_PROSE = rb"\r(?![ \t]*(?:[cC%]|[pP][ \t]|[a-z]?[-+0-9 \t]*(?:\r|$|[cC][ \t])))"


class Text:
    def __init__(self, blocks: Iterator[bytes]) -> None:
        self.blocks = self.cut_at_white_space(blocks)
        self.block = b""
        self.position = 0
        self.line = 1
        self.mixes_line_endings = False

    def cut_at_white_space(self, blocks: Iterator[bytes]) -> Iterator[bytes]:
        rest, ends_line = b"", False
        for block in blocks:
            block = rest + block
            # A return at the very end may be half of a CRLF.
            cut = block.rfind(b"\n") + 1 or block.rfind(b"\r", 0, -1) + 1
            cut = cut or max(block.rfind(b" "), block.rfind(b"\t")) + 1
            if len(block) - cut > 1 << 16 and cut == 0:
                # No number is this long, so a blank can only land in a comment or an error.
                block, cut = block[:-1] + b" " + block[-1:], len(block)
            if cut:
                ends_line = block[cut - 1] in b"\r\n"
                yield self.with_line_feeds(block[:cut])
            rest = block[cut:]
        last = self.with_line_feeds(rest)
        if last or not ends_line:
            yield last if last.endswith(b"\n") else last + b"\n"

    def with_line_feeds(self, block: bytes) -> bytes:
        if b"\r" not in block:
            return block
        block = block.replace(b"\r\n", b"\n")
        if b"\r" in block and b"\n" in block:
            # Among line feeds, a return inside a comment ends it only if DIMACS follows.
            self.mixes_line_endings = True
            block = re.sub(
                COMMENT_WITH_RETURN, lambda line: re.sub(RETURN_BEFORE_PROSE, b" ", line[0]), block
            )
        return block.replace(b"\r", b"\n")

    def has_more(self) -> bool:
        """Whether any text is left, which is then at `position`."""
        if self.position == len(self.block):
            self.block, self.position = next(self.blocks, b""), 0
        return bool(self.block)

    def peek(self) -> bytes:
        """Move to the next token of this line and return it. It is empty at the line's end."""
        while self.has_more():
            match = TOKEN.match(self.block, self.position)
            assert match is not None
            self.position, token = match.span(1)[0], match[1]
            if not token.removeprefix(b"-").isalnum() and with_plain_blanks(token) != token:
                rest = with_plain_blanks(self.block[self.position :])
                self.block = self.block[: self.position] + rest
            elif self.position < len(self.block):
                return b"0" if token.startswith((b"0c", b"0C")) else token  # a comment follows
        return b""

    def take(self) -> bytes:
        token = self.peek()
        if len(token) > MAX_TOKEN_BYTES:
            raise self.error(f"{quoted(token)} is past the limit of {MAX_TOKEN_BYTES} bytes a word")
        self.position += len(token)
        return token

    def ahead(self, size: int) -> bytes:
        """A look at what follows on this line."""
        while len(self.block) - self.position < size and not self.block.endswith(b"\n"):
            self.block += next(self.blocks, b"\n")
        return self.block[self.position : self.position + size].partition(b"\n")[0]

    def is_at_line_start(self) -> bool:
        before = self.block[max(0, self.position - 200) : self.position]
        return before.rstrip(b" \t")[-1:] in (b"", b"\n")

    def pieces_of_line(self) -> Iterator[bytes]:
        """Move past the end of the line, giving out what is passed."""
        while self.has_more():
            start, end = self.position, self.block.find(b"\n", self.position)
            self.position = len(self.block) if end < 0 else end + 1
            yield self.block[start : self.position]
            if end >= 0:
                self.line += 1
                break

    def skip_line(self) -> None:
        for _ in self.pieces_of_line():
            pass

    def later_blocks_hold(self, pattern: bytes) -> bool:
        """Search the text to come. What is read for that is kept in memory until it is used."""
        search = re.compile(pattern).search
        found = bool(search(b"\n" + self.block[self.position :]))
        read: list[bytes] = []
        while not found and (block := next(self.blocks, b"")):
            found = bool(search((read[-1] if read else self.block)[-1:] + block))
            read.append(block)
        self.blocks = handed_out(read, self.blocks)
        return found

    def error(self, message: str) -> InputError:
        return InputError(f"line {self.line}: {message}")


def with_plain_blanks(text: bytes) -> bytes:
    if text.isascii() and text.translate(None, b"\x0b\x0c\x1a") == text:
        return text  # the pattern is slow, both to compile and to run
    return re.sub(OTHER_BLANKS, b" ", text)


def handed_out(first: list[bytes], rest: Iterator[bytes]) -> Iterator[bytes]:
    """Chain the two, and let go of each block of the list once it is given."""
    first.reverse()
    while first:
        yield first.pop()
    yield from rest
