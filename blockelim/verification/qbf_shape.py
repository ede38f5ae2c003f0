"""A QBF is written in the standard's shape: a shorter prefix, and perhaps a spare variable."""

from copy import copy

from blockelim.core.buffers import flags
from blockelim.core.clauses import Clauses
from blockelim.core.errors import InputError
from blockelim.core.formula import Formula
from blockelim.core.stack import Stack


def in_original_shape(original: Formula, reduced: Formula, stack: Stack) -> Formula:
    """OUT with the prefix of IN, its empty clauses back, and no spare variable."""
    spare = original.variable_count + 1
    has_spare = reduced.variable_count == spare
    used = reduced._clauses.used_variables(flags(len(reduced)))
    names = {reduced._clauses.name_of(v) for v, is_used in enumerate(used) if is_used} - {spare}
    blocks = blocks_among(names, original)
    # With only free variables left, a QBF looks like CNF.
    if reduced.kind == "wcnf" or (reduced.kind == "cnf" and blocks):
        raise InputError("the kind of OUT differs from that of IN")
    if blocks_among(names, reduced) != blocks:
        raise InputError("the quantifier prefix of OUT differs from that of IN")
    if has_spare:
        restored = Formula(without_spare(original, reduced, stack), original.variable_count)
    else:
        restored = copy(reduced)
    restored.kind, restored._prefix = "qdimacs", original._prefix
    restored._counting = reduced._counting
    return restored


def blocks_among(names: set[int], formula: Formula) -> dict[int, tuple[str, int]]:
    """The quantifier of each of these variables, and how many alternations lie outside it."""
    blocks, last, depth = {}, "e", 0
    for quantifier, block in formula._prefix:
        for name in names.intersection(block):
            last, depth = quantifier, depth + (quantifier != last)
            blocks[name] = quantifier, depth
    return blocks


def without_spare(original: Formula, reduced: Formula, stack: Stack) -> Clauses:
    spare = reduced.variable_count
    removed = set(map(stack._removals.place_of, range(len(stack))))
    kept = [place for place in range(len(original)) if place not in removed]
    empty = [rank for rank, place in enumerate(kept) if original._clauses.size_of(place) == 0]
    units, rows = [[spare], [-spare]] if empty else [[spare]], list(reduced)
    is_existential = any(kind == "e" and spare in names for kind, names in reduced._prefix)
    if rows[-len(units) :] != units or not is_existential:
        raise InputError("the number of variables of OUT differs from that of IN")
    del rows[-len(units) :]
    for rank in empty:
        rows.insert(rank, [])
    clauses = Clauses()
    for row in rows:
        clauses.add_clause(row)
    return clauses
