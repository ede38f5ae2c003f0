"""The solver that the user chose, and the way from a reduced formula to a checked answer."""

from typing import NamedTuple

from blockelim.formats.answers.writer import write_answer
from blockelim.kinds.carried import letters_of
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.answer import Answer
from blockelim.reconstruction.reduction import Reduction, Stats
from blockelim.store.problem import Problem
from blockelim.support.errors import InputError, quoted


class Outcome(NamedTuple):
    """An answer for IN that is checked, and ready to be written."""

    status: str
    text: bytes
    warnings: list[str]
    stats: Stats


class Choice(NamedTuple):
    words: list[str] | None = None  # of an external solver
    embedded: str | None = None  # one of PySAT's; with neither, the kind of formula decides
    with_help: bool = True  # whether `simplify` may help with the hard calls of MaxSAT

    def name_for(self, formula: Problem) -> str:
        name = self.words[0] if self.words else self.embedded or KINDS[formula.kind].default_solver
        if name is None:
            raise InputError(
                'PySAT cannot solve a QBF; name a solver, as in `solve --command "depqbf"`'
            )
        return name

    def require_fit(self, formula: Problem) -> None:
        if self.words:
            from blockelim.solving.process import require_carried_lines_seen

            require_carried_lines_seen(formula, self.words, self.words[0])
        elif formula.carried:
            raise InputError(
                f"PySAT's solvers would not see the {letters_of(formula.carried)} lines; "
                "name one that does with `solve --command`"
            )
        elif self.embedded is None or KINDS[formula.kind].default_solver is None:
            Choice().name_for(formula)
        else:
            from blockelim.solving.backends import why_unfit

            kind = KINDS[formula.kind]
            if reason := why_unfit(self.embedded, kind.is_weighted):
                name = quoted(self.embedded)
                raise InputError(f"the solver {name} {reason}; try {kind.default_solver}")

    def outcome(self, reduction: Reduction) -> Outcome:
        """An embedded solver runs in this very process, which should be a worker."""
        kind, stack, text = KINDS[reduction.original.kind], reduction.stack, bytearray()
        answer = self.answer(reduction)
        answer.as_bits = kind.is_weighted
        kind.extend(answer, stack)
        if not kind.is_quantified:
            kind.check(answer, stack, reduction.original)
        write_answer(answer, stack, text.extend)
        return Outcome(answer.status, bytes(text), answer.warnings, reduction.stats)

    def answer(self, reduction: Reduction) -> Answer:
        name = self.name_for(reduction.original)
        if self.words:
            from blockelim.solving import process

            return process.solve(reduction, self.words, name)
        from blockelim.solving import embedded

        return embedded.solve(reduction, name, self.with_help)
