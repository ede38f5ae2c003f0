"""Solves each part of the XORs, and tells the formula what follows.

Every variable gets a word: bit 0 is its value in one solution, and the other bits say which free
variables change it. With none, it is a unit, and two with the same are equivalent. Where the free
variables are too many for a bit each, they get random words, which only propose.
"""

from collections import Counter
from collections.abc import Callable

from blockelim.simplification.log.reasons import Unprovable
from blockelim.simplification.parities.private import private_flags
from blockelim.simplification.parities.reasons import SumOfXors
from blockelim.simplification.parities.system import LinearSystem
from blockelim.simplification.parities.xors import Xors
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.lucky import drop_satisfied, takes_a_model
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE, SAT, TRUE, UNSAT
from blockelim.support.errors import counted
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import scrambled, wrapped
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

ONE = 1
MOST_EXACT = 63


class Consequences:
    def __init__(self, technique: Technique, xors: Xors, tally: Counter[str]) -> None:
        self.technique, self.editor, self.store = technique, technique.editor, technique.store
        self.xors, self.tally, self.draft = xors, tally, Vector()
        self.system = LinearSystem(xors, self.editor.budget)
        self.triangle = self.system.triangle
        self.is_private = private_flags(self.editor, xors)
        self.goals, self.firsts = Xors(), HashTable(0)  # the first variable with each word
        self.model = Vector()  # for the parts that have only private variables
        room = technique.limits.parity_proof_bytes
        self.reason = SumOfXors(self.editor, self.system, self.goals, room)
        self.rewriter: Callable[[], bool] | None = None

    def run(self) -> None:
        while not self.technique.must_stop() and self.triangle.next_part():
            if self.triangle.part.size == 1 and self.triangle.size > 2:
                continue
            verdict = self.system.solve()
            if verdict == UNSAT:
                self.refute()
            elif verdict != SAT:
                self.tally["unsolved"] = max(self.tally["unsolved"], self.triangle.part.size)
            elif self.triangle.leftovers.size > 0 or not self.is_closed():  # or it goes XOR by XOR
                self.use_solutions()
        if self.model.size > 0 and not self.editor.is_refuted:
            self.apply_model()

    def refute(self) -> None:
        self.system.explain_clash()
        self.goals.clear()
        self.goals.close_xor(1)
        reason = SumOfXors(self.editor, self.system, self.goals, self.editor.proof_room)
        clashing = self.system.summands.size
        the_sum = f"the sum of {counted(clashing, 'XOR')} is 0 = 1"
        reason.excuse = f"{the_sum}, but the proof would grow too large"
        if reason.derive(0):
            self.tally["clashing"] = clashing

    def use_solutions(self) -> None:
        system = self.system
        is_exact = system.free.size <= MOST_EXACT
        system.values[0] = 1
        for place in range(system.free.size):
            variable = system.free.items[place]
            word = ONE << place if is_exact else scrambled(variable)
            system.values[variable] = wrapped(word << 1)
        system.evaluate()
        if self.is_closed() and self.may_take_a_solution():
            self.extend_model()
        elif not (is_exact and self.rewrite()):
            self.list_goals()
            self.derive_goals(is_exact)

    def is_closed(self) -> bool:
        for position in range(self.triangle.variables.size):
            if not self.is_private[self.triangle.variables.items[position]]:
                return False
        return self.triangle.variables.size > 0

    def may_take_a_solution(self) -> bool:
        """Units are simplest, but only the way of `lucky` has a short proof."""
        return takes_a_model(self.editor) or self.editor.accepts(Unprovable(self.editor))

    def extend_model(self) -> None:
        for position in range(self.triangle.variables.size):
            variable = self.triangle.variables.items[position]
            self.model.push(positive(variable) + (self.system.values[variable] & 1 == 0))
        self.tally["solved"] += self.triangle.part.size

    def apply_model(self) -> None:
        if takes_a_model(self.editor):
            values = flags(2 * self.store.variable_count + 2)
            for position in range(self.model.size):
                values[self.model.items[position]] = TRUE
            drop_satisfied(self.editor, values)
        else:
            for position in range(self.model.size):
                self.draft.size = 0
                self.draft.push(self.model.items[position])
                self.editor.add_by_witness(self.draft, self.editor.no_witness)

    def rewrite(self) -> bool:
        """Carried lines stay as they are, and their solvers eliminate for themselves."""
        system, bench = self.system, self.technique.bench
        if system.rank == 0 or system.free.size == 0 or bench.plan.problem.carried:
            return False
        if not self.editor.accepts(Unprovable(self.editor, "with a proof, no XORs are rewritten")):
            return False
        if self.rewriter is None:
            from blockelim.simplification.parities.rewriting import Rewriting

            self.rewriter = Rewriting(self.editor, system, self.is_private, bench.limits).rewrite
        if not self.rewriter():
            return False
        self.tally["rewritten"] += self.triangle.part.size
        return True

    def list_goals(self) -> None:
        variables, values = self.triangle.variables, self.system.values
        self.goals.clear()
        self.firsts.clear(variables.size)
        for position in range(variables.size):
            variable = variables.items[position]
            if variable > self.store.variable_count:
                continue
            key = scrambled(values[variable] >> 1)
            if values[variable] <= 1:
                self.add_goal(variable, NONE, values[variable])
            elif (first := self.firsts.first_with(key, variable)) != variable:
                self.add_goal(variable, first, values[variable] ^ values[first])

    def add_goal(self, variable: int, other: int, parity: int) -> None:
        """Unless the formula says so already, as it goes on doing for frozen variables."""
        self.draft.size = 0
        self.draft.push(positive(variable) + (parity ^ 1))
        if other != NONE:
            self.draft.push(positive(other))
        is_known = self.store.has_at_hand(self.draft)
        if is_known and other != NONE:
            self.draft.items[0] ^= 1
            self.draft.items[1] ^= 1
            is_known = self.store.has_at_hand(self.draft)
        if not is_known:
            for position in range(self.draft.size):
                self.goals.add_variable(variable_of(self.draft.items[position]))
            self.goals.close_xor(parity)

    def derive_goals(self, is_exact: bool) -> None:
        goals = self.goals
        for goal in range(goals.count):
            if self.technique.must_stop():
                break
            if not is_exact and goal % 64 == 0:
                if not self.system.implies_all(goals, goal, min(goal + 64, goals.count)):
                    break
            if not self.reason.derive(goal):
                break
            self.tally["unit" if goals.width(goal) == 1 else "equivalence"] += 1
            self.technique.count_success()
