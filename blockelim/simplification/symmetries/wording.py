"""Says what is interchangeable, in the words of the problem."""

from collections import Counter
from itertools import islice

from blockelim.simplification.symmetries.groups.chain import Chain
from blockelim.simplification.symmetries.groups.rows import Rows
from blockelim.simplification.symmetries.outline import Outline
from blockelim.support.errors import counted
from blockelim.support.literals import is_negative
from blockelim.support.vector import vector_of


def described(all_rows: list[Rows], chain: Chain, root: int) -> str:
    """The first two sets of rows that have a part in the orbit which is broken."""
    roots, point_of = chain.group.roots, chain.graph.point_of
    telling = (r for r in all_rows if any(roots[point_of(n)] == roots[root] for n in r.swaps[0]))
    return ", ".join(one_described(rows, chain) for rows in islice(telling, 2))


def one_described(rows: Rows, chain: Chain) -> str:
    """With a constraint on each line of a table, what the code calls rows are its columns."""
    ends = (end for end in rows.column_ends() if not is_negative(end))
    columns = list(filter(None, map(rows.column, ends)))
    if leave_out_a_vertex(rows, columns, chain):
        return f"{len(rows) + 1} interchangeable vertices"
    nouns = Counter(noun_for(column, chain.outline) for column in columns)
    del nouns[""]
    for noun, count in nouns.most_common(1):
        return f"{len(rows)} interchangeable columns of {counted(count, noun)}"
    return f"{len(rows)} interchangeable rows of {counted(len(rows.swaps[0]) // 4, 'variable')}"


def leave_out_a_vertex(rows: Rows, columns: list[list[int]], chain: Chain) -> bool:
    """In a graph, a column is the edges to one more vertex, and maps to edges between two rows."""
    roots, point_of = chain.group.roots, chain.graph.point_of
    edges = (literal for literal, count in rows.movers.items() if count == 2 < len(rows.swaps))
    orbits = {roots[point_of(edge)] for edge in edges}
    return any(roots[point_of(column[0])] in orbits for column in columns)


def noun_for(literals: list[int], outline: Outline) -> str:
    """Of the constraint on just these literals, or on their negations."""
    size = len(literals)
    least, most = least_of(literals, outline), size - least_of([n ^ 1 for n in literals], outline)
    if (least, most) == (0, size):
        return ""
    if least == most:
        return f"exactly-{number(min(least, size - least))} constraint"
    if least > 0 and most < size:
        return "cardinality constraint"
    needed = least or size - most
    return "clause" if needed == 1 else f"at-most-{number(size - needed)} constraint"


def least_of(literals: list[int], outline: Outline) -> int:
    """How many of these interchangeable literals must be true, by one constraint or by pairs."""
    if outline.has(vector_of(literals[:2]), 0):
        return len(literals) - 1
    return outline.least_of(vector_of(literals))


def number(count: int) -> str:
    return "one" if count == 1 else str(count)
