"""The same formula with other variables, signs and orders."""

import random
import re

VARIABLE_LINE = r"(c ind|c p show|a|e) (.*)"


def shuffled(text: str, seed: int) -> str:
    """Works on WCNF, QDIMACS and CNF with no weights."""
    rng = random.Random(seed)
    lines = [line.strip() for line in text.partition("\n%")[0].splitlines()]
    header = next((line for line in lines if line.startswith("p ")), "")
    weighted = not header.startswith("p cnf")
    words = [word for line in lines if line[:1] not in "cpae" for word in line.split()]
    clauses = split_clauses(words, weighted)
    used = max((abs(literal) for _, clause in clauses for literal in clause), default=0)
    names = list(range(1, max(used, int(header.split()[2]) if header else 0) + 1))
    rng.shuffle(names)
    rng.shuffle(clauses)
    images = [rng.choice((name, -name)) for name in names]

    def line_of(start: list[str], literals: list[int], names: list[int]) -> str:
        renamed = [names[n - 1] if n > 0 else -names[-n - 1] for n in literals if n]
        rng.shuffle(renamed)
        return " ".join([*start, *map(str, renamed), "0"])

    matches = filter(None, (re.fullmatch(VARIABLE_LINE, line) for line in lines))
    opening = [line_of([match[1]], list(map(int, match[2].split())), names) for match in matches]
    body = [line_of(weight, clause, images) for weight, clause in clauses]
    tasks = [line for line in lines if line.startswith("c t ")]
    return "\n".join([*filter(None, [header]), *tasks, *opening, *body, ""])


def split_clauses(words: list[str], weighted: bool) -> list[tuple[list[str], list[int]]]:
    clauses, start = [], 0
    while start < len(words):
        first = start + weighted
        end = words.index("0", first)
        clauses.append((words[start:first], list(map(int, words[first:end]))))
        start = end + 1
    return clauses
