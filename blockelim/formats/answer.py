"""A solver's answer: read against the stack that it is for, and written in competition format."""

import re

from blockelim.core.errors import InputError, counted, quoted
from blockelim.core.formula import Formula
from blockelim.core.model import Model
from blockelim.core.stack import Stack
from blockelim.core.weights import Weight, decimal_text
from blockelim.formats.answer_text import (
    OPTIMUM,
    SATISFIABLE,
    UNKNOWN,
    UNSATISFIABLE,
    AnswerText,
)
from blockelim.formats.bit_values import bit_model, bit_words, means_bits
from blockelim.formats.numbers import whole_number
from blockelim.formats.printer import Printer, Write
from blockelim.formats.value_scanner import ValueScanner

EXIT_STATUS = {UNKNOWN: 0, SATISFIABLE: 10, UNSATISFIABLE: 20, OPTIMUM: 30}
LARGEST_NUMBER = 2**62
Z3_COST = rb" *[0-9]+\s*"
FULL_LINE_LENGTHS = range(68, 83)  # where solvers start a new `v` line


class Answer:
    def __init__(self, status: str) -> None:
        self.status = status
        self.model: Model | None = None
        self.cost: Weight | None = None
        self.unassigned = 0  # variables of the reduced formula that the solver left out
        self.as_bits = False
        self.outermost: list[int] = []  # all the values that a QBF's answer has
        self.warnings: list[str] = []


def read_answer(text: AnswerText, stack: Stack, original: Formula | None = None) -> Answer:
    """The hard clauses of the original may settle how a model is meant."""
    if text.status is None and not text.marked and (text.stray or not text.bare):
        text.status = implied_status(text, stack)
    if text.is_wrapped:
        raise InputError("a `v` line goes on in a line with no `v`: was the text wrapped?")
    if stack._kind == "qdimacs":
        return read_qbf_answer(text, stack)
    is_maxsat = stack._kind == "wcnf"
    if (is_maxsat and text.is_qdimacs) or (not is_maxsat and text.status == OPTIMUM):
        raise InputError(f"this answer is for another kind of formula than {stack._kind}")
    answer = Answer(text.status or SATISFIABLE)
    if answer.status == UNSATISFIABLE and text.marked and not text.is_qdimacs:
        raise InputError("the answer says UNSATISFIABLE, but has a model too")
    # Before 2023, a MaxSAT solver that ran out of time gave its best model under UNKNOWN.
    is_best_so_far = answer.status == UNKNOWN and is_maxsat and bool(text.marked)
    if answer.status in (SATISFIABLE, OPTIMUM) or is_best_so_far:
        add_model(answer, text, stack, original)
    return answer


def implied_status(text: AnswerText, stack: Stack) -> str:
    """For output with neither a status line nor a model."""
    verdicts = text.comment_verdicts
    if len(verdicts) == 1 and not text.stray and stack._kind != "wcnf":
        return next(iter(verdicts))
    if UNKNOWN in verdicts or text.cost is not None or (text.has_comments and not text.stray):
        return UNKNOWN
    found = f"; its output starts {quoted(text.stray)}" if text.stray else ""
    raise InputError(f"the solver gave no answer{found}")


def add_model(answer: Answer, text: AnswerText, stack: Stack, original: Formula | None) -> None:
    is_maxsat = stack._kind == "wcnf"
    if is_maxsat and not text.marked and (text.is_in_z3_words or text.z3_model is not None):
        take_z3_cost(text, stack)
    # An interrupted solver may have announced a cost, and not printed its model yet.
    answer.cost = None if text.status is None and text.model_is_over else text.cost
    values = b"".join(text.marked or text.bare)
    # With no variable left, Z3 has no value to print, and neither has a QBF solver.
    needs_no_values = (text.is_qdimacs or is_maxsat) and stack._kept.largest == 0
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
    answer.unassigned = stack._kept.count_without_value(answer.model)
    if answer.model.dropped:
        dropped = counted(answer.model.dropped, "value")
        answer.warnings.append(f"dropped {dropped} of variables that the formula does not have")


def take_z3_cost(text: AnswerText, stack: Stack) -> None:
    """Z3 prints it last, as a bare number that would pass for a literal."""
    if re.fullmatch(Z3_COST, numbers := b"".join(text.bare)):
        text.cost, text.bare = whole_number(numbers.strip()), []
    elif text.z3_model is not None and stack._soft.count:
        raise InputError("Z3's model is cut short: the cost that follows it is missing")


def why_no_model(text: AnswerText, stack: Stack) -> str:
    if stack._kind == "wcnf" and text.is_in_z3_words:
        hint = "Z3 prints one with -model"
    elif text.stray:
        hint = "MiniSat writes it to a result file, as in `minisat out.cnf /dev/stdout`"
    else:
        hint = "see to its options: DepQBF needs --qdo and RC2 -vv, and -n hides it in others"
    return f"the solver printed no model; {hint}"


def read_qbf_answer(text: AnswerText, stack: Stack) -> Answer:
    if text.status is None and len(text.comment_verdicts) == 1:
        text.status = next(iter(text.comment_verdicts))
    if text.status is None or text.status == OPTIMUM:
        raise InputError("the answer does not say whether the QBF is true or false")
    if text.is_sat_competition and text.marked and not text.is_qdimacs and stack._kept.largest:
        raise InputError("this is a SAT solver's model, which does not show that a QBF is true")
    answer = Answer(text.status)
    # With no outermost variable left, a solver that is asked for values has none to print.
    has_values = text.marked or (text.is_qdimacs and not stack._kept.among(stack._outermost[1]))
    if has_values and text.status != UNKNOWN:
        answer.model = qbf_values(text, stack)
    return answer


def qbf_values(text: AnswerText, stack: Stack) -> Model:
    """QDIMACS has each value on a line of its own, closed by 0."""
    if text.last_line[:1] in (b"v", b"V") and not text.last_line.endswith(b" 0"):
        raise InputError("the values are cut short: they end in mid-line")
    return model_of(b"".join(text.marked).split(), stack)


def model_of(words: list[bytes], stack: Stack) -> Model:
    model = Model(stack._variable_count)
    for word in words:
        if word not in (b"v", b"V") and (number := literal_in(word)):
            model.give(number)
    return model


def read_literals(text: AnswerText, stack: Stack) -> Model:
    scanner = ValueScanner(Model(stack._variable_count))
    runs = text.marked or text.bare
    is_list = runs[0].lstrip().startswith(b"[")
    if is_list:
        runs = [list_content(b"".join(runs))]
    for run in runs:
        scan_literals(run, scanner)
    if not scanner.ended and not is_list:
        require_whole(scanner, text, stack)
    if scanner.model.largest_given == 0 and stack._kept.largest > 0:
        raise InputError("the solver printed no model: it gives none of the variables a value")
    return scanner.model


def list_content(text: bytes) -> bytes:
    content, bracket, rest = text.strip()[1:].partition(b"]")
    if not bracket:
        raise InputError("the model is cut short: its list is not closed")
    if rest:
        raise InputError(f"found {quoted(rest.strip())} after the list; give one model at a time")
    return content + b"\n"


def scan_literals(run: bytes, scanner: ValueScanner) -> None:
    run = run.replace(b",", b" ")
    position = 0
    while (position := scanner.scan(run, position)) < len(run):
        word = re.compile(rb"[^ \n]+").match(run, position)
        assert word is not None
        if word[0] not in (b"v", b"V"):
            scanner.add(literal_in(word[0]))
        position = word.end()


def literal_in(word: bytes) -> int:
    number = whole_number(word)
    if number is None:
        raise InputError(f"found {quoted(word)} where a literal of the model should be")
    return max(-LARGEST_NUMBER, min(number, LARGEST_NUMBER))


def require_whole(scanner: ValueScanner, text: AnswerText, stack: Stack) -> None:
    """A model with no 0 at its end must show in some other way that nothing is missing."""
    model = scanner.model
    last_run = (text.marked or text.bare)[-1]
    if text.last_line and last_run.strip().endswith(text.last_line):
        if scanner.count - model.dropped < model.variable_count or model.dropped:
            raise InputError("the model is cut short: it ends in mid-line")
    # Z3 leaves out the variables that do not matter, and ends its one line in a blank.
    # So does the first line of CryptoMiniSat, but that one is full.
    is_from_z3 = last_run.count(b"\n") == len(text.marked or text.bare) == 1
    is_from_z3 &= last_run.endswith(b" \n") and not text.last_line
    is_from_z3 &= len(last_run) not in FULL_LINE_LENGTHS
    if model.largest_given < stack._kept.largest and not is_from_z3:
        raise InputError(
            f"the model is cut short: it stops before variable {stack._kept.largest}, "
            "with no 0 at its end"
        )


def write_answer(answer: Answer, stack: Stack, write: Write) -> None:
    printer = Printer(write)
    if stack._kind == "qdimacs":
        result = {SATISFIABLE: 1, UNSATISFIABLE: 0, UNKNOWN: -1}[answer.status]
        sizes = stack._variable_count, stack._clause_count
        printer.text(b"s cnf %d %d %d\n" % (result, *sizes))
        printer.text(b"".join(b"V %d 0\n" % number for number in answer.outermost))
        return
    if answer.cost is not None:
        printer.text(f"o {decimal_text(answer.cost)}\n".encode())
    printer.text(b"s %s\n" % answer.status.encode())
    if answer.model and answer.as_bits:
        printer.value_bits(answer.model)
    elif answer.model:
        printer.value_lines(answer.model)
    printer.flush()
