"""Turns the answer for a reduced formula into the answer for the original, and checks it."""

from blockelim.core.constants import NONE
from blockelim.core.errors import InputError, counted
from blockelim.core.formula import Formula
from blockelim.core.stack import Stack
from blockelim.core.weights import decimal_text
from blockelim.formats.answer import Answer
from blockelim.formats.answer_text import OPTIMUM, SATISFIABLE

SHOWN_LITERALS = 20


def extend_answer(answer: Answer, stack: Stack) -> None:
    if answer.model is None:
        return
    if stack._kind == "qdimacs":
        values = stack._extend_outermost(answer.model, answer.status == SATISFIABLE)
        if values is None and answer.model.largest_given > 0:
            answer.warnings.append(
                "dropped the solver's values: they do not settle the outermost block "
                "of the original formula"
            )
        answer.outermost, answer.model = values or [], None
    elif stack._kind == "wcnf":
        solver_cost = answer.model.cost(stack._soft)
        if answer.cost is not None and not stack._is_cost_of(answer.model, answer.cost):
            raise InputError(
                f"the solver reports cost {decimal_text(answer.cost)}, but its model costs "
                f"{decimal_text(solver_cost)} in the formula that this stack belongs to"
            )
        stack._extend(answer.model)
        answer.cost = answer.model.cost(stack._soft)
        if answer.status == OPTIMUM and answer.cost < solver_cost:
            answer.status = SATISFIABLE
            answer.warnings.append(f"the solver's optimum {decimal_text(solver_cost)} is not one")
    else:
        stack._extend(answer.model)
        answer.cost = None


def check_answer(answer: Answer, stack: Stack, original: Formula) -> None:
    """Raise unless the extended model satisfies the original, at the cost that it states."""
    if stack._kind == "qdimacs":
        raise InputError("the answer for a QBF cannot be checked: it is no model")
    if answer.model is None:
        return
    clauses = original._clauses
    if original.kind != stack._kind or clauses.largest_name > stack._variable_count:
        raise InputError(
            f"the stack is for another formula: a {stack._kind} one with "
            f"{counted(stack._variable_count, 'variable')}"
        )
    clause = answer.model.first_false_hard_clause(clauses)
    if clause != NONE:
        numbers = clauses.numbers_of(clause)
        shown = [*numbers[:SHOWN_LITERALS], "..." if numbers[SHOWN_LITERALS:] else 0]
        raise InputError(
            f"the model is wrong: it falsifies clause {clause + 1} of the original: "
            + " ".join(map(str, shown))
        )
    if answer.cost is not None and answer.cost != (cost := answer.model.cost(clauses)):
        raise InputError(
            f"the model costs {decimal_text(cost)} in the original, "
            f"and not {decimal_text(answer.cost)}"
        )
