"""Feeds damaged files to the readers, and random ones to `simplify`. Only `InputError` may come."""

import gzip
import io
import lzma
import random
from binascii import crc32
from collections.abc import Callable, Iterator
from pathlib import Path

from checking.step_checker import StepChecker

import blockelim
from blockelim.elimination.loop import eliminate_problem
from blockelim.elimination.options import Options
from blockelim.formats.answers.answer_stream import AnswerStream
from blockelim.formats.answers.writer import write_answer
from blockelim.formats.formulas.dimacs import DimacsReader, read_problem
from blockelim.formats.formulas.writer import write_reduced
from blockelim.formats.stack.stack_file import read_stack, write_stack
from blockelim.formats.streams.compression import unpacked
from blockelim.formats.streams.sources import in_utf8
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.stack import StackRecord
from blockelim.simplification.limits import Limits
from blockelim.simplification.run import simplify_problem
from blockelim.simplification.schedule import SWITCHES
from blockelim.store.problem import Problem
from blockelim.support.progress import no_progress
from blockelim.verification import verify

ROOT = Path(__file__).resolve().parent.parent.parent
SHORT_PROOFS = Limits(counting_proof_steps=5_000_000)  # checking a long one would pass for a hang
PIECES = [
    *b"0 - -0 1 -1 7 c p h a e f g r i t v V o s % [ ] , . + 1e9 0000".split(),
    *b"1073741823 1073741824 2147483648 9223372036854775807 9223372036854775808".split(),
    *b"cnf wcnf soft".split(),
    *(b" ", b"\n", b"\r", b"\t", b"\0", b"\xff", b"\xc2\xa0", b"\x1b[0m", b"9" * 5000, b" 0\n"),
    *(b"\nc ind 1 2 0\n", b"\nc t mc\n", b"\np cnf 3 2\n", b"\ns OPTIMUM FOUND\n", b"\nv 0110\n"),
]
MOST_CHECKED_VARIABLES = 1000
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


class Run:
    """An elimination or a simplification with random options, and the files that it writes."""

    def __init__(self, original: Problem, rng: random.Random, simplifies: bool) -> None:
        output, stack, proof = io.BytesIO(), io.BytesIO(), io.BytesIO()
        frozen = [rng.randint(1, 30) for _ in range(rng.choice((0, 0, 3, 20)))]
        options = Options(rng.choice(("sup", "sup", "all")), frozen=frozen)
        if simplifies:
            without, renumber = rng.sample(SWITCHES, rng.choice((0, 0, 1, 4))), rng.random() < 0.5
            arguments = original, options, no_progress, without, renumber
            if original.clauses.variable_count <= MOST_CHECKED_VARIABLES:
                simplify_problem(*arguments, writer=StepChecker(original, options))
            self.result = simplify_problem(*arguments, proof.write, limits=SHORT_PROOFS)
        else:
            self.result = eliminate_problem(original, options, no_progress)
        write_reduced(self.result, output.write)
        write_stack(self.result.stack, stack.write)
        self.output, self.stack, self.proof = output.getvalue(), stack.getvalue(), proof.getvalue()

    def verify(self, stack: bytes, proof: bytes) -> None:
        files = self.result.original, formula_in(blocks_of(self.output)), read_stack(iter([stack]))
        verify(*files, no_progress, blocks_of(proof))

    def require_verified(self) -> None:
        try:
            self.verify(self.stack, self.proof)
        except blockelim.InputError as error:
            raise FuzzFailure("our own output is refused") from error


def random_problem(rng: random.Random) -> bytes:
    """Gates and random clauses, as CNF, MaxSAT or QBF, too large to enumerate."""
    names = range(1, rng.randint(6, 150))

    def literals(count: int) -> list[int]:
        return [rng.choice((n, -n)) for n in rng.sample(names, min(count, len(names)))]

    sizes = rng.choices((1, 2, 3, 4, 70), (1, 15, 40, 10, 1), k=rng.randint(1, 3 * len(names)))
    clauses = [literals(size) for size in sizes]
    for gate, one, two, three in (literals(4) for _ in range(rng.randint(0, len(names)))):
        if rng.random() < 0.5:
            clauses += [[-gate, one], [-gate, two], [gate, -one, -two]]
        else:
            other = rng.choice((three, -two))  # if-then-else, or XOR
            clauses += [
                [-s * gate, c, s * v] for s in (1, -1) for c, v in ((-one, two), (one, other))
            ]
    rows: list[list[int] | list[int | str]] = [*clauses]
    header = f"p cnf {len(names)} {len(clauses)}\n"
    if (kind := rng.random()) < 0.2:
        header, rows = "", [["h", 1, 2], *([rng.choice("hhhhhhhhh3"), *c] for c in clauses)]
    elif kind < 0.5:
        rows[:0] = [[rng.choice("eeeeeeea"), name] for name in names]
    return (header + "".join(" ".join(map(str, [*row, "0\n"])) for row in rows)).encode()


class Fuzzer:
    def __init__(self) -> None:
        examples = [p for p in (ROOT / "examples").iterdir() if p.suffix not in (".py", ".sh")]
        examples = sorted(path for path in examples if path.is_file())
        formulas = [*examples * 5, *sorted((ROOT / "tests/inputs/formulas").iterdir())]
        self.formulas = [path.read_bytes()[:2000] for path in formulas]
        self.answers = [p.read_bytes() for p in sorted((ROOT / "tests/inputs/answers").iterdir())]
        self.answers += [b"o 3\ns OPTIMUM FOUND\nv 10\n", b"s cnf 1 3 0\nV 1 0\n"]
        self.answers += [b"s SATISFIABLE\nv 1 -2 3 4 5 6 0\n" * 3, b"1 2 3 4 5 6 0\n" * 3]
        self.runs = [
            Run(read_problem(str(path), None, False, no_progress), random.Random(seed), seed > 1)
            for path in examples
            for seed in range(5)
        ]
        self.last_input = b""
        self.verified_proofs = 0
        self.readers: dict[str, Callable[[random.Random], None]] = {
            "formula": self.try_formula,
            "answer": self.try_answer,
            "stack": self.try_stack,
            "simplify": self.try_simplify,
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
        Run(formula, rng, simplifies=rng.random() < 0.5).require_verified()

    def try_answer(self, rng: random.Random) -> None:
        self.last_input = mutated(rng.choice(self.answers), rng)
        self.extend(self.last_input, rng.choice(self.runs).result.stack)

    def try_stack(self, rng: random.Random) -> None:
        run = rng.choice(self.runs)
        # With a right checksum, the damage reaches the parser.
        data = mutated(run.stack.rpartition(b"crc32")[0], rng)
        self.last_input = data + b"crc32 %08x\n" % (crc32(data) ^ (rng.random() < 0.02))
        if rng.random() < 0.5:
            run.verify(self.last_input, run.proof)
        else:
            self.extend(rng.choice(self.answers), read_stack(iter([self.last_input])))

    def try_simplify(self, rng: random.Random) -> None:
        """Every run must pass `verify`, and a damaged proof must not crash that."""
        self.last_input = random_problem(rng)
        run = Run(formula_in(blocks_of(self.last_input)), rng, simplifies=True)
        run.require_verified()
        self.verified_proofs += bool(run.proof)
        run.verify(run.stack, mutated(run.proof, rng))

    def extend(self, data: bytes, stack: StackRecord) -> None:
        for answer in AnswerStream(in_utf8(blocks_of(data))).answers(stack, None):
            KINDS[stack.kind].extend(answer, stack)
            if answer.model is None or answer.model.variable_count <= LARGEST_PRINTED_MODEL:
                write_answer(answer, stack, io.BytesIO().write)
