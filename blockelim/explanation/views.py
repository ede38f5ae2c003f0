"""Views of the subject's resolution environment, made with the paper's own definitions."""

from collections.abc import Iterator

from blockelim.explanation.findings import shown
from blockelim.explanation.subject import Subject
from blockelim.support.errors import InputError, counted
from blockelim.theory.qbf import blocking_qbf, qdimacs
from blockelim.theory.variable_elimination import ClauseSet, elimination_steps

MOST_TRACED_CLAUSES = 500
MOST_TRACED_VARIABLES = 100
MOST_DRAWN_PARTNERS = 200


def require_plain_definition(subject: Subject, option: str) -> None:
    if subject.is_tautology:
        raise InputError(f"{option}: the paper's characterisation does not cover tautologies")
    if subject.scope.quantified or subject.frozen_numbers():
        raise InputError(f"{option} cannot serve quantified or frozen variables")


def trace(subject: Subject) -> Iterator[str]:
    """The elimination of the clause's variables from its environment, a line at a time."""
    titles = [f"after eliminating {abs(number)}" for number in subject.numbers]
    steps = elimination_steps(list(subject.environment().values()), subject.numbers)
    left: ClauseSet = set()
    for done, title in enumerate(["the clause and its environment", *titles]):
        left = next(steps)
        yield f"{title}: {counted(len(left), 'clause')}"
        if len(left) > MOST_TRACED_CLAUSES or done > MOST_TRACED_VARIABLES:
            yield (
                f"stopped: too large to trace (over {MOST_TRACED_CLAUSES} clauses "
                f"or {MOST_TRACED_VARIABLES} variables)"
            )
            return
        yield from (f"  {shown(clause)}" for clause in sorted(sorted(c, key=abs) for c in left))
    yield "clauses are left: not super-blocked" if left else "nothing is left: super-blocked"


def qbf_encoding(subject: Subject) -> str:
    return qdimacs(blocking_qbf(list(subject.environment().values()), subject.numbers))


def drawing(subject: Subject) -> str:
    """Graphviz source: local variables are bold, and an edge names the literals it resolves on."""
    own = set(subject.numbers)

    def label(numbers: list[int]) -> str:
        words = [f"<b>{n}</b>" if n in own or -n in own else str(n) for n in numbers[:30]]
        return " &or; ".join(words + ["..."] * (len(numbers) > 30)) or "empty"

    partners = list(subject.environment().items())
    lines = ["graph environment {", "  layout=twopi; root=C; overlap=false;", "  node [shape=box];"]
    lines.append(f"  C [label=<{label(subject.numbers)}>, style=filled];")
    for place, numbers in partners[:MOST_DRAWN_PARTNERS]:
        pivots = " ".join(str(-number) for number in numbers if -number in own)
        lines.append(f'  D{place + 1} [label=<{label(numbers)}>, tooltip="clause {place + 1}"];')
        lines.append(f'  C -- D{place + 1} [label="{pivots}"];')
    if len(partners) > MOST_DRAWN_PARTNERS:
        lines.append(f'  label="{MOST_DRAWN_PARTNERS} of {len(partners)} partners";')
    return "\n".join([*lines, "}\n"])
