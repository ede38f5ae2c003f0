"""The notions by name, and which checks run for a choice of them."""

from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING

from blockelim.kinds.cnf import ENTAILED, GLOBAL, LOCAL, Cnf
from blockelim.support.errors import InputError, described, quoted

if TYPE_CHECKING:
    from blockelim.notions.notion import Notion


class Entry:
    """A row of the table.

    `classes` names the checks to run: any that prepare the ground, then the notion's
    own. `after` has the cheaper notions that run before it, and `covers` the other
    notions that it includes. `reach` tells for which kinds of formula it is sound.
    """

    def __init__(
        self,
        name: str,
        classes: str,
        reach: int,
        after: tuple["Entry", ...] = (),
        covers: tuple["Entry", ...] = (),
    ) -> None:
        self.name = name
        self.classes = classes
        self.reach = reach
        self.after = after
        self.covers = after + covers

    def checks(self, plan: Iterable["Entry"] = ()) -> list[type["Notion"]]:
        """They are imported only when they run, to keep small runs quick."""
        classes = SET_BEFORE_SUP if self is SET and SUP in plan else self.classes
        paths = (path.split(".") for path in classes.split())
        return [getattr(import_module(f"blockelim.notions.{file}"), name) for file, name in paths]


ROOT = "root_satisfied.RootSatisfied"
SET_BEFORE_SUP = "set_blocked.SetBlockedBeforeSup"
T = Entry("t", "tautology.Tautology", LOCAL)
BC = Entry("bc", "blocked.Blocked", LOCAL, after=(T,))
SET = Entry("set", "set_blocked.SetBlocked", LOCAL, after=(T, BC))
SUP = Entry("sup", "super_blocked.SuperBlocked", LOCAL, after=(T, BC, SET))
S = Entry("s", "subsumed.Subsumed", ENTAILED, after=(T,))
RS = Entry("rs", "resolution_subsumed.RS", GLOBAL, after=(T, S))
AT = Entry("at", "asymmetric_tautology.AT", ENTAILED, after=(T,), covers=(S,))
ABC = Entry("abc", f"{ROOT} asymmetric_blocked.ABC", GLOBAL, after=(T, BC), covers=(S, AT))
RAT = Entry("rat", f"{ROOT} resolution_at.RAT", GLOBAL, after=(T, BC), covers=(S, RS, AT, ABC))

# Cheapest first.
NOTIONS = {entry.name: entry for entry in (T, BC, SET, SUP, S, RS, AT, ABC, RAT)}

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


def plan(names: list[str], kind: Cnf) -> list[Entry]:
    """The checks to run, in order. One that a chosen notion covers runs only if that pays."""
    chosen = [NOTIONS[name] for name in sorted(set(names) - {"all"})]
    for entry in chosen:
        if reason := kind.why_unsound(entry.reach):
            raise InputError(f"the notion {entry.name} is not sound for {kind.title}: {reason}")
    if "all" in names:
        chosen = [entry for entry in NOTIONS.values() if not kind.why_unsound(entry.reach)]
    needed = {step for entry in strongest(chosen) for step in (entry, *entry.after)}
    return [entry for entry in NOTIONS.values() if entry in needed]


def strongest(entries: list[Entry]) -> list[Entry]:
    """Those that no other of them includes."""
    return [entry for entry in entries if not any(entry in other.covers for other in entries)]
