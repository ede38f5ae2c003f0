"""A solver's answer: read against the stack that it is for, and written in competition format."""

import re

from blockelim.core.errors import InputError, counted, quoted
from blockelim.core.model import Model
from blockelim.core.stack import Stack
from blockelim.formats.answer_text import (
    OPTIMUM,
    SATISFIABLE,
    UNKNOWN,
    UNSATISFIABLE,
    AnswerText,
)
from blockelim.formats.numbers import whole_number
from blockelim.formats.printer import Printer, Write
from blockelim.formats.value_scanner import ValueScanner

EXIT_STATUS = {UNKNOWN: 0, SATISFIABLE: 10, UNSATISFIABLE: 20, OPTIMUM: 30}
LARGEST_NUMBER = 2**62
BIT_LINES = rb"(?: *[vV] *[01]* *\n)+"
FULL_LINE_LENGTHS = range(68, 83)  # where solvers start a new `v` line


class Answer:
    def __init__(self, status: str) -> None:
        self.status = status
        self.model: Model | None = None
        self.cost: int | None = None
        self.unassigned = 0  # variables of the reduced formula that the solver left out
        self.as_bits = False
        self.outermost: list[int] = []  # all the values that a QBF's answer has
        self.warnings: list[str] = []


def read_answer(text: AnswerText, stack: Stack) -> Answer:
    has_values = bool(text.marked or text.bare)
    if text.status is None and (not has_values or (text.stray and not text.marked)):
        found = f"; its output starts {quoted(text.stray)}" if text.stray else ""
        raise InputError(f"the solver gave no answer{found}")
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
        add_model(answer, text, stack)
    return answer


def add_model(answer: Answer, text: AnswerText, stack: Stack) -> None:
    # A QDIMACS file with no prefix is plain CNF, and a QBF solver may have solved it.
    needs_no_values = text.is_qdimacs and stack._kept.largest == 0
    if not (text.marked or text.bare or needs_no_values):
        raise InputError(why_no_model(text))
    answer.model = qbf_values(text, stack) if text.is_qdimacs else read_model(text, stack, answer)
    answer.cost = text.cost
    answer.unassigned = stack._kept.count_without_value(answer.model)
    if answer.model.dropped:
        dropped = counted(answer.model.dropped, "value")
        answer.warnings.append(f"dropped {dropped} of variables that the formula does not have")


def why_no_model(text: AnswerText) -> str:
    if text.stray:
        hint = "MiniSat writes it to a result file, as in `minisat out.cnf /dev/stdout`"
    else:
        hint = "see to its options: DepQBF needs --qdo and RC2 -vv, and -n hides it in others"
    return f"the solver printed no model; {hint}"


def read_qbf_answer(text: AnswerText, stack: Stack) -> Answer:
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
    model = Model(stack._variable_count)
    for word in b"".join(text.marked).split():
        if word not in (b"v", b"V") and (number := literal_in(word)):
            model.give(number)
    return model


def read_model(text: AnswerText, stack: Stack, answer: Answer) -> Model:
    scanner = ValueScanner(Model(stack._variable_count))
    if stack._kind == "wcnf" and (bits := bit_string(text)) is not None:
        answer.as_bits = True
        scanner.scan_bits(bits)
        if len(bits) < stack._kept.largest:
            raise InputError(f"the model is cut short: it has only {counted(len(bits), 'value')}")
        return scanner.model
    if not text.marked and text.stray_among_bare:
        raise InputError(f"the model is mixed with other text, such as {quoted(text.stray or b'')}")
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


def bit_string(text: AnswerText) -> bytes | None:
    """The model, if each `v` line is one word of zeros and ones."""
    values = b"".join(text.marked)
    return values.translate(None, b"vV \n") if re.fullmatch(BIT_LINES, values) else None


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
        printer.text(b"o %d\n" % answer.cost)
    printer.text(b"s %s\n" % answer.status.encode())
    if answer.model and answer.as_bits:
        printer.value_bits(answer.model)
    elif answer.model:
        printer.value_lines(answer.model)
    printer.flush()
