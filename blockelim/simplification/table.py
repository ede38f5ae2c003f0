"""The techniques by name, and the order in which a round runs them."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from blockelim.simplification.editor import Editor
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.equivalences import Equivalences
from blockelim.simplification.techniques.probing import Probing
from blockelim.simplification.techniques.subsumption import Subsumption
from blockelim.simplification.techniques.units import Units
from blockelim.simplification.techniques.variables import Variables
from blockelim.simplification.techniques.vivification import Vivification
from blockelim.support.errors import InputError, described, quoted


class Row(NamedTuple):
    """`patience` is how many clauses in a thousand must change before it pays to run again."""

    name: str
    make: Callable[[Editor], Technique]
    patience: int


UNITS = Row("units", Units, 0)
EQUIVALENCES = Row("equivalences", Equivalences, 10)
SUBSUMPTION = Row("subsumption", Subsumption, 20)
PROBING = Row("probing", Probing, 300)
VARIABLES = Row("variables", Variables, 20)
VIVIFICATION = Row("vivification", Vivification, 100)

# Units are propagated after each of these. The notions have their turn at the end.
ROUND = (EQUIVALENCES, PROBING, EQUIVALENCES, SUBSUMPTION, VARIABLES, VIVIFICATION)
TECHNIQUES = {row.name: row for row in (UNITS, *ROUND)}
SWITCHES = (*TECHNIQUES, "bc", "set", "sup")


def parse_switches(choice: str | Iterable[str]) -> set[str]:
    """Names with commas between them, in one text or several."""
    if not hasattr(choice, "__iter__"):
        raise InputError(f"{described(choice)} does not name a technique")
    text = choice if isinstance(choice, str) else ",".join(map(str, choice))
    names = {word.strip().lower() for word in text.split(",")} - {""}
    for name in sorted(names.difference(SWITCHES)):
        raise InputError(f"{quoted(name)} is not a technique; choose from {', '.join(SWITCHES)}")
    return names
