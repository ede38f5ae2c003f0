"""Writes a solved part anew where few variables stay free, so that propagation finds all the rest.

Each variable has a *form*: a word with a bit for each variable of a basis that it is the sum of,
and bit 0 for the constant. Its new XOR gives it from the basis, or from the variable with the
nearest form and the difference, which is much shorter. The shared variables come first, so the
private ones serve none of them, and leave at once with their XORs.
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.limits import Limits
from blockelim.simplification.parities.system import LinearSystem
from blockelim.simplification.parities.xors import Xors
from blockelim.support.buffers import words
from blockelim.support.constants import NONE
from blockelim.support.hashing import wrapped
from blockelim.support.vector import Vector

ONE = 1
EVEN_BITS, EVEN_PAIRS, EVEN_NIBBLES = 0x5555555555555555, 0x3333333333333333, 0x0F0F0F0F0F0F0F0F
EACH_BYTE = 0x0101010101010101


class Rewriting:
    def __init__(
        self, editor: Editor, system: LinearSystem, is_private: memoryview, limits: Limits
    ) -> None:
        self.editor, self.system, self.is_private = editor, system, is_private
        self.widest, self.growth = limits.widest_xor, limits.xor_growth
        self.most_helpers = limits.most_xor_helpers
        self.basis = Vector()
        self.reduced, self.reduced_forms = words(64), words(64)  # by variable of the basis
        self.forms = words(len(self.system.values))
        self.helpers, self.helper_forms = Vector(), words(self.most_helpers)
        self.fresh, self.shared_xors = Xors(), 0  # each starts with the variable that it gives
        self.clause, self.clauses = Vector(), Vector()

    def rewrite(self) -> bool:
        """`system.values` must have a bit for each free variable. Tells whether it paid."""
        self.basis.size = self.helpers.size = 0
        self.fresh.clear()
        self.find_forms(False)
        # The rank is the number of guesses that the new XORs spare a solver.
        if self.basis.size > self.system.rank or not self.plan_xors(False):
            return False
        self.shared_xors = self.fresh.count
        self.find_forms(True)
        if not self.plan_xors(True) or not self.is_small():
            return False
        self.replace_xors()
        return True

    def find_forms(self, is_private: bool) -> None:
        variables = self.system.triangle.variables
        for position in range(variables.size):
            if self.is_private[variables.items[position]] == is_private:
                self.find_form(variables.items[position])

    def find_form(self, variable: int) -> None:
        """It joins the basis if it is no sum of that, and then needs no XOR."""
        rest, form = self.system.values[variable] >> 1, self.system.values[variable] & 1
        for place in range(self.basis.size):
            if rest ^ self.reduced[place] < rest:
                rest ^= self.reduced[place]
                form ^= self.reduced_forms[place]
        self.editor.budget.spend(1 + self.basis.size)
        if rest != 0:
            own_bit = ONE << self.basis.size + 1
            self.reduced[self.basis.size], self.reduced_forms[self.basis.size] = (
                rest,
                form ^ own_bit,
            )
            self.basis.push(variable)
            form = own_bit
        self.forms[variable] = form

    def plan_xors(self, is_private: bool) -> bool:
        """The lightest forms go first, as they have least need of a helper."""
        variables = self.system.triangle.variables
        for weight in range(self.basis.size + 1):
            for position in range(variables.size):
                variable = variables.items[position]
                if self.is_private[variable] == is_private and self.weight_of(variable) == weight:
                    if not self.is_in_basis(variable) and not self.plan_xor(variable):
                        return False
            self.editor.budget.spend(variables.size)
        return True

    def weight_of(self, variable: int) -> int:
        return bit_count(self.forms[variable] >> 1)

    def is_in_basis(self, variable: int) -> bool:
        form = self.forms[variable] >> 1
        return bit_count(form) == 1 and self.basis.items[bit_count(form - 1)] == variable

    def plan_xor(self, variable: int) -> bool:
        form, nearest, width = self.forms[variable], NONE, 1 + self.weight_of(variable)
        for place in range(self.helpers.size):
            if (other := 2 + bit_count((form ^ self.helper_forms[place]) >> 1)) < width:
                nearest, width = place, other
        self.fresh.add_variable(variable)
        if nearest != NONE:
            self.fresh.add_variable(self.helpers.items[nearest])
            form ^= self.helper_forms[nearest]
        for place in range(self.basis.size):
            if form >> place + 1 & 1:
                self.fresh.add_variable(self.basis.items[place])
        self.fresh.close_xor(form & 1)
        if self.helpers.size < self.most_helpers and width > 2:
            self.helper_forms[self.helpers.size] = self.forms[variable]
            self.helpers.push(variable)
        return width <= self.widest and not self.editor.budget.spend(self.helpers.size // 4)

    def is_small(self) -> bool:
        xors, part = self.system.xors, self.system.triangle.part
        old = new = 0
        for position in range(part.size):
            old += xors.clause_count(part.items[position])
        for xor in range(self.fresh.count):
            new += self.fresh.clause_count(xor)
        return new <= self.growth * old

    def replace_xors(self) -> None:
        editor, xors, part = self.editor, self.system.xors, self.system.triangle.part
        self.clauses.size = 0  # pairs of a private XOR's clause and its pivot
        for xor in range(self.fresh.count):
            for number in range(self.fresh.clause_count(xor)):
                self.fresh.write_clause(xor, number, self.clause)
                clause = editor.derive(self.clause)
                if xor >= self.shared_xors:
                    self.clauses.push(self.clause.items[0])
                    self.clauses.push(clause)
        for position in range(part.size):
            xor = part.items[position]
            for place in range(xors.clause_starts.items[xor], xors.clause_starts.items[xor + 1]):
                editor.drop(xors.clauses.items[place])
        while self.clauses.size > 0:
            clause = self.clauses.pop()
            editor.drop_with_pivot(clause, self.clauses.pop())


def bit_count(word: int) -> int:
    word -= word >> 1 & EVEN_BITS
    word = (word & EVEN_PAIRS) + (word >> 2 & EVEN_PAIRS)
    return wrapped((word + (word >> 4) & EVEN_NIBBLES) * EACH_BYTE) >> 56
