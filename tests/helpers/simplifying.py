"""A run of `simplify` through its files, judged by `verify` and by enumeration."""

import io
import zlib

from checking.step_checker import StepChecker
from circuits import cnf_text, models
from support import is_model

from blockelim.elimination.options import Options
from blockelim.formats.formulas.dimacs import DimacsReader
from blockelim.formats.formulas.writer import write_reduced
from blockelim.formats.stack.stack_file import read_stack, write_stack
from blockelim.simplification.constraints.diagram import DEAD, ROOT
from blockelim.simplification.run import simplify_problem
from blockelim.simplification.schedule import SWITCHES
from blockelim.support.progress import no_progress
from blockelim.verification import verify

MOST_CHECKED_CLAUSES = 400


def parsed(data):
    return DimacsReader(iter([data]), relaxed=False, named_wcnf=False).read()


def through_files(text, without, rng, frozen=(), notion="sup", preserve=None, **settings):
    """The output and the stack as they are read back, once `verify` has accepted them.

    `settings` may be `limits`, a `schedule` and a `proof_format`, which is `None` for a run with
    no proof. That run has each step checked by a solver, and for one text in four it is made as
    well. Most small formulas are lucky, which leaves nothing to test, so in company that
    technique is on for one text in eight.
    """
    if len(all_but(*without)) > 3 and zlib.crc32(text.encode()) % 8 > 0:
        without = {*without, "lucky"}
    original = parsed(text.encode())
    output, stack, proof = io.BytesIO(), io.BytesIO(), io.BytesIO()
    options, renumber = Options(notion, frozen=frozen, preserve=preserve), rng.random() < 0.5
    write_proof = proof.write if settings.setdefault("proof_format", "dsr") else None
    arguments = original, options, no_progress, without, renumber
    is_small = len(original) <= MOST_CHECKED_CLAUSES
    if not write_proof or (is_small and zlib.crc32(text.encode()) // 8 % 4 == 0):
        checker = StepChecker(original, options) if is_small else None
        run = simplify_problem(*arguments, writer=checker, **settings)
    if write_proof:
        run = simplify_problem(*arguments, write_proof, **settings)
    write_reduced(run, output.write)
    write_stack(run.stack, stack.write)
    assert run.stats.clauses_out == len(run.reduced)
    reduced, record = parsed(output.getvalue()), read_stack(iter([stack.getvalue()]))
    if write_proof:
        verify(original, reduced, record, no_progress, [proof.getvalue()])
    return reduced, record, run.stats


def extended(stack, values):
    model = stack.new_model()
    for literal in values:
        model.give(literal)
    stack.extend(model)
    return model.to_list()


def in_names(stack, values):
    name_of = stack.numbering.name_of if stack.numbering else int
    return {name_of(abs(n)) * (1 if n > 0 else -1) for n in values}


def all_but(*names):
    return set(SWITCHES).difference(names)


def check_models(variables, clauses, without, rng, notion="sup", **settings):
    """Every model of the output extends, and some frozen variables keep theirs."""
    frozen = rng.sample(range(1, variables + 1), rng.choice((0, 0, 1, 2, 3, variables)))
    text = cnf_text(variables, clauses)
    reduced, stack, stats = through_files(text, without, rng, frozen, notion, **settings)
    found = set()
    for values in models(reduced.variable_count, list(reduced)):
        model = extended(stack, values)
        on_frozen = tuple(model[variable - 1] for variable in frozen)
        assert is_model(model, clauses), (text, frozen)
        assert set(on_frozen) <= in_names(stack, values), (text, frozen)
        found.add(on_frozen)
    expected = {tuple(m[v - 1] for v in frozen) for m in models(variables, clauses)}
    assert found == expected, (text, frozen)
    return stats


def allows(diagram, values):
    node = ROOT
    for value in values:
        node = diagram.highs[node] if value else diagram.lows[node]
    return node != DEAD
