"""The local notions: literal-, set-, super- and semantic blocking."""

from itertools import combinations

from blockelim.theory.logic import (
    Assignment,
    Clause,
    Formula,
    assignments,
    containing,
    environment,
    external_variables,
    is_tautology,
    negated,
    restricted,
    satisfies,
    variables,
)


def literal_blocks(formula: Formula, clause: Clause, literal: int) -> bool:
    """
    >>> [literal_blocks([[-1, 3], [-2, -1]], [1, 2], literal) for literal in (1, 2)]
    [False, True]
    """
    partners = containing(formula, [-literal])
    return all(is_tautology({*clause, *set(partner) - {-literal}}) for partner in partners)


def is_blocked(formula: Formula, clause: Clause) -> bool:
    """BC.

    >>> is_blocked([[-1, 3], [-2, -1]], [1, 2]), is_blocked([[-1, 2], [-2, 1]], [1, 2])
    (True, False)
    """
    return any(literal_blocks(formula, clause, literal) for literal in clause)


def set_blocks(formula: Formula, clause: Clause, literals: Clause) -> bool:
    """
    >>> set_blocks([[-1, 2], [-2, 1]], [1, 2], [1, 2])
    True
    """
    flipped = set(clause) - set(literals) | negated(literals)
    partners = containing(formula, negated(literals))
    return all(is_tautology({*flipped, *partner}) for partner in partners)


def is_set_blocked(formula: Formula, clause: Clause, k: int | None = None) -> bool:
    """SET, with sets of at most k literals.

    >>> [is_set_blocked([[-1, 2], [-2, 1]], [1, 2], k) for k in (1, 2, None)]
    [False, True, True]
    """
    sizes = range(1, min(len(clause), k or len(clause)) + 1)
    subsets = (subset for size in sizes for subset in combinations(clause, size))
    return any(set_blocks(formula, clause, subset) for subset in subsets)


def is_super_blocked(formula: Formula, clause: Clause, k: int | None = None) -> bool:
    """SUP: set-blocked under every assignment to the external variables.

    >>> formula = [[9, 2, -1], [-2, -9], [-2, 1]]
    >>> is_super_blocked(formula, [1, 2]), is_set_blocked(formula, [1, 2])
    (True, False)
    """
    external = assignments(external_variables(formula, clause))
    return all(is_set_blocked(restricted(formula, values), clause, k) for values in external)


def is_semantically_blocked(formula: Formula, clause: Clause) -> bool:
    """SEM: a model of the environment can be changed, on the clause's variables, to satisfy it.

    >>> is_semantically_blocked([[9, 2, -1], [-2, -9], [-2, 1]], [1, 2])
    True
    """
    return unrepairable_model(formula, clause) is None


def unrepairable_model(formula: Formula, clause: Clause) -> Assignment | None:
    """A model of the environment that shows the clause not to be semantically blocked.

    >>> sorted(unrepairable_model([[-1, 9]], [1]))
    [-9, -1]
    """
    partners, local = environment(formula, clause), variables([clause])
    for model in assignments(variables([*partners, clause])):
        rest = frozenset(literal for literal in model if abs(literal) not in local)
        repairs = (rest | values for values in assignments(local))
        if satisfies(model, partners):
            if not any(satisfies(repair, [*partners, clause]) for repair in repairs):
                return model
    return None


def context_that_needs(formula: Formula, clause: Clause) -> list[Clause] | None:
    """A formula with the same environment in which the clause is not redundant.

    There is one unless the clause is semantically blocked, which makes that the
    most general local notion.

    >>> context_that_needs([[-1, 9]], [1])
    [[-1, 9], [-9]]
    """
    model = unrepairable_model(formula, clause)
    if model is None:
        return None
    external = external_variables(formula, clause)
    units = [[literal] for literal in sorted(model) if abs(literal) in external]
    return [*environment(formula, clause), *units]
