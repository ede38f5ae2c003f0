"""`blockelim explain`."""

import json
from contextlib import ExitStack
from typing import Any

import click

from blockelim.cli.command import Command
from blockelim.cli.console import Console
from blockelim.cli.options import (
    FILE,
    WholeNumber,
    effort_option,
    freezing_options,
    k_option,
    kind_option,
    quiet_option,
    relaxed_option,
)
from blockelim.cli.settings import Settings
from blockelim.explanation import views
from blockelim.explanation.findings import Finding, findings_for, shown
from blockelim.explanation.subject import Subject, with_clause
from blockelim.formats.streams.clashes import refuse_clashes
from blockelim.formats.streams.destinations import writing
from blockelim.formats.streams.numbers import whole_number
from blockelim.store.clauses import checked_literal
from blockelim.store.problem import KindName, Problem
from blockelim.support.errors import InputError, counted, quoted


@click.command(
    "explain", cls=Command, short_help="Show why a clause is redundant, or why IN has no model."
)
@click.argument("source", metavar="IN", type=FILE)
@click.option("--clause", type=WholeNumber(min=1), metavar="N", help="A clause of IN, from 1.")
@click.option("--literals", metavar='"1 -2 3"', help="A clause that one might add to IN.")
@k_option
@effort_option
@freezing_options
@click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a table.")
@click.option("--trace", is_flag=True, help="Eliminate the clause's variables, step by step.")
@click.option("--qdimacs", metavar="FILE", type=FILE, help="Write super-blocking as a QBF.")
@click.option("--dot", metavar="FILE", type=FILE, help="Draw the environment for Graphviz.")
@kind_option
@relaxed_option
@quiet_option
def command(
    source: str,
    clause: int | None,
    literals: str | None,
    k: int | None,
    effort: int | None,
    as_json: bool,
    trace: bool,
    qdimacs: str | None,
    dot: str | None,
    kind: KindName | None,
    relaxed: bool,
    quiet: bool,
    **freezing: Any,
) -> None:
    """Show which redundancy properties one clause has in IN, with the evidence.

    The clause is judged against all the other clauses of IN. One that has no property
    here may still go in an elimination, after the partners that refute it have gone.

    With no clause named, show a counting argument by which IN has no model.
    """
    if clause is not None and literals is not None:
        raise click.UsageError("give either --clause or --literals")
    is_whole = clause is None and literals is None
    if is_whole and any(option is not None for option in (k, effort, trace or None, qdimacs, dot)):
        raise click.UsageError(
            "-k, --effort, --trace, --qdimacs and --dot need --clause or --literals"
        )
    numbers = None if literals is None else numbers_in(literals)
    settings = Settings(**freezing, time_limit=None)
    # A file that goes to standard output takes the place of the table.
    table_path = None if "-" in (qdimacs, dot) else "-"
    outputs = [("the explanation", table_path), ("the QBF", qdimacs), ("the drawing", dot)]
    refuse_clashes([("the input", source), *settings.inputs()], outputs)
    with Console(quiet) as console, ExitStack() as opened:
        table_file, qbf_file, dot_file = (
            None if path is None else opened.enter_context(writing(path)) for _, path in outputs
        )
        formula = settings.read(source, kind, relaxed, console, keep_comments=is_whole)
        if is_whole and table_file:
            table_file.write(argument_in(formula, settings, console, as_json))
            return
        console.close_bar()
        if numbers is not None:
            formula = with_clause(formula, numbers)
        elif clause is not None and clause > len(formula):
            raise InputError(
                f"no clause {clause}: there are only {counted(len(formula), 'clause')}"
            )
        options, place = settings.options_for(formula, console), (clause or len(formula)) - 1
        subject = Subject(formula, place, k, effort, options.frozen, options.follow_projection)
        if trace or qbf_file:
            views.require_plain_definition(subject, "--trace" if trace else "--qdimacs")
        if qbf_file:
            qbf_file.write(views.qbf_encoding(subject).encode())
        if dot_file:
            dot_file.write(views.drawing(subject).encode())
        if table_file:
            steps = list(views.trace(subject)) if trace else []
            render = as_document if as_json else as_table
            table_file.write(render(subject, clause, findings_for(subject), steps).encode())


def argument_in(formula: Problem, settings: Settings, console: Console, as_json: bool) -> bytes:
    from blockelim.explanation.argument import argument_for, as_lines

    argument = argument_for(formula, settings.options_for(formula, console), console.progress)
    console.close_bar()
    lines = [json.dumps(argument._asdict())] if as_json else as_lines(argument)
    return "\n".join([*lines, ""]).encode(errors="surrogateescape")


def numbers_in(text: str) -> list[int]:
    words = text.replace(",", " ").split()
    numbers = []
    for word in words[:-1] if words[-1:] == ["0"] else words:
        number = whole_number(word.encode(errors="replace"))
        try:
            numbers.append(checked_literal(number))
        except InputError:
            message = f"{quoted(word)} is not a literal"
            raise click.BadParameter(message, param_hint="--literals") from None
    return numbers


def as_table(
    subject: Subject, clause: int | None, findings: dict[str, Finding], steps: list[str]
) -> str:
    lines = [f"{f'clause {clause}' if clause else 'new clause'}: {shown(subject.numbers)}"]
    if frozen := subject.frozen_numbers():
        lines.append(f"never flipped, as frozen or universal: {shown(frozen)}")
    for name, finding in findings.items():
        verdict = {True: "yes", False: "no", None: "?"}[finding.holds]
        lines.append(f"{name:7} {verdict:4} {finding.text}")
    return "\n".join([*lines, *([""] if steps else []), *steps, ""])


def as_document(
    subject: Subject, clause: int | None, findings: dict[str, Finding], steps: list[str]
) -> str:
    document = {
        "clause": clause,
        "literals": subject.numbers,
        "properties": {name: finding.holds for name, finding in findings.items()},
        "evidence": {name: finding.evidence for name, finding in findings.items()},
        **({"trace": steps} if steps else {}),
    }
    return json.dumps(document) + "\n"
