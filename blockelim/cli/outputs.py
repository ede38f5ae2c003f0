"""The files that a reduction writes, which appear together or not at all."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

import click

from blockelim.cli.console import Console
from blockelim.cli.options import FILE, report_option, together
from blockelim.cli.summary import print_summary, report
from blockelim.formats.formulas.writer import write_reduced
from blockelim.formats.stack.stack_file import write_stack
from blockelim.formats.streams.destinations import Destination, commit_together, is_stream
from blockelim.kinds.carried import letters_of
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.reduction import Reduction
from blockelim.store.problem import Problem
from blockelim.support.errors import printable

output_options = together(
    click.option("-o", "--output", metavar="OUT", type=FILE, default="-", help="The new formula."),
    click.option("--stack", metavar="FILE", type=FILE, help="For `extend`.  [default: OUT.stack]"),
    click.option("--no-stack", is_flag=True, help="Write no stack."),
    click.option("--proof", metavar="FILE", type=FILE, help="Write the steps as a DRAT proof."),
    report_option,
    click.option("--keep-comments", is_flag=True, help="Carry the comments of IN to OUT."),
)


class Outputs:
    def __init__(
        self,
        output: str,
        stack: str | None,
        no_stack: bool,
        proof: str | None,
        report: str | None,
        map_path: str | None = None,
    ) -> None:
        if stack is not None and no_stack:
            raise click.UsageError("--stack and --no-stack exclude each other")
        self.no_stack = no_stack
        self.default_stack = None if is_stream(output) else f"{output}.stack"
        if stack is None and not no_stack:
            stack = self.default_stack
        self.formula = Destination(output)
        paths = stack, proof, map_path, report
        files = [None if path is None else Destination(path) for path in paths]
        self.stack, self.proof, self.map, self.report = files
        self.companions = list(filter(None, files))

    def named_paths(self) -> list[tuple[str, str | None]]:
        files = self.formula, self.stack, self.proof, self.map, self.report
        names = "the formula", "the stack", "the proof", "the map", "the report"
        return [(name, file.path) for name, file in zip(names, files, strict=True) if file]

    @contextmanager
    def opened(self) -> Iterator[None]:
        with ExitStack() as files:
            for file in (self.formula, *self.companions):
                files.enter_context(file)
            yield

    def finish(self, reduction: Reduction, source: str, k: int | None, console: Console) -> None:
        """A solver downstream may answer at once, so the formula comes after stack and proof."""
        console.close_bar()
        formula = self.formula
        if self.stack:
            write_stack(reduction.stack, self.stack.write)
        if self.map:
            from blockelim.formats.formulas.variable_map import write_map

            write_map(reduction, self.map.write)
        for file in filter(None, (self.stack, self.proof, self.map)):
            file.close()
            if formula.in_place:
                file.commit()
        # A stream may lead to the very terminal that would show the bar.
        write = formula.write if formula.in_place else console.with_bar(formula.write)
        write_reduced(reduction, write)
        formula.close()
        if self.report:
            self.report.write(report(reduction, source, k, console.seconds()))
            self.report.close()
        commit_together(formula, self.companions)
        print_summary(reduction, console)
        if self.proof and needs_a_solver(reduction):
            # A solver's proof may be binary, or reuse our variables, also with no --renumber.
            console.note("add a solver's proof to this one with `blockelim join`, not with `cat`")
        if self.proof:
            console.warn(*obstacles_to_checking(reduction.original))
        if self.stack is None and not self.no_stack:
            console.note("no stack was written; to extend a model later, add --stack FILE")
        self.warn_of_old_stack(console)

    def warn_of_old_stack(self, console: Console) -> None:
        old = self.default_stack
        if old is None or not os.path.exists(old):
            return
        if self.stack is None or os.path.realpath(self.stack.path) != os.path.realpath(old):
            console.warn(
                f"{printable(old)} is from an earlier run, "
                "and may not fit the new formula; remove it"
            )


def needs_a_solver(reduction: Reduction) -> bool:
    """Whether a proof of unsatisfiability may yet come of this run."""
    is_open = reduction.stats.clauses_out and not reduction.reduced.clauses.holds_empty_clause()
    return bool(is_open) and KINDS[reduction.stack.kind].has_drat_proofs


def obstacles_to_checking(original: Problem) -> Iterator[str]:
    """Other checkers than `verify` read IN more strictly than we do, or worse, more loosely."""
    if original.carried:
        yield (
            f"drat-trim skips or misreads {letters_of(original.carried)} lines, so its verdict "
            "on IN means nothing; `blockelim verify` checks this proof"
        )
    elif KINDS[original.kind].has_drat_proofs and not original.has_true_header:
        header = f"p cnf {original.variable_count} {len(original)}"
        yield f"proof checkers need a true header in IN: make its first line `{header}`"
