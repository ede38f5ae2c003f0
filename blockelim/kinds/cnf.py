"""Plain satisfiability. Each other kind is a subclass that says where it differs."""

from blockelim.kinds.carried import check_carried
from blockelim.kinds.counting import freeze_counted, header_among_lines
from blockelim.reconstruction.answer import Answer
from blockelim.reconstruction.removals import Removals
from blockelim.reconstruction.stack import StackRecord
from blockelim.reconstruction.variable_set import variables_in, with_names
from blockelim.store.problem import Problem
from blockelim.store.scope import Scope
from blockelim.support.constants import NONE
from blockelim.support.errors import InputError, counted

SHOWN_LITERALS = 20

# How far the argument for a removal reaches.
LOCAL = 0  # it looks only at partners
ENTAILED = 1  # the other clauses imply the clause
GLOBAL = 2  # it flips a literal on the strength of implied clauses

Layout = tuple[list[bytes], memoryview, list[bytes]]
"""The lines before the clauses, flags for the clauses to leave out, and the lines after."""


class Cnf:
    title = "SAT"
    meaning_of_no_clause = "the formula is satisfiable"
    default_solver: str | None = "cadical195"
    is_weighted = False
    is_quantified = False
    has_drat_proofs = True

    def why_unsound(self, reach: int) -> str | None:
        return None

    def scope(self, problem: Problem, frozen: list[range], follow_projection: bool) -> Scope:
        scope = Scope(problem.clauses)
        scope.freeze_ranges(frozen)
        scope.freeze_names(problem.carried_names())
        if follow_projection:
            freeze_counted(scope, problem.counting)
        return scope

    def scope_of_hard_clauses(
        self, problem: Problem, frozen: list[range], follow_projection: bool
    ) -> Scope:
        """For steps that look at the hard clauses alone, as those of `simplify` do."""
        return self.scope(problem, frozen, follow_projection)

    def stack(
        self, original: Problem, reduced: Problem, removed: memoryview, removals: Removals
    ) -> StackRecord:
        """Note down, beside the removals, what an answer is later held against."""
        stack = StackRecord(original.kind, original.variable_count, removals)
        stack.clause_count = len(original)
        stack.kept = variables_in(reduced.clauses, removed)
        if original.carried:
            stack.kept = with_names(stack.kept, original.carried_names())
        return stack

    def layout(self, problem: Problem, removed: memoryview, kept_count: int) -> Layout:
        return header_among_lines(problem, kept_count), removed, []

    def extend(self, answer: Answer, stack: StackRecord) -> None:
        """Turn the answer for the reduced formula into the one for the original."""
        if answer.model is not None:
            stack.extend(answer.model)
            answer.cost = None

    def check(self, answer: Answer, stack: StackRecord, original: Problem) -> None:
        """Raise unless the extended model satisfies the original."""
        if answer.model is None:
            return
        largest = max(original.clauses.largest_name, original.carried.largest_name)
        if original.kind != stack.kind or largest > stack.variable_count:
            raise InputError(
                f"the stack is for another formula: a {stack.kind} one with "
                f"{counted(stack.variable_count, 'variable')}"
            )
        clause = answer.model.first_false_hard_clause(original.clauses)
        if clause != NONE:
            numbers = original.clauses.numbers_of(clause)
            shown = [*numbers[:SHOWN_LITERALS], "..." if numbers[SHOWN_LITERALS:] else 0]
            raise InputError(
                f"the model is wrong: it falsifies clause {clause + 1} of the original: "
                + " ".join(map(str, shown))
            )
        check_carried(original.carried, answer.model)

    def verdict(self, answer: Answer, stack: StackRecord) -> str:
        """The lines of an answer that come before its model."""
        return f"s {answer.status}\n"
