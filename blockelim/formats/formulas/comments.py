"""Reads the lines beside the clauses. The patterns of the dialects are loaded only if needed."""

from collections.abc import Iterator

from blockelim.formats.streams.text import Text
from blockelim.store.counting import Counting
from blockelim.support.errors import InputError, quoted

MOST_NAMED_KEYWORDS = 3


class CommentReader:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.counting = Counting()
        self.unknown_lists: dict[bytes, int] = {}  # the first line of each keyword

    def read(self, before_header: bool) -> None:
        from blockelim.formats.formulas.counting_lines import LOOK_AHEAD, may_be_counting_line

        if may_be_counting_line(self.text.ahead(LOOK_AHEAD)):
            self.read_counting_line(before_header)
        else:
            self.text.skip_line()

    def read_counting_line(self, before_header: bool) -> None:
        from blockelim.formats.formulas import counting_lines

        number, has_own_line = self.text.line, self.text.is_at_line_start()
        line = counting_lines.plain_line(b"".join(self.text.pieces_of_line()))
        if dialect := counting_lines.dialect_of(line):
            try:
                counting_lines.note_counting_line(line, dialect, self.counting, before_header)
            except InputError as error:
                raise InputError(f"line {number}: {error}") from None
        elif has_own_line and (keyword := counting_lines.unknown_keyword(line)):
            self.unknown_lists.setdefault(keyword, number)

    def doubts(self) -> Iterator[str]:
        if self.unknown_lists:
            keywords = ", ".join(map(quoted, list(self.unknown_lists)[:MOST_NAMED_KEYWORDS]))
            yield (
                f"line {min(self.unknown_lists.values())}: dropped {keywords} as a comment; "
                "if it lists variables that a count depends on, name them with --freeze"
            )
