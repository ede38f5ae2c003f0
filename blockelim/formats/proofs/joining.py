"""One proof for IN, from that of a run and a solver's for OUT. It is text, whatever they are."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from blockelim.formats.proofs.step_copier import StepCopier
from blockelim.formats.streams.compression import with_head
from blockelim.formats.streams.printer import Printer, Write
from blockelim.formats.streams.sources import Source, errors_named
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.stack import StackRecord
from blockelim.support.buffers import ints
from blockelim.support.errors import InputError

REMARKS = rb"(?:(?:[cs]|o proof|%RUP)[^\n]*\n)+"
OTHER_FORMATS = {
    "VeriPB": rb"pseudo-Boolean",
    "binary FRAT": rb"o",
    "IDRUP": rb"[iq]|p l?idrup",
    "LRAT": rb"[0-9]+ +(?:d |(?:-?[0-9]+ +)*0 +-?[0-9])",
}
# FRAT is DRAT with a number for each clause, hints, and steps that list the first and last clauses.
FRAT_START = rb"[oa] +[0-9]+ [-0-9 ]*[l\r\n]"
FRAT_STEP = rb"(?m)^(?:(?:a|(d )) *[0-9]+ +((?:-?[1-9][0-9]* +)*0)\b|[ofr] +[0-9]).*"
BINARY_STEPS = rb"\A(?:[ad][^\0]*\0)*"
# A step of a binary proof ends in a zero byte, and a long one has bytes that no number has.
BINARY_START = rb"(?s)a|d.*\0|d[-0-9\s]*[^-0-9\scdsv]"


class Proof(NamedTuple):
    source: Source  # names it in an error
    blocks: Iterator[bytes]


def join(
    stack: StackRecord, first: Proof, second: Proof, write: Write, relaxed: bool
) -> tuple[int, int | None]:
    """Returns the steps of each. The solver's proof is not read if the first is a refutation."""
    if not KINDS[stack.kind].has_drat_proofs:
        raise InputError(f"the stack is for a {stack.kind} file, where DRAT has no meaning")
    printer, solver_steps = Printer(write), None
    with errors_named(first.source):
        ours = copy_first_proof(first.blocks, stack, printer)
    if not ours.is_refuted:
        with errors_named(second.source):
            theirs = copy_solver_proof(second.blocks, stack, printer, ours.largest)
            if not theirs.is_refuted and not relaxed:
                raise InputError(why_unfinished(theirs.steps))
        solver_steps = theirs.steps
    printer.flush()
    return ours.steps, solver_steps


def why_unfinished(steps: int) -> str:
    found = "does not reach the empty clause" if steps else "has no step"
    return (
        f"the solver's proof {found}: it is cut short, or the solver refuted nothing; "
        "--relaxed accepts it as it is"
    )


def copy_first_proof(blocks: Iterator[bytes], stack: StackRecord, printer: Printer) -> StepCopier:
    """It is in the numbers of IN already, so the substitutions of DSR pass too."""
    is_binary, blocks = with_form(blocks)
    if is_binary:
        raise InputError("this proof is binary, so it is not blockelim's, which goes first")
    copier = StepCopier(printer, ints(0), 0)
    copy(blocks, is_binary, copier)
    if copier.largest > stack.variable_count and not stack.is_from_simplify:
        raise InputError(
            f"the proof has variable {copier.largest}, which the formula of the stack has not"
        )
    if copier.deletions < least_deletions(stack):
        raise InputError("the proof is cut short, or is not from the run that wrote the stack")
    return copier


def least_deletions(stack: StackRecord) -> int:
    removals = stack.removals
    if stack.is_from_simplify:
        return removals.place_of(removals.count - 1) + 1 if removals.count else 0
    return sum(removals.clauses.size_of(entry) > 0 for entry in range(removals.count))


def copy_solver_proof(
    blocks: Iterator[bytes], stack: StackRecord, printer: Printer, largest_so_far: int = 0
) -> StepCopier:
    """Any variable that is in no clause of OUT is the solver's own, and moves above all others.

    One that is gone by then will not do: checkers ignore the deletion of its unit.
    """
    names = ints(stack.largest_kept_number + 1, sparse=True)
    for name in chain.from_iterable(stack.kept.ranges()):
        names[name if stack.numbering is None else stack.numbering.number_of(name)] = name
    copier = StepCopier(printer, names, max(stack.largest_name, largest_so_far))
    is_binary, blocks = with_form(blocks)
    copy(blocks, is_binary, copier)
    return copier


def with_form(blocks: Iterator[bytes]) -> tuple[bool, Iterator[bytes]]:
    """Whether a proof is binary, and all of it but the comments at its start."""
    head, blocks = with_head(blocks)
    while remarks := re.match(REMARKS, head):
        next(blocks)
        head, blocks = with_head(chain([head[remarks.end() :]], blocks))
    if re.match(FRAT_START, head):
        return False, frat_as_drat(blocks)
    is_binary = bool(re.match(BINARY_START, head))
    if name := other_format(head, is_binary):
        raise InputError(f"give DRAT, not {name}: Kissat and CaDiCaL write it by default")
    return is_binary, blocks


def frat_as_drat(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """CryptoMiniSat writes nothing else."""
    rest = b""
    for block in chain(blocks, [b"\n"]):
        lines, line_feed, rest = (rest + block).rpartition(b"\n")
        yield re.sub(FRAT_STEP, rb"\1\2", lines) + line_feed


def other_format(head: bytes, is_binary: bool) -> str | None:
    for name, start in OTHER_FORMATS.items():
        if re.match(start, head):
            return name
    # Binary LRAT starts as DRAT does, but hints follow a clause where the next step should.
    rest = re.sub(BINARY_STEPS, b"", head, count=1) if is_binary else b""
    return "LRAT" if b"\0" in rest and not re.match(rb"[csv][ \n]", rest) else None


def copy(blocks: Iterator[bytes], is_binary: bool, copier: StepCopier) -> None:
    for block in blocks if is_binary else chain(blocks, [b"\n"]):
        (copier.copy_binary if is_binary else copier.copy_text)(block)
    copier.finish()
