"""Markdown tables, and their places in the manual."""

import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"


def table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "".join(f"| {' | '.join(map(str, row))} |\n" for row in lines)


def fill(page: Path, name: str, text: str) -> None:
    """Replace what stands between the comments `<!-- name -->` and `<!-- end -->`."""
    place = re.compile(rf"(?s)(?<=<!-- {re.escape(name)} -->\n).*?(?=<!-- end -->)")
    filled, count = place.subn(lambda _: f"\n{text}\n", page.read_text("utf-8"))
    if count != 1:
        sys.exit(f"{page} has no place for {name}")
    page.write_text(filled, "utf-8")
