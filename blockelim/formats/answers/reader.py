"""Reads a solver's answer against the stack that it is for."""

import re

from blockelim.formats.answers.answer_text import AnswerText
from blockelim.formats.answers.bit_values import bit_model, bit_words, means_bits
from blockelim.formats.answers.literal_values import model_of, qbf_values, read_literals
from blockelim.formats.streams.numbers import whole_number
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.answer import OPTIMUM, SATISFIABLE, UNKNOWN, UNSATISFIABLE, Answer
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem
from blockelim.support.errors import InputError, counted, quoted

Z3_COST = rb" *[0-9]+\s*"


def read_answer(text: AnswerText, stack: StackRecord, original: Problem | None = None) -> Answer:
    """The hard clauses of the original may settle how a model is meant."""
    if text.status is None and not text.marked and (text.stray or not text.bare):
        text.status = implied_status(text, stack)
    if text.is_wrapped:
        raise InputError("a `v` line goes on in a line with no `v`: was the text wrapped?")
    if KINDS[stack.kind].is_quantified:
        return read_qbf_answer(text, stack)
    is_maxsat = KINDS[stack.kind].is_weighted
    if (is_maxsat and text.is_qdimacs) or (not is_maxsat and text.status == OPTIMUM):
        raise InputError(f"this answer is for another kind of formula than {stack.kind}")
    answer = Answer(text.status or SATISFIABLE)
    if answer.status == UNSATISFIABLE and text.marked and not text.is_qdimacs:
        raise InputError("the answer says UNSATISFIABLE, but has a model too")
    # Before 2023, a MaxSAT solver that ran out of time gave its best model under UNKNOWN.
    is_best_so_far = answer.status == UNKNOWN and is_maxsat and bool(text.marked)
    if answer.status in (SATISFIABLE, OPTIMUM) or is_best_so_far:
        add_model(answer, text, stack, original)
    return answer


def implied_status(text: AnswerText, stack: StackRecord) -> str:
    """For output with neither a status line nor a model."""
    verdicts = text.comment_verdicts
    if len(verdicts) == 1 and not text.stray and not KINDS[stack.kind].is_weighted:
        return next(iter(verdicts))
    if UNKNOWN in verdicts or text.cost is not None or (text.has_comments and not text.stray):
        return UNKNOWN
    found = f"; its output starts {quoted(text.stray)}" if text.stray else ""
    raise InputError(f"the solver gave no answer{found}")


def add_model(
    answer: Answer, text: AnswerText, stack: StackRecord, original: Problem | None
) -> None:
    is_maxsat = KINDS[stack.kind].is_weighted
    if is_maxsat and not text.marked and (text.is_in_z3_words or text.z3_model is not None):
        take_z3_cost(text, stack)
    # An interrupted solver may have announced a cost, and not printed its model yet.
    answer.cost = None if text.status is None and text.model_is_over else text.cost
    values = text.marked or text.bare
    # With no variable left, Z3 has no value to print, and neither has a QBF solver.
    needs_no_values = (text.is_qdimacs or is_maxsat) and stack.kept.largest == 0
    if not (values or text.z3_model is not None or needs_no_values):
        raise InputError(why_no_model(text, stack))
    if text.is_qdimacs:
        answer.model = qbf_values(text, stack)
    elif text.z3_model is not None or not values:
        answer.model = model_of(text.z3_model or [], stack)
    elif not text.marked and text.stray_among_bare:
        raise InputError(f"the model is mixed with other text, such as {quoted(text.stray or b'')}")
    elif is_maxsat and means_bits(values, answer.cost, stack, original):
        answer.model, answer.as_bits = bit_model(b"".join(bit_words(values)), stack), True
    elif bit_words(values).count(b"1") > 1:
        raise InputError("the model looks like zeros and ones, but only MaxSAT has that form")
    else:
        answer.model = read_literals(text, stack)
    answer.unassigned = stack.kept.count_without_value(answer.model)
    # With no variable, a counting file has a spare one, and a MaxSAT solver's `v 0` is no bit.
    if answer.model.dropped > (stack.solver_variable_count == 0):
        dropped = counted(answer.model.dropped, "value")
        answer.warnings.append(f"dropped {dropped} of variables that the formula does not have")


def take_z3_cost(text: AnswerText, stack: StackRecord) -> None:
    """Z3 prints it last, as a bare number that would pass for a literal."""
    if re.fullmatch(Z3_COST, numbers := b"".join(text.bare)):
        text.cost, text.bare = whole_number(numbers.strip()), []
    elif text.z3_model is not None and stack.soft.count:
        raise InputError("Z3's model is cut short: the cost that follows it is missing")


def why_no_model(text: AnswerText, stack: StackRecord) -> str:
    if KINDS[stack.kind].is_weighted and text.is_in_z3_words:
        hint = "Z3 prints one with -model"
    elif text.stray:
        hint = "MiniSat writes it to a result file, as in `minisat out.cnf /dev/stdout`"
    else:
        hint = "see to its options: DepQBF needs --qdo and RC2 -vv, and -n hides it in others"
    return f"the solver printed no model; {hint}"


def read_qbf_answer(text: AnswerText, stack: StackRecord) -> Answer:
    if text.status is None and len(text.comment_verdicts) == 1:
        text.status = next(iter(text.comment_verdicts))
    if text.status is None or text.status == OPTIMUM:
        raise InputError("the answer does not say whether the QBF is true or false")
    if text.is_sat_competition and text.marked and not text.is_qdimacs and stack.kept.largest:
        raise InputError("this is a SAT solver's model, which does not show that a QBF is true")
    answer = Answer(text.status)
    # With no outermost variable left, a solver that is asked for values has none to print.
    has_values = text.marked or (text.is_qdimacs and not stack.kept.among(stack.outermost[1]))
    if has_values and text.status != UNKNOWN:
        answer.model = qbf_values(text, stack)
    return answer
