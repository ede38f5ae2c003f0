"""Runs each check on the subject, and says what it found in words and as data."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from blockelim.explanation.subject import Subject
from blockelim.kinds.table import KINDS
from blockelim.notions import table
from blockelim.notions.notion import Notion
from blockelim.reconstruction.witness import guarded_sets
from blockelim.support.constants import FAILS, HOLDS, NONE, PIVOT

PROPERTIES = ["T", "S", "AT", "AS", "ABC", "RT", "RS", "RAS", "RAT", "BC", "SET_BC", "SUP_BC"]
RESERVE = 10**9
MOST_SHOWN = 8


class Finding(NamedTuple):
    holds: bool | None
    text: str
    evidence: dict[str, Any]


def findings_for(subject: Subject) -> dict[str, Finding]:
    by_notion = {name: find(subject, name) for name in table.NOTIONS}
    return {name: by_notion[table.parse_notions(name)[0]] for name in PROPERTIES}


def find(subject: Subject, name: str) -> Finding:
    if reason := KINDS[subject.formula.kind].why_unsound(table.NOTIONS[name].reach):
        return Finding(None, f"not sound for this kind of file: {reason}", {"unsound": reason})
    if subject.is_tautology and name not in ("s", "rs"):
        variable = max(set(subject.numbers) & {-number for number in subject.numbers})
        return Finding(True, f"it holds both {variable} and {-variable}", {"tautology": variable})
    subject.workspace.budget.reserve = RESERVE
    notion = table.NOTIONS[name].checks()[-1](subject.workspace)
    verdict = notion.decide(subject.place)
    if verdict == HOLDS:
        return witness_finding(subject, name, notion)
    if verdict == FAILS:
        return refutation_finding(subject, name)
    return Finding(None, "the check hit the effort cap; --effort sets it", {})


def witness_finding(subject: Subject, name: str, notion: Notion) -> Finding:
    if notion.cause != NONE:
        clause = cited(subject, notion.cause)
        if name in ("s", "rs"):
            return Finding(True, f"subsumed by {citation(clause)}", {"subsuming_clause": clause})
        text = f"with it false, unit propagation falsifies {citation(clause)}"
        return Finding(True, text, {"conflict_clause": clause})
    witness = subject.workspace.witness.to_list()
    sets = guarded_sets(witness, subject.formula.clauses)
    flip = sets[0][0]
    if witness[0] == PIVOT or name == "bc":
        quality = {"bc": "a tautology", "rs": "subsumed", "rat": "an asymmetric tautology"}
        how = quality.get(name, "a tautology once the asymmetric literals are added")
        return Finding(True, f"every resolvent on {flip[0]} is {how}", {"literal": flip[0]})
    if name == "set":
        return Finding(True, f"blocked by the set {{{listed(flip)}}}", {"set": flip})
    unique = [(flip, list(map(list, dict.fromkeys(map(tuple, guards))))) for flip, guards in sets]
    cases = [
        f"flip {{{listed(flip)}}}" + (f" if {some(map(shown, guards), ' and ')}" if guards else "")
        for flip, guards in unique
    ]
    evidence = {"sets": [{"set": flip, "guards": guards} for flip, guards in unique]}
    return Finding(True, some(cases, "; "), evidence)


def refutation_finding(subject: Subject, name: str) -> Finding:
    texts = {
        "t": "no variable has both signs",
        "s": "no other clause lies within it",
        "at": "with it false, unit propagation finds no conflict",
    }
    if name in texts:
        return Finding(False, texts[name], {})
    places = dict.fromkeys(subject.workspace.refuters.to_list())
    partners = [cited(subject, place) for place in places]
    if not partners:
        return Finding(False, "it has no literal that may be flipped", {"partners": []})
    text = f"refuted by {some(map(citation, partners), ', ')}"
    if name != "sup" or subject.scope.quantified:
        return Finding(False, text, {"partners": partners})
    local = set(map(abs, subject.numbers))
    false = {n for partner in partners for n in partner["literals"] if abs(n) not in local}
    assignment = sorted((-number for number in false), key=abs)
    condition = f"under {listed(assignment)}, " if assignment else ""
    return Finding(False, condition + text, {"assignment": assignment, "partners": partners})


def cited(subject: Subject, place: int) -> dict[str, Any]:
    return {"clause": place + 1, "literals": subject.numbers_of(place)}


def citation(clause: dict[str, Any]) -> str:
    return f"clause {clause['clause']} {shown(clause['literals'])}"


def shown(numbers: list[int]) -> str:
    return f"({listed(numbers)})"


def listed(numbers: list[int]) -> str:
    return some(map(str, numbers), " ", 3 * MOST_SHOWN)


def some(items: Iterable[str], separator: str, most: int = MOST_SHOWN) -> str:
    """Join the first few. The JSON form has them all."""
    texts = list(items)
    more = [f"... {len(texts) - most} more"] if len(texts) > most else []
    return separator.join(texts[:most] + more)
