"""The changing formula as a flat list of clauses."""

from blockelim.simplification.editor import Editor
from blockelim.store.changing import ChangingClauses
from blockelim.store.clauses import Clauses
from blockelim.support.buffers import flags
from blockelim.support.constants import HARD
from blockelim.support.progress import slices


def snapshot(store: ChangingClauses) -> Clauses:
    """The clauses in the order of `store.clauses`, over the same variables."""
    clauses = Clauses()
    clauses.reserve(store.literal_count)
    for first, end in slices(store.clauses.size):
        for age in range(first, end):
            clause = store.clauses.items[age]
            for position in range(clause, clause + store.sizes[clause]):
                clauses.literals[clauses.literal_count] = store.literals[position]
                clauses.literal_count += 1
            clauses.count += store.sizes[clause] > 0
            clauses.starts[clauses.count] = clauses.literal_count
    clauses.variable_count = clauses.largest_name = store.variable_count
    clauses.tautological = flags(clauses.count, sparse=True)
    return clauses


def outcome(editor: Editor) -> Clauses:
    """The formula under the original's names, and after it the original's soft clauses."""
    original, store, clauses = editor.original, editor.store, Clauses()
    clauses.weighted, clauses.top = original.weighted, original.top
    clauses.wide_weights.extend(original.wide_weights)
    hard = clauses.new_weight_code(original.top) if original.top else HARD
    if editor.is_refuted:
        clauses.close_clause(hard)
    store.occurrences.release()
    clauses.reserve(store.literal_count)
    marks, source = flags(2 * store.variable_count + 2), 0
    for first, end in slices(0 if editor.is_refuted else store.clauses.size):
        for age in range(first, end):
            clause = store.clauses.items[age]
            if store.sizes[clause] > 0:
                source = restore_order(store, clause, original, source, marks)
                for position in range(clause, clause + store.sizes[clause]):
                    clauses.add_number(editor.names.number_of(store.literals[position]))
                clauses.close_clause(hard)
    for first, end in slices(original.count if original.weighted else 0):
        for clause in range(first, end):
            if original.is_soft(clause):
                clauses.add_from(original, clause)
    return clauses


def restore_order(
    store: ChangingClauses, clause: int, original: Clauses, source: int, marks: memoryview
) -> int:
    """Propagation shuffles literals. A solver should meet an untouched clause as it came.

    Those are the oldest, in their old order. So the search goes on from `source`, and this
    returns where the next one starts.
    """
    size, shared = store.sizes[clause], 0
    for position in range(clause, clause + size):
        marks[store.literals[position]] = 1
    while shared < size and source < original.count:
        start, shared = original.starts[source], 0
        source += 1
        if original.starts[source] - start == size:
            while shared < size and marks[original.literals[start + shared]]:
                shared += 1
    for offset in range(size):
        marks[store.literals[clause + offset]] = 0
        if shared == size:
            store.literals[clause + offset] = original.literals[
                original.starts[source - 1] + offset
            ]
    return source
