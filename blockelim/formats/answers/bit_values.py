"""A MaxSAT model in zeros and ones, which with blanks between them may look like literals."""

import re

from blockelim.formats.answers.value_scanner import ValueScanner
from blockelim.reconstruction.model import Model
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem
from blockelim.store.weights import Weight
from blockelim.support.constants import NONE
from blockelim.support.errors import InputError, counted

BIT_LINES = rb"(?: *[vV] *[01]* *\n)+"
PUNCTUATION = bytes.maketrans(b"vV,[]", b"     ")


def bit_words(runs: list[bytes]) -> list[bytes]:
    """The words of a model, if they hold nothing but zeros and ones."""
    if any(re.search(rb"[^01vV,\[\] \n]", run) for run in runs):
        return []
    return b"".join(runs).translate(PUNCTUATION).split()


def could_be_literals(words: list[bytes], stack: StackRecord) -> bool:
    """Solvers name a variable once and with no leading zero, and print 0 only at the end."""
    names = words[:-1] if words[-1] == b"0" else words
    return len(set(names)) == len(names) and all(
        name[:1] == b"1" and len(name) <= 10 and int(name) <= stack.solver_variable_count
        for name in names
    )


def bit_model(bits: bytes, stack: StackRecord) -> Model:
    if len(bits) < stack.largest_kept_number:
        raise InputError(f"the model is cut short: it has only {counted(len(bits), 'value')}")
    scanner = ValueScanner(stack.new_model())
    scanner.scan_bits(bits)
    return scanner.model


def means_bits(
    runs: list[bytes], cost: "Weight | None", stack: StackRecord, original: Problem | None
) -> bool:
    """Whether a MaxSAT model is in bits. Raises if it may as well be in literals."""
    if re.fullmatch(BIT_LINES, b"".join(runs)):
        return True
    if not (words := bit_words(runs)):
        return False
    if not could_be_literals(words, stack):
        return True
    bits = b"".join(words)
    if not stack.largest_kept_number <= len(bits) <= stack.solver_variable_count or words == [b"0"]:
        return False

    true_names = set(map(int, words)) - {0}
    if true_names == {name for name, bit in enumerate(bits, 1) if bit == ord("1")}:
        return False  # it makes no difference
    as_literals = stack.new_model()
    for name in true_names:
        as_literals.give(name)
    fits_as_bits = fits(bit_model(bits, stack), cost, stack, original)
    if fits_as_bits and fits(as_literals, cost, stack, original):
        raise InputError(
            "the model is ambiguous: it can be read as literals or as bits with blanks, and "
            "neither an `o` line nor the hard clauses of --check tell which; "
            "write the bits as one word, or give every variable a literal"
        )
    return fits_as_bits


def fits(model: Model, cost: "Weight | None", stack: StackRecord, original: Problem | None) -> bool:
    """Whether a reading has the stated cost and satisfies the hard clauses, as far as known."""
    if cost is not None and not stack.is_cost_of(model, cost):
        return False
    if original is None or original.clauses.largest_name > stack.variable_count:
        return True
    stack.extend(model)
    return model.first_false_hard_clause(original.clauses) == NONE
