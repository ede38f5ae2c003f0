"""Feeds damaged files to the three readers. Only `InputError` may come of it."""

import gzip
import io
import lzma
import random
from binascii import crc32
from collections.abc import Callable, Iterator
from pathlib import Path

import blockelim
from blockelim.elimination.loop import eliminate_problem
from blockelim.elimination.options import Options
from blockelim.formats.answers.answer_text import AnswerText
from blockelim.formats.answers.reader import read_answer
from blockelim.formats.answers.writer import write_answer
from blockelim.formats.formulas.dimacs import DimacsReader, read_problem
from blockelim.formats.formulas.writer import write_reduced
from blockelim.formats.stack.stack_file import read_stack, write_stack
from blockelim.formats.streams.compression import unpacked
from blockelim.formats.streams.sources import in_utf8
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.reduction import Reduction
from blockelim.reconstruction.stack import StackRecord
from blockelim.store.problem import Problem
from blockelim.support.progress import no_progress
from blockelim.verification import verify

ROOT = Path(__file__).resolve().parent.parent
PIECES = [
    *b"0 - -0 1 -1 7 c p h a e f g r i t v V o s % [ ] , . + 1e9 0000".split(),
    *b"1073741823 1073741824 2147483648 9223372036854775807 9223372036854775808".split(),
    *b"cnf wcnf soft".split(),
    *(b" ", b"\n", b"\r", b"\t", b"\0", b"\xff", b"\xc2\xa0", b"\x1b[0m", b"9" * 5000, b" 0\n"),
    *(b"\nc ind 1 2 0\n", b"\nc t mc\n", b"\np cnf 3 2\n", b"\ns OPTIMUM FOUND\n", b"\nv 0110\n"),
]
LARGEST_PRINTED_MODEL = 10_000


class FuzzFailure(Exception):
    """A reader's output was refused by another, which must not pass for bad input."""


def mutated(data: bytes, rng: random.Random) -> bytes:
    content = bytearray(data)
    for _ in range(rng.choice((1, 1, 2, 3, 8))):
        start = rng.randint(0, len(content))
        end = start + rng.choice((0, 0, 1, 1, 2, 10, 10**9 * (rng.random() < 0.2)))
        source = rng.randint(0, len(content))
        copied = bytes(content[source : source + rng.randint(1, 30)])
        content[start:end] = rng.choice((b"", rng.randbytes(1), copied, *rng.choices(PIECES, k=3)))
    return bytes(content)


def blocks_of(data: bytes, size: int = 1 << 20) -> Iterator[bytes]:
    return (data[start : start + size] for start in range(0, len(data), size))


def formula_in(blocks: Iterator[bytes]) -> Problem:
    return DimacsReader(in_utf8(unpacked(blocks)), relaxed=True, named_wcnf=False).read()


def files_of(result: Reduction) -> tuple[bytes, bytes]:
    formula, stack = io.BytesIO(), io.BytesIO()
    write_reduced(result, formula.write)
    write_stack(result.stack, stack.write)
    return formula.getvalue(), stack.getvalue()


class Fuzzer:
    def __init__(self) -> None:
        examples = [p for p in (ROOT / "examples").iterdir() if p.suffix not in (".py", ".sh")]
        examples = sorted(path for path in examples if path.is_file())
        formulas = [*examples * 5, *sorted((ROOT / "tests/inputs/formulas").iterdir())]
        self.formulas = [path.read_bytes()[:2000] for path in formulas]
        self.answers = [p.read_bytes() for p in sorted((ROOT / "tests/inputs/answers").iterdir())]
        self.answers += [b"o 3\ns OPTIMUM FOUND\nv 10\n", b"s cnf 1 3 0\nV 1 0\n"]
        self.results = [
            eliminate_problem(
                read_problem(str(path), None, False, no_progress), Options(notion), no_progress
            )
            for path in examples
            for notion in ("sup", "all")
        ]
        self.last_input = b""
        self.readers: dict[str, Callable[[random.Random], None]] = {
            "formula": self.try_formula,
            "answer": self.try_answer,
            "stack": self.try_stack,
        }

    def is_accepted(self, reader: str, seed: int) -> bool:
        try:
            self.readers[reader](random.Random(seed))
        except blockelim.InputError as error:
            if not str(error).isprintable() or len(str(error)) > 1000:
                raise FuzzFailure("the message is not one short line") from error
            return False
        return True

    def try_formula(self, rng: random.Random) -> None:
        data = mutated(rng.choice(self.formulas), rng)
        if rng.random() < 0.05:
            data = rng.choice((gzip.compress(data), lzma.compress(data, preset=0)))
        self.last_input = data
        # Small blocks put their boundaries everywhere, which `in_utf8` would smooth over.
        blocks = blocks_of(b"".join(in_utf8(unpacked(blocks_of(data)))), rng.choice((1, 5, 9999)))
        formula = DimacsReader(blocks, relaxed=True, named_wcnf=False).read()
        result = eliminate_problem(formula, Options(rng.choice(("sup", "all"))), no_progress)
        reduced, stack = files_of(result)
        try:
            verify(formula, formula_in(blocks_of(reduced)), read_stack(iter([stack])), no_progress)
        except blockelim.InputError as error:
            raise FuzzFailure("our own output is refused") from error

    def try_answer(self, rng: random.Random) -> None:
        self.last_input = mutated(rng.choice(self.answers), rng)
        self.extend(self.last_input, rng.choice(self.results).stack)

    def try_stack(self, rng: random.Random) -> None:
        result = rng.choice(self.results)
        reduced, data = files_of(result)
        # With a right checksum, the damage reaches the parser.
        data = mutated(data.rpartition(b"crc32")[0], rng)
        self.last_input = data + b"crc32 %08x\n" % (crc32(data) ^ (rng.random() < 0.02))
        stack = read_stack(iter([self.last_input]))
        if rng.random() < 0.5:
            verify(result.original, formula_in(blocks_of(reduced)), stack, no_progress)
        else:
            self.extend(rng.choice(self.answers), stack)

    def extend(self, data: bytes, stack: StackRecord) -> None:
        answer = read_answer(AnswerText(in_utf8(blocks_of(data))), stack)
        KINDS[stack.kind].extend(answer, stack)
        if stack.variable_count <= LARGEST_PRINTED_MODEL:
            write_answer(answer, stack, io.BytesIO().write)
