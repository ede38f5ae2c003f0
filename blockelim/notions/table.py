"""The notions by name, and which checks run for a choice of them."""

from collections.abc import Iterable
from importlib import import_module

from blockelim.core.errors import InputError, described, quoted
from blockelim.core.formula import Kind
from blockelim.notions.notion import Notion, Workspace


class Entry:
    """A row of the table.

    `checks` names the classes to run: any that prepare the ground, then the notion's
    own. `after` has the cheaper notions that run before it, and `covers` the other
    notions that it includes. `reach` tells for which kinds of formula it is sound.
    """

    def __init__(self, checks: str, reach: int, after: str = "", covers: str = "") -> None:
        self.checks = checks.split()
        self.reach = reach
        self.after = after.split()
        self.covers = after.split() + covers.split()


LOCAL = 0  # looks only at partners
IMPLIED = 1  # removes only clauses that the others imply
GLOBAL = 2  # flips a literal on the strength of implied clauses

ROOT_FIRST = "root_satisfied.RootSatisfied "

# Cheapest first.
NOTIONS = {
    "t": Entry("tautology.Tautology", LOCAL),
    "bc": Entry("blocked.Blocked", LOCAL, after="t"),
    "set": Entry("set_blocked.SetBlocked", LOCAL, after="t bc"),
    "sup": Entry("super_blocked.SuperBlocked", LOCAL, after="t bc set"),
    "s": Entry("subsumed.Subsumed", IMPLIED, after="t"),
    "rs": Entry("resolution_subsumed.RS", GLOBAL, after="t s"),
    "at": Entry("asymmetric_tautology.AT", IMPLIED, after="t", covers="s"),
    "abc": Entry(ROOT_FIRST + "asymmetric_blocked.ABC", GLOBAL, after="t bc", covers="s at"),
    "rat": Entry(ROOT_FIRST + "resolution_at.RAT", GLOBAL, after="t bc", covers="s rs at abc"),
}

# Names that the paper spells differently, or that coincide once tautologies are gone.
SYNONYMS = {"rt": "bc", "set_bc": "set", "sup_bc": "sup", "sem_bc": "sup", "as": "at", "ras": "rat"}

BOUNDED_BY_K = ("set", "sup", "all")


def parse_notions(choice: str | Iterable[str]) -> list[str]:
    """The table's names, or `all`, for a comma-separated text or several words."""
    words = choice.split(",") if isinstance(choice, str) else choice
    if not hasattr(words, "__iter__"):
        raise InputError(f"{described(choice)} does not name a notion")
    names = [str(word).strip().lower() for word in words] or [""]
    for name in names:
        if name not in (*NOTIONS, *SYNONYMS, "all"):
            known = ", ".join([*NOTIONS, "rt", "as", "ras"])
            raise InputError(f"{quoted(name)} is not a notion; choose from {known} or all")
    return [SYNONYMS.get(name, name) for name in names]


def why_unsound(name: str, kind: Kind) -> str | None:
    reach = NOTIONS[name].reach
    if kind == "wcnf" and reach != LOCAL:
        return "it relies on other clauses being true, and a soft clause need not be"
    if kind == "qdimacs" and reach == GLOBAL:
        return "its flip may depend on variables that are quantified further inside"
    return None


def plan(names: list[str], kind: Kind) -> list[str]:
    """The checks to run, in order. One that a chosen notion covers runs only if that pays."""
    chosen = set(names) - {"all"}
    for name in sorted(chosen):
        if reason := why_unsound(name, kind):
            problem = "MaxSAT" if kind == "wcnf" else "QBF"
            raise InputError(f"the notion {name} is not sound for {problem}: {reason}")
    if "all" in names:
        chosen = {name for name in NOTIONS if not why_unsound(name, kind)}
    needed = {step for name in strongest(chosen) for step in (name, *NOTIONS[name].after)}
    return [name for name in NOTIONS if name in needed]


def strongest(names: Iterable[str]) -> set[str]:
    """Those that no other of them includes."""
    among = set(names)
    return among.difference(*(NOTIONS[name].covers for name in among))


def load(check: str, workspace: Workspace) -> Notion:
    """Make a check. Its module is imported only now, to keep small runs quick."""
    module, _, class_name = check.partition(".")
    notion: Notion = getattr(import_module(f"blockelim.notions.{module}"), class_name)(workspace)
    return notion
