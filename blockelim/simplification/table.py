"""The techniques by name, what each preserves, and the order in which a round runs them."""

from collections.abc import Iterable
from importlib import import_module
from typing import NamedTuple, cast

from blockelim.simplification.technique import Technique
from blockelim.store.preserved import Preserved
from blockelim.support.errors import InputError, described, quoted

# A technique that only adds and drops implied clauses, or flips only free variables.
EVERYTHING = frozenset(Preserved)
# One that rules out models, but none of the values that frozen and counted variables can take.
SOME_MODELS = EVERYTHING - {Preserved.MODELS, Preserved.COUNT, Preserved.TRUTH}
# Some would be sound for all, but cost more than they save unless a counter comes next.
COUNTS = frozenset({Preserved.COUNT, Preserved.PROJECTED_COUNT})
ONCE = 10**9


class Row(NamedTuple):
    """`patience` is how many clauses in a thousand must change before it pays to run again."""

    name: str
    module: str  # in `techniques`; its class has the same name
    patience: int
    preserves: frozenset[Preserved]
    proof_formats: tuple[str, ...] = ("drat", "dsr")

    def load(self) -> type[Technique]:
        module = import_module(f"blockelim.simplification.techniques.{self.module}")
        return cast(type[Technique], getattr(module, self.module.title().replace("_", "")))


UNITS = Row("units", "units", 0, EVERYTHING)
EQUIVALENCES = Row("equivalences", "equivalences", 10, EVERYTHING)
SUBSUMPTION = Row("subsumption", "subsumption", 20, EVERYTHING)
PROBING = Row("probing", "probing", 300, EVERYTHING)
VARIABLES = Row("variables", "variable_elimination", 20, EVERYTHING)
VIVIFICATION = Row("vivification", "vivification", 100, EVERYTHING)
CONGRUENCE = Row("congruence", "congruence", 50, EVERYTHING)
SWEEPING = Row("sweeping", "sweeping", 300, EVERYTHING)
SYMMETRY = Row("symmetry", "symmetry", ONCE, SOME_MODELS, ("dsr",))
BACKBONE = Row("backbone", "backbone", ONCE, COUNTS)
SUPPORT = Row("definitions", "support_shrinking", ONCE, frozenset({Preserved.PROJECTED_COUNT}))
DEFINITIONS = Row("definitions", "defined_elimination", 20, frozenset({Preserved.COUNT}))
NOTIONS = Row("notions", "blocking", 400, EVERYTHING)  # they have switches of their own

# Units are propagated after each of these. The opening needs the structure that a round destroys.
SWEEPS = (SWEEPING, EQUIVALENCES, SWEEPING, EQUIVALENCES)
OPENING = (
    EQUIVALENCES,
    CONGRUENCE,
    EQUIVALENCES,
    SYMMETRY,
    BACKBONE,
    EQUIVALENCES,
    *SWEEPS,
    SUPPORT,
)
ROUND = (
    EQUIVALENCES,
    PROBING,
    EQUIVALENCES,
    SUBSUMPTION,
    DEFINITIONS,
    VARIABLES,
    VIVIFICATION,
    NOTIONS,
)
TIDYING = (UNITS, SUBSUMPTION)  # the companions of those that come after them
ROWS = [row for row in dict.fromkeys((UNITS, *ROUND, *OPENING)) if row is not NOTIONS]
TECHNIQUES = tuple(dict.fromkeys(row.name for row in ROWS))
SWITCHES = (*TECHNIQUES, "bc", "set", "sup")


def rows_for(preserved: Preserved, off: set[str]) -> list[Row]:
    return [row for row in ROWS if preserved in row.preserves and row.name not in off]


def parse_switches(choice: str | Iterable[str]) -> set[str]:
    """Names with commas between them, in one text or several."""
    if not hasattr(choice, "__iter__"):
        raise InputError(f"{described(choice)} does not name a technique")
    text = choice if isinstance(choice, str) else ",".join(map(str, choice))
    names = {word.strip().lower() for word in text.split(",")} - {""}
    for name in sorted(names.difference(SWITCHES)):
        raise InputError(f"{quoted(name)} is not a technique; choose from {', '.join(SWITCHES)}")
    return names
