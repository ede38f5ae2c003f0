"""The notions by name, and which checks run for a choice of them."""

from collections.abc import Iterable
from importlib import import_module

from blockelim.core.errors import InputError, quoted
from blockelim.core.formula import Kind
from blockelim.notions.notion import Notion, Workspace


class Entry:
    """A row of the table.

    `check` names the class, `after` the cheaper notions that run before it, and
    `covers` the other notions that it includes. A `local` notion looks only at
    partners. One that `keeps_models` removes only implied clauses.
    """

    def __init__(
        self, check: str, after: str, covers: str, local: bool, keeps_models: bool
    ) -> None:
        self.check = check
        self.after = after.split()
        self.covers = after.split() + covers.split()
        self.local = local
        self.keeps_models = keeps_models


# Cheapest first.
NOTIONS = {
    "t": Entry("tautology.Tautology", "", "", local=True, keeps_models=True),
    "bc": Entry("blocked.Blocked", "t", "", local=True, keeps_models=False),
    "set": Entry("set_blocked.SetBlocked", "t bc", "", local=True, keeps_models=False),
    "sup": Entry("super_blocked.SuperBlocked", "t bc set", "", local=True, keeps_models=False),
    "s": Entry("subsumed.Subsumed", "t", "", local=False, keeps_models=True),
    "rs": Entry("resolution_subsumed.RS", "t s", "", local=False, keeps_models=False),
    "at": Entry("asymmetric_tautology.AT", "t", "s", local=False, keeps_models=True),
    "abc": Entry("asymmetric_blocked.ABC", "t bc at", "s", local=False, keeps_models=False),
    "rat": Entry("resolution_at.RAT", "t bc at", "s rs abc", local=False, keeps_models=False),
}

# Names that the paper spells differently, or that coincide once tautologies are gone.
SYNONYMS = {"rt": "bc", "set_bc": "set", "sup_bc": "sup", "sem_bc": "sup", "as": "at", "ras": "rat"}

BOUNDED_BY_K = ("set", "sup", "all")


def parse_notions(choice: str | Iterable[str]) -> list[str]:
    """The table's names, or `all`, for a comma-separated text or several words."""
    words = choice.split(",") if isinstance(choice, str) else choice
    if not hasattr(words, "__iter__"):
        raise InputError(f"{quoted(repr(choice))} does not name a notion")
    names = [str(word).strip().lower() for word in words] or [""]
    for name in names:
        if name not in (*NOTIONS, *SYNONYMS, "all"):
            known = ", ".join([*NOTIONS, "rt", "as", "ras"])
            raise InputError(f"{quoted(name)} is not a notion; choose from {known} or all")
    return [SYNONYMS.get(name, name) for name in names]


def why_unsound(name: str, kind: Kind) -> str | None:
    entry = NOTIONS[name]
    if kind == "wcnf" and not entry.local:
        return "it relies on other clauses being true, and a soft clause need not be"
    if kind == "qdimacs" and not entry.local and not entry.keeps_models:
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


def load(name: str, workspace: Workspace) -> Notion:
    """Make a check. Its module is imported only now, to keep small runs quick."""
    module, _, class_name = NOTIONS[name].check.partition(".")
    notion: Notion = getattr(import_module(f"blockelim.notions.{module}"), class_name)(workspace)
    return notion
