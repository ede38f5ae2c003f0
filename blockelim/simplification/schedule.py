"""The techniques by name, what each preserves, and the order of their turns."""

from collections.abc import Iterable
from typing import NamedTuple

from blockelim.store.preserved import Preserved
from blockelim.support.errors import InputError, described, quoted

# A technique that only adds and drops implied clauses, or flips only free variables.
EVERYTHING = frozenset(Preserved)
# One that rules out models, but none of the values that frozen and counted variables can take.
SOME_MODELS = EVERYTHING - {Preserved.MODELS, Preserved.COUNT, Preserved.TRUTH}
# Some would be sound for all, but cost more than they save unless a counter comes next.
COUNTS = frozenset({Preserved.COUNT, Preserved.PROJECTED_COUNT})


class Row(NamedTuple):
    name: str
    maker: str  # `module:class`, imported at its first turn; a dot in front means `techniques`
    preserves: frozenset[Preserved] = EVERYTHING
    proof_formats: tuple[str, ...] = ("drat", "dsr")
    companions: tuple["Row", ...] = ()  # they tidy up within its turn
    followers: tuple["Row", ...] = ()  # they finish what its turn has changed, due or not
    adds_variables: bool = False
    alternates: bool = False  # a turn that changes something earns it the next one


class Schedule(NamedTuple):
    """The opening needs the structure that the rounds destroy."""

    opening: tuple[Row, ...]
    round: tuple[Row, ...]
    after_each: tuple[Row, ...]  # and before the first

    def rows(self) -> list[Row]:
        turns = (*self.after_each, *self.round, *self.opening)
        return list(dict.fromkeys(each for row in turns for each in (row, *row.companions)))


UNITS = Row("units", ".units:Units")
LUCKY = Row("lucky", ".lucky:Lucky", frozenset({Preserved.SATISFIABILITY}), adds_variables=True)
CARDINALITY = Row("cardinality", ".cardinality:Cardinality")
INTEGERS = Row("integers", "..integers.technique:Integers", adds_variables=True)
EQUIVALENCES = Row("equivalences", ".equivalences:Equivalences")
SUBSUMPTION = Row("subsumption", ".subsumption:Subsumption")
PROBING = Row("probing", ".probing:Probing", followers=(EQUIVALENCES,))
VARIABLES = Row(
    "variables", ".variable_elimination:VariableElimination", companions=(UNITS, SUBSUMPTION)
)
VIVIFICATION = Row("vivification", ".vivification:Vivification")
CONGRUENCE = Row("congruence", ".congruence:Congruence", followers=(EQUIVALENCES,))
PARITY = Row("parity", ".parity:Parity", followers=(EQUIVALENCES,), adds_variables=True)
ARITHMETIC = Row("arithmetic", "..arithmetic.technique:Arithmetic")
SWEEPING = Row(
    "sweeping", ".sweeping:Sweeping", companions=(ARITHMETIC,), followers=(EQUIVALENCES,)
)
LEX = Row("lex", ".lex:Lex", SOME_MODELS, ("dsr",), adds_variables=True)
SYMMETRY = Row(
    "symmetry", ".symmetry:Symmetry", SOME_MODELS, ("dsr",), companions=(LEX,), alternates=True
)
BACKBONE = Row("backbone", ".backbone:Backbone", COUNTS, followers=(EQUIVALENCES,))
DEFINITIONS = Row(
    "definitions", ".definitions:Definitions", COUNTS, companions=(UNITS, SUBSUMPTION)
)
NOTIONS = Row("notions", "..blocking:Blocking")  # each notion has a switch of its own

SCHEDULE = Schedule(
    opening=(
        LUCKY,
        INTEGERS,
        CARDINALITY,
        SYMMETRY,
        EQUIVALENCES,
        CONGRUENCE,
        PARITY,
        SYMMETRY,
        BACKBONE,
        EQUIVALENCES,
        SWEEPING,
    ),
    round=(
        EQUIVALENCES,
        PROBING,
        SUBSUMPTION,
        SYMMETRY,
        DEFINITIONS,
        VARIABLES,
        PARITY,
        VIVIFICATION,
        NOTIONS,
    ),
    after_each=(UNITS,),
)
TECHNIQUES = tuple(row.name for row in SCHEDULE.rows() if row is not NOTIONS)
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
