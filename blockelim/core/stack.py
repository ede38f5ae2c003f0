"""Everything that it takes to turn an answer for the reduced formula into one for the original."""

from collections.abc import Iterable, Mapping

from blockelim.core.clauses import Clauses, checked_literal
from blockelim.core.constants import UNASSIGNED
from blockelim.core.errors import InputError, described
from blockelim.core.formula import Block, Formula, Kind
from blockelim.core.model import Model
from blockelim.core.reconstruction import replay
from blockelim.core.removals import Removals
from blockelim.core.variable_set import VariableSet, variables_in
from blockelim.core.weights import Weight

# Solvers add decimal weights in floating point, and C prints six digits of the sum.
ROUNDING_PARTS = 100_000


class Stack:
    """The removed clauses with their witnesses, as `eliminate` and `load_stack` give them.

    >>> import blockelim
    >>> stack = blockelim.eliminate([[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]]).stack
    >>> len(stack), stack.extend([])
    (4, [1, 2, 3])
    """

    def __init__(self, kind: Kind, variable_count: int, removals: Removals) -> None:
        self._kind = kind
        self._variable_count = variable_count
        self._clause_count = 0
        self._removals = removals
        self._frozen: list[range] = []
        self._follows_projection = True
        self._kept = VariableSet()  # tells a whole model from a partial one
        self._soft = Clauses()  # the kept soft clauses, which make up the cost
        self._outermost: Block = ("e", [])

    def __len__(self) -> int:
        return self._removals.count

    def __repr__(self) -> str:
        return f"<Stack: {len(self)} removed clauses>"

    def extend(self, model: Iterable[int]) -> list[int]:
        """Turn a model of the reduced formula into one of the original.

        A variable with no value counts as false, and those that the formula lacks are
        dropped. The model is not checked. The result has a literal for each variable, in order.
        """
        if self._kind == "qdimacs":
            raise InputError("a QBF has no model to extend; `blockelim extend` takes its answer")
        if isinstance(model, (Mapping, bytes)) or not hasattr(model, "__iter__"):
            raise InputError(f"{described(model)} is not a model: give a list of literals")
        values = Model(self._variable_count)
        for number in model:
            values.give(checked_literal(number))
        self._extend(values)
        return values.to_list()

    def _extend(self, model: Model) -> None:
        replay(self._removals, model)

    def _is_cost_of(self, model: Model, stated: Weight) -> bool:
        cost = model.cost(self._soft)
        if all(weight.denominator == 1 for weight in self._soft.wide_weights):
            return stated == cost
        return -cost <= (stated - cost) * ROUNDING_PARTS <= cost

    def _extend_outermost(self, given: Model, truth: bool) -> list[int] | None:
        """Values for the outermost block of a QBF, if those given vouch for any."""
        quantifier, names = self._outermost
        if truth != (quantifier == "e"):
            return None
        if not all(map(given.was_given, self._kept.among(names))):
            # A refutation needs no flips, so it holds with the values that it has.
            values = [given.true_literal(name) for name in names if given.was_given(name)]
            return values if values and not truth else None
        model = Model(self._variable_count)
        model.default = UNASSIGNED
        for name in names:
            model.make_true(given.true_literal(name))
        # Universal values that refute the reduced formula refute the larger one as they are.
        if truth:
            self._extend(model)
        return [model.true_literal(name) for name in names]


def stack_of(formula: Formula, removals: Removals, removed: memoryview) -> Stack:
    """Note down, beside the removals, what an answer is later held against."""
    clauses = formula._clauses
    stack = Stack(formula.kind, formula.variable_count, removals)
    stack._clause_count = clauses.count
    stack._kept = variables_in(clauses, removed)
    if formula.kind == "wcnf":
        stack._soft = clauses.copy(removed, soft_only=True)
    if formula.kind == "qdimacs":
        stack._outermost = outermost_block(formula)
    return stack


def outermost_block(formula: Formula) -> Block:
    """The first block, once the free variables are put in front as existential ones."""
    clauses = formula._clauses
    used = clauses.used_variables(memoryview(bytes(clauses.count + 1)))
    free = {clauses.name_of(v) for v in range(1, clauses.variable_count + 1) if used[v]}
    for _, names in formula._prefix:
        free.difference_update(names)
    quantifier, names = formula._prefix[0]
    if quantifier == "a" and free:
        return "e", sorted(free)
    return quantifier, sorted([*free, *names])
