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


class Spec(NamedTuple):
    """What is known of a technique before it is imported."""

    name: str
    maker: str  # `module:class`, imported at its first turn; a dot in front means `techniques`
    preserves: frozenset[Preserved] = EVERYTHING
    proof_formats: tuple[str, ...] = ("drat", "dsr")
    companions: tuple["Spec", ...] = ()  # they tidy up within its turn
    followers: tuple["Spec", ...] = ()  # they finish what its turn has changed, due or not
    adds_variables: bool = False
    shrinks: bool = True  # and so gets more steps before a counter; the others seek a refutation
    alternates: bool = False  # a turn that has paid earns it the next one


class Schedule(NamedTuple):
    """The opening needs the structure that the rounds destroy."""

    opening: tuple[Spec, ...]
    round: tuple[Spec, ...]
    after_each: tuple[Spec, ...]  # and before the first

    def specs(self) -> list[Spec]:
        turns = (*self.after_each, *self.round, *self.opening)
        return list(dict.fromkeys(each for spec in turns for each in (spec, *spec.companions)))


UNITS = Spec("units", ".units:Units")
LUCKY = Spec("lucky", ".lucky:Lucky", frozenset({Preserved.SATISFIABILITY}), adds_variables=True)
CARDINALITY = Spec("cardinality", ".cardinality:Cardinality", shrinks=False)
INTEGERS = Spec("integers", "..integers.technique:Integers", adds_variables=True)
EQUIVALENCES = Spec("equivalences", ".equivalences:Equivalences")
SUBSUMPTION = Spec("subsumption", ".subsumption:Subsumption")
PROBING = Spec("probing", ".probing:Probing", followers=(EQUIVALENCES,))
VARIABLES = Spec(
    "variables", ".variable_elimination:VariableElimination", companions=(UNITS, SUBSUMPTION)
)
VIVIFICATION = Spec("vivification", ".vivification:Vivification")
CONGRUENCE = Spec("congruence", ".congruence:Congruence", followers=(EQUIVALENCES,))
PARITY = Spec("parity", ".parity:Parity", followers=(EQUIVALENCES,), adds_variables=True)
ARITHMETIC = Spec("arithmetic", "..arithmetic.technique:Arithmetic")
SWEEPING = Spec(
    "sweeping", ".sweeping:Sweeping", companions=(ARITHMETIC,), followers=(EQUIVALENCES,)
)
LEX = Spec("lex", ".lex:Lex", SOME_MODELS, ("dsr",), adds_variables=True)
SYMMETRY = Spec(
    "symmetry", ".symmetry:Symmetry", SOME_MODELS, ("dsr",), companions=(LEX,), alternates=True
)
BACKBONE = Spec("backbone", ".backbone:Backbone", COUNTS, followers=(EQUIVALENCES,))
DEFINITIONS = Spec(
    "definitions", ".definitions:Definitions", COUNTS, companions=(UNITS, SUBSUMPTION)
)
NOTIONS = Spec("notions", "..blocking:Blocking")  # each notion has a switch of its own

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
TECHNIQUES = tuple(spec.name for spec in SCHEDULE.specs() if spec is not NOTIONS)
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
