"""One constraint: its inputs, what it says of them, and the clauses that encode it."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from blockelim.simplification.constraints.diagram import Diagram


class Linear(NamedTuple):
    """The weights of the true inputs add up to at least `least`, and to at most `most`."""

    weights: Sequence[int]  # positive, and of any size
    least: int
    most: int

    def is_cardinality(self) -> bool:
        return self.weights.count(1) == len(self.weights)


class Parity(NamedTuple):
    """The number of true inputs is odd, or it is even."""

    is_odd: bool


Meaning = Linear | Parity | Diagram


class Constraint(NamedTuple):
    """Every model of the formula meets it.

    Only one that `is_equal` may stand in for its clauses: any values of its inputs that meet it
    extend to the auxiliary variables. Those are then free and occur nowhere else. A clause with no
    auxiliary variable may belong to several constraints. Those with none at all are a greedy
    cover of such clauses, which need not share the formula's symmetry.
    """

    inputs: list[int]  # literals, each of another variable
    meaning: Meaning
    clauses: Sequence[int] = ()  # places in the store; a `k` or `x` line has none
    auxiliaries: Sequence[int] = ()
    is_equal: bool = False

    def cardinality(self) -> Linear | None:
        """Its meaning, if that only counts the true inputs."""
        meaning = self.meaning
        return meaning if isinstance(meaning, Linear) and meaning.is_cardinality() else None

    def signature(self) -> tuple[Hashable, Sequence[int]]:
        """A key, and a colour for each input.

        Two constraints say the same if their keys are equal, and each colour has the same inputs.
        """
        meaning = self.meaning
        if isinstance(meaning, Linear):
            return (meaning.least, meaning.most), meaning.weights
        if isinstance(meaning, Diagram):
            return meaning.key, meaning.colours()
        return meaning.is_odd, [0] * len(self.inputs)


def counting(inputs: int, least: int, most: int) -> Linear:
    return Linear((1,) * inputs, least, most)


def between(
    literals: list[int],
    least: int,
    most: int,
    clauses: Sequence[int] = (),
    auxiliaries: Sequence[int] = (),
    is_equal: bool = False,
) -> Constraint:
    """A cardinality constraint."""
    return Constraint(
        literals, counting(len(literals), least, most), clauses, auxiliaries, is_equal
    )
