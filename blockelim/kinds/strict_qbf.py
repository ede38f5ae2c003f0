"""What is left of a QBF, in the shape that the QDIMACS standard asks for.

It allows no empty matrix or clause, no quantified variable that is in no clause,
and no universal innermost block. Where the clauses do not fit, a spare variable
is quantified innermost, and unit clauses on it give the same truth value.
"""

from blockelim.store.problem import Block, Problem, add_block
from blockelim.support.constants import MAX_VARIABLE, NONE
from blockelim.support.errors import InputError
from blockelim.support.literals import variable_of


class StrictQbf:
    def __init__(self, formula: Problem, removed: memoryview, kept_count: int) -> None:
        self.variable_count = formula.variable_count
        self.left_out = removed
        self.clause_count = kept_count
        self.prefix = used_prefix(formula, removed)
        self.spare_units: list[int] = []
        if self.leave_out_empty_clauses(formula):
            spare = self.add_spare_variable()
            self.spare_units = [spare, -spare]
        elif kept_count == 0 or (self.prefix and self.prefix[-1][0] == "a"):
            self.spare_units = [self.add_spare_variable()]
        self.clause_count += len(self.spare_units)

    def leave_out_empty_clauses(self, formula: Problem) -> bool:
        """Returns whether there were any."""
        clauses, count_before = formula.clauses, self.clause_count
        if not clauses.holds_empty_clause():
            return False
        self.left_out = memoryview(bytearray(self.left_out))
        for clause in range(clauses.count):
            if clauses.size_of(clause) == 0 and not self.left_out[clause]:
                self.left_out[clause] = 1
                self.clause_count -= 1
        return self.clause_count < count_before

    def add_spare_variable(self) -> int:
        if self.variable_count == MAX_VARIABLE:
            raise InputError(f"the output needs a variable past the limit of {MAX_VARIABLE}")
        self.variable_count += 1
        add_block(self.prefix, "e", [self.variable_count])
        return self.variable_count


def used_prefix(formula: Problem, removed: memoryview) -> list[Block]:
    used, literal_of = formula.clauses.used_variables(removed), formula.clauses.literal_of
    prefix: list[Block] = []
    for quantifier, names in formula.prefix:
        kept = [n for n in names if literal_of(n) != NONE and used[variable_of(literal_of(n))]]
        add_block(prefix, quantifier, kept)
    return prefix
