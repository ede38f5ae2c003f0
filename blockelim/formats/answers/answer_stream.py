"""A solver's output as it arrives: one answer, or the many models of an enumerator or a sampler.

The text is cut after each line of values that ends in 0. Only the second such piece shows that
there are several models, so nothing is given out before it. Any other output is read as a whole.
"""

import re
from collections.abc import Iterator
from itertools import chain, islice

from blockelim.formats.answers.answer_text import AnswerText, plain_text
from blockelim.formats.answers.reader import read_answer
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.answer import SATISFIABLE, Answer
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem
from blockelim.support.errors import InputError

LAST_ZERO = re.compile(rb"0(?<![^ \n]0) *\n")
START_OF_VALUES = re.compile(rb" *(?:[vV] |[-+0-9])")
NO_COMMENT = re.compile(rb"(?m)^(?!c |c?$)")
# CryptoMiniSat ends with the verdict of its search for one more model.
LAST_VERDICT = re.compile(
    rb"(?im)^ *(?:s +)?(?:unsat(?:isfiable)?|indet(?:erminate)?|unknown) *$(?=(?:\n *c.*|\n *)*\Z)"
)


class AnswerStream:
    def __init__(self, blocks: Iterator[bytes]) -> None:
        """Waits until the solver has answered. That needs no stack, which may not exist before."""
        self.pieces = pieces_of(blocks)
        self.opening = list(islice(self.pieces, 2))
        self.model_count = 0  # so far, if there are several

    def answers(self, stack: StackRecord, original: Problem | None) -> Iterator[Answer]:
        kind = KINDS[stack.kind]
        if kind.is_weighted or kind.is_quantified:
            yield read_answer(AnswerText(chain(self.opening, self.pieces)), stack, original)
            return
        first = text_of(self.opening[0])
        later: Iterator[bytes] = chain(self.opening[1:], self.pieces)
        if first.status == SATISFIABLE and not first.is_qdimacs:
            later = (LAST_VERDICT.sub(b"", piece) for piece in later)
        second = next(later, b"")
        if two := first_two_models(first, text_of(second), stack):
            for answer in chain(two, later_models(first, map(text_of, later), stack)):
                self.model_count += 1
                yield answer
            return
        rest = b"".join([second, *later])
        if NO_COMMENT.search(rest) or first.status is None:
            first = text_of(self.opening[0] + rest)
        yield read_answer(first, stack)


def first_two_models(first: AnswerText, second: AnswerText, stack: StackRecord) -> list[Answer]:
    """Empty if the two are parts of one answer, or the improving models of a MaxSAT solver."""
    for text in (first, second):
        if text.is_qdimacs or text.cost is not None or text.status not in (None, SATISFIABLE):
            return []
    if not has_values(second, like=first):
        return []
    if second.status is not None:
        return [model_in(first, 1, stack), model_in(second, 2, stack)]
    # With no status between them, only having the same variables shows that both are models.
    try:
        two = [model_in(first, 1, stack), model_in(second, 2, stack)]
    except InputError:
        return []
    shapes = {(answer.model.largest_given, answer.unassigned) for answer in two if answer.model}
    return two if len(shapes) == 1 else []


def later_models(
    first: AnswerText, texts: Iterator[AnswerText], stack: StackRecord
) -> Iterator[Answer]:
    number = 2
    for text in texts:
        # Where a status leads each model, one with no values is a model that is cut short.
        is_due = text.status == first.status == SATISFIABLE
        if is_due or text.marked or (text.bare and not first.marked):
            number += 1
            yield model_in(text, number, stack)


def has_values(text: AnswerText, like: AnswerText) -> bool:
    """Beside `v` lines, bare numbers are a solver's statistics."""
    if text.marked and not like.marked:
        return False
    return any(re.search(rb"[1-9]", run) for run in (text.marked if like.marked else text.bare))


def model_in(text: AnswerText, number: int, stack: StackRecord) -> Answer:
    try:
        answer = read_answer(text, stack)
        if answer.model is None:
            raise InputError(f"the answer says {answer.status}, but has models too")
    except InputError as error:
        raise InputError(f"model {number}: {error}") from None
    return answer


def pieces_of(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Each piece ends with a model, but for the last one, which is whatever is left."""
    parts: list[bytes] = []
    for lines in map(plain_text, whole_lines(blocks)):
        start = 0
        for zero in LAST_ZERO.finditer(lines):
            if START_OF_VALUES.match(lines, lines.rfind(b"\n", 0, zero.start()) + 1):
                yield b"".join([*parts, lines[start : zero.end()]])
                parts, start = [], zero.end()
        parts.append(lines[start:])
    yield b"".join(parts)


def whole_lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    unfinished: list[bytes] = []
    for block in blocks:
        if end := block.rfind(b"\n") + 1:
            yield b"".join([*unfinished, block[:end]])
            unfinished = []
        unfinished.append(block[end:])
    yield b"".join(unfinished)


def text_of(piece: bytes) -> AnswerText:
    return AnswerText(iter([piece]))
