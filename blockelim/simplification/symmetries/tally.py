"""What symmetry has done, for the summary."""

from blockelim.support.errors import counted


class Tally:
    def __init__(self) -> None:
        self.units = self.cuts = self.largest_orbit = 0
        self.rows = ""  # in words, if any were found for sorting

    def note_orbit(self, size: int) -> None:
        self.largest_orbit = max(self.largest_orbit, size)

    def in_words(self) -> list[str]:
        counts = [
            (self.largest_orbit, "interchangeable literal"),
            (self.units, "unit"),
            (self.cuts, "binary clause"),
        ]
        figures = ", ".join(counted(count, noun) for count, noun in counts if count > 0)
        return [self.rows, figures] if figures else []
