"""The checks of each notion, imported only when they run, to keep small runs quick."""

from blockelim.notions.notion import Notion

Checks = list[type[Notion]]


def tautology() -> Checks:
    from blockelim.notions.tautology import Tautology

    return [Tautology]


def blocked() -> Checks:
    from blockelim.notions.blocked import Blocked

    return [Blocked]


def set_blocked() -> Checks:
    from blockelim.notions.set_blocked import SetBlocked

    return [SetBlocked]


def super_blocked() -> Checks:
    from blockelim.notions.super_blocked import SuperBlocked

    return [SuperBlocked]


def subsumed() -> Checks:
    from blockelim.notions.subsumed import Subsumed

    return [Subsumed]


def resolution_subsumed() -> Checks:
    from blockelim.notions.resolution_subsumed import RS

    return [RS]


def asymmetric_tautology() -> Checks:
    from blockelim.notions.asymmetric_tautology import AT

    return [AT]


def asymmetric_blocked() -> Checks:
    from blockelim.notions.asymmetric_blocked import ABC
    from blockelim.notions.root_satisfied import RootSatisfied

    return [RootSatisfied, ABC]


def resolution_at() -> Checks:
    from blockelim.notions.resolution_at import RAT
    from blockelim.notions.root_satisfied import RootSatisfied

    return [RootSatisfied, RAT]
