"""The notions that the paper compares blocking with, and the arrows between all of them.

As printed, a tautology need not be AS, and an empty clause in the formula makes
nothing AT. The arrows need both, so both hold here.
"""

from blockelim.theory.blocking import is_blocked, is_set_blocked, is_super_blocked
from blockelim.theory.logic import Clause, Formula, Property, containing, is_tautology


def is_subsumed(formula: Formula, clause: Clause) -> bool:
    """S.

    >>> is_subsumed([[1]], [1, 2]), is_subsumed([[1, 3]], [1, 2])
    (True, False)
    """
    return any(set(other) <= set(clause) for other in formula)


def asymmetric_literals(formula: Formula, clause: Clause) -> set[int]:
    """Each l for which the formula has a clause D or not l, with D within this clause.

    >>> asymmetric_literals([[2, 3], [-3, 4]], [1, 2])
    {-3}
    """
    return {-last for other in formula for last in other if set(other) - {last} <= set(clause)}


def with_asymmetric_literals(formula: Formula, clause: Clause) -> set[int]:
    """
    >>> sorted(with_asymmetric_literals([[2, 3], [-3, 4]], [1, 2]))
    [-4, -3, 1, 2]
    """
    extended = set(clause)
    while new := asymmetric_literals(formula, extended) - extended:
        extended |= new
    return extended


def asymmetric(has_property: Property) -> Property:
    """The prefix A: the property holds once the asymmetric literals are added.

    >>> asymmetric(is_blocked)([[-1, -3], [2, 3, 4], [2, -4], [-2, 5]], [1, 2])
    False
    >>> asymmetric(is_blocked)([[-1, 3], [2, 3], [-2, 5]], [1, 2])
    True
    """

    def holds(formula: Formula, clause: Clause) -> bool:
        extended = with_asymmetric_literals(formula, clause)
        is_refuted = is_tautology(extended) or not all(formula)
        return is_refuted or has_property(formula, extended)

    return holds


def with_resolution(has_property: Property) -> Property:
    """The prefix R: the clause has the property, or all its resolvents on one literal do.

    >>> with_resolution(is_subsumed)([[-1, 3], [2, 3], [-2, 5]], [1, 2])
    True
    """

    def holds_on(formula: Formula, clause: Clause, pivot: int) -> bool:
        resolvents = ({*clause, *set(other) - {-pivot}} for other in containing(formula, [-pivot]))
        return all(has_property(formula, resolvent) for resolvent in resolvents)

    def holds(formula: Formula, clause: Clause) -> bool:
        return has_property(formula, clause) or any(holds_on(formula, clause, p) for p in clause)

    return holds


def is_tautology_in(formula: Formula, clause: Clause) -> bool:
    """T, which does not depend on the formula.

    >>> is_tautology_in([], [1, -1])
    True
    """
    return is_tautology(clause)


PROPERTIES: dict[str, Property] = {
    "T": is_tautology_in,
    "S": is_subsumed,
    "AT": asymmetric(is_tautology_in),
    "AS": asymmetric(is_subsumed),
    "ABC": asymmetric(is_blocked),
    "RT": with_resolution(is_tautology_in),
    "RS": with_resolution(is_subsumed),
    "RAS": with_resolution(asymmetric(is_subsumed)),
    "RAT": with_resolution(asymmetric(is_tautology_in)),
    "BC": is_blocked,
    "SET_BC": is_set_blocked,
    "SUP_BC": is_super_blocked,
}

# The paper's figure: each notion, and those that it is directly more general than.
ARROWS = {
    "AT": ["T"],
    "AS": ["S", "AT"],
    "RS": ["S"],
    "RAS": ["RS", "AS"],
    "BC": ["T", "RT"],
    "RT": ["BC"],
    "ABC": ["AT", "BC"],
    "RAT": ["ABC", "RT", "RAS"],
    "SET_BC": ["BC"],
    "SUP_BC": ["SET_BC"],
}
