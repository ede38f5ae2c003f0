"""Makes the outline of a formula: its hard and soft clauses, with constraints for their encodings.

Any values of the inputs that meet an equal constraint extend to its encoding. So what holds for
the outline holds for the formula, as long as nothing else has a say in the auxiliary variables.
"""

from collections import defaultdict

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.simplification.symmetries.outline import Outline
from blockelim.support.buffers import flags
from blockelim.support.constants import COUNTED, FREE, OBJECT_STEPS
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector, vector_of


def may_stand_in(constraint: Constraint, editor: Editor) -> bool:
    """The store promises the rest too, but it is cheap to check, and all rests on it."""
    if not constraint.is_equal or not constraint.auxiliaries or not constraint.inputs:
        return False
    store, auxiliaries, elsewhere = editor.store, set(constraint.auxiliaries), 0
    for variable in constraint.auxiliaries:
        if editor.roles[variable] != FREE:
            return False
        elsewhere += store.occurrences_of(variable)
    for clause in set(constraint.clauses):
        for place in range(clause, clause + store.sizes[clause]):
            elsewhere -= variable_of(store.literals[place]) in auxiliaries
        editor.budget.spend(4 * store.sizes[clause])
    return elsewhere == 0 and not editor.budget.expired


def outline_of(editor: Editor, limits: Limits, constraints: list[Constraint]) -> Outline:
    """It is not whole if the time runs out, and no search may start then."""
    outline = Outline(editor, limits)
    pinned: memoryview = editor.scope.pinned
    for variable in range(1, editor.store.variable_count + 1):
        outline.is_movable[variable] = editor.roles[variable] != COUNTED and not pinned[variable]
    is_replaced = flags(editor.store.used + 1, sparse=True)
    for constraint in constraints:
        if not editor.budget.expired:
            add_constraint(outline, constraint)
            for clause in constraint.clauses:
                is_replaced[clause] = 1
    add_hard_clauses(outline, is_replaced)
    if editor.original.weighted:
        add_soft_clauses(outline)
    outline.merge_repeated()
    return outline


def add_constraint(outline: Outline, constraint: Constraint) -> None:
    if count := constraint.cardinality():
        negations = [literal ^ 1 for literal in constraint.inputs]
        outline.require(vector_of(constraint.inputs), count.least)
        outline.require(vector_of(negations), len(negations) - count.most)
    else:
        add_gadget(outline, constraint)


def add_gadget(outline: Outline, constraint: Constraint) -> None:
    """Each set comes negated too, so that none of its literals can pass for pure."""
    key, colours = constraint.signature()
    hub, sets = positive(constraint.auxiliaries[0]), defaultdict(list)
    outline.is_hub[variable_of(hub)] = 1
    outline.add(vector_of([hub]), label := outline.label_for((key,)))
    for literal, colour in zip(constraint.inputs, colours, strict=True):
        sets[colour].append(literal)
    for colour, literals in sets.items():
        for sign in range(2):
            members = [literal ^ sign for literal in (hub, *literals)]
            outline.add(vector_of(members), outline.label_for((label, colour, sign)))
    outline.budget.spend(OBJECT_STEPS * len(colours))


def add_hard_clauses(outline: Outline, is_replaced: memoryview) -> None:
    store, draft = outline.editor.store, Vector()
    for age in range(store.clauses.size):
        clause = store.clauses.items[age]
        if store.sizes[clause] > 0 and not is_replaced[clause] and not outline.budget.expired:
            draft.size = 0
            for place in range(clause, clause + store.sizes[clause]):
                draft.push(store.literals[place])
            outline.require(draft, 1)


def add_soft_clauses(outline: Outline) -> None:
    original, draft = outline.editor.original, Vector()
    for clause in range(original.count):
        if outline.budget.spend_freely(OBJECT_STEPS):
            break
        if original.is_soft(clause) and not original.tautological[clause]:
            draft.size = 0
            for place in range(original.starts[clause], original.starts[clause + 1]):
                draft.push(original.literals[place])
            if draft.size > 0:
                outline.add(draft, outline.kind_for(original.weight_of(clause)))
