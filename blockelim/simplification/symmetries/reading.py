"""Makes the outline of a formula: its hard clauses, its soft ones, and bounds for their blocks.

Any values of the inputs that meet a bound extend to its block. So what holds for the outline
holds for the formula, as long as nothing else has a say in the auxiliary variables.
"""

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.simplification.sums.inequalities import linear
from blockelim.simplification.symmetries.outline import Outline
from blockelim.support.buffers import flags
from blockelim.support.constants import COUNTED, FREE
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector, vector_of


def may_stand_in(bound: Constraint, editor: Editor) -> bool:
    """The view promises the rest too, but it is cheap to check, and all rests on it."""
    if not bound.is_equal or not bound.auxiliaries or not bound.cardinality():
        return False
    store, auxiliaries, elsewhere = editor.store, set(bound.auxiliaries), 0
    for variable in bound.auxiliaries:
        if editor.roles[variable] != FREE:
            return False
        elsewhere += store.counts[positive(variable)] + store.counts[positive(variable) ^ 1]
    for clause in set(bound.clauses):
        for place in range(clause, clause + store.sizes[clause]):
            elsewhere -= variable_of(store.literals[place]) in auxiliaries
        editor.budget.spend(4 * store.sizes[clause])
    return elsewhere == 0


def outline_of(editor: Editor, limits: Limits, bounds: list[Constraint]) -> Outline:
    outline = Outline(editor, limits)
    pinned: memoryview = editor.scope.pinned
    for variable in range(1, editor.store.variable_count + 1):
        outline.is_movable[variable] = editor.roles[variable] != COUNTED and not pinned[variable]
    is_replaced = flags(editor.store.used + 1, sparse=True)
    for bound in bounds:
        add_bound(outline, bound)
        for clause in bound.clauses:
            is_replaced[clause] = 1
    add_hard_clauses(outline, is_replaced)
    if editor.original.weighted:
        add_soft_clauses(outline)
    if outline.store.count <= limits.most_hashed_clauses:
        outline.merge_repeated()
    return outline


def add_bound(outline: Outline, bound: Constraint) -> None:
    negations = [literal ^ 1 for literal in bound.inputs]
    outline.require(vector_of(bound.inputs), linear(bound).least)
    outline.require(vector_of(negations), len(negations) - linear(bound).most)


def add_hard_clauses(outline: Outline, is_replaced: memoryview) -> None:
    store, draft = outline.editor.store, Vector()
    for age in range(store.clauses.size):
        clause = store.clauses.items[age]
        if store.sizes[clause] > 0 and not is_replaced[clause]:
            draft.size = 0
            for place in range(clause, clause + store.sizes[clause]):
                draft.push(store.literals[place])
            outline.require(draft, 1)


def add_soft_clauses(outline: Outline) -> None:
    original, draft = outline.editor.original, Vector()
    for clause in range(original.count):
        outline.budget.spend(1)
        if original.is_soft(clause) and not original.tautological[clause]:
            draft.size = 0
            for place in range(original.starts[clause], original.starts[clause + 1]):
                draft.push(original.literals[place])
            if draft.size > 0:
                outline.add(draft, outline.kind_for(original.weight_of(clause)))
