"""Variable elimination that keeps the count: a counted variable goes if the others define it.

Then no two models differ in it alone, so forgetting it merges none. Its own clauses mostly show
that. If not, a solver looks for a model in which none of them needs it. A variable that cannot
be eliminated stays counted, since a counter branches only on those. (Lagniez, Lonca, Marquis:
"Improving Model Counting by Leveraging Definability".)
"""

from blockelim.simplification.limits import Sampled
from blockelim.simplification.resolution.definition import Definition
from blockelim.simplification.search.model_finder import ModelFinder
from blockelim.simplification.techniques.variable_elimination import VariableElimination
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import flags
from blockelim.support.constants import COUNTED, FREE, UNSAT
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

# The stages of a turn. An unread gate goes with no resolvent, so a circuit vanishes from the top
# if nothing else goes before. A question to the solver costs a whole model, so those come last.
UNREAD_GATES, ALL_GATES, BY_SOLVER = 0, 1, 2
LONGEST_NEW_CLAUSE = 8  # unless a clause that it replaces is as long


class Definitions(VariableElimination):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.role, self.largest_growth = COUNTED, self.limits.defined_growth
        self.effort = Sampled(*self.effort)
        self.gate = Definition(self.cofactors, self.budget, self.limits)
        self.is_projected, self.stage = False, UNREAD_GATES
        self.deferred = Vector()  # the variables that wait for the next stage
        self.questions_left = 0
        self.is_needed = flags(self.store.variable_count + 1)  # losing others cannot change that

    def run(self) -> None:
        self.is_projected = self.has_hidden_variable()
        for stage in (UNREAD_GATES, ALL_GATES, BY_SOLVER):
            if stage != BY_SOLVER or self.queue.size == 0:
                self.stage = stage
                VariableElimination.run(self)
                while self.deferred.size > 0:
                    self.changes.note(self.deferred.pop())

    def has_hidden_variable(self) -> bool:
        for literal in range(positive(1), positive(self.store.variable_count + 1)):
            if self.store.counts[literal] > 0 and self.editor.roles[variable_of(literal)] == FREE:
                return True
        return False

    def is_worth_it(self, variable: int) -> bool:
        if self.is_needed[variable] or not self.editor.may_forget(variable):
            return False
        if not VariableElimination.is_worth_it(self, variable):
            return False
        if self.is_projected and not self.keeps_the_width():
            return False
        if self.stretches_a_clause():
            return False
        self.gate.hold_all()
        is_in_turn = self.stage != UNREAD_GATES or self.resolvents.count == 0
        if is_in_turn and self.gate.search(self.limits.gate_nodes):
            return True
        if self.stage != BY_SOLVER:
            self.deferred.push(variable)
            return False
        self.is_needed[variable] = not self.is_defined(variable)
        return not self.is_needed[variable]

    def keeps_the_width(self) -> bool:
        """A counter's time grows with the treewidth, which hidden variables make large already.

        It cannot grow if one clause has all neighbours but one, and none of them is hidden. The
        latter is also what makes a definition by the neighbours one by the projection.
        """
        cofactors, neighbours = self.cofactors, self.cofactors.variables
        for position in range(neighbours.size):
            if self.editor.roles[neighbours.items[position]] == FREE:
                return False
        for cofactor in range(cofactors.count):
            if self.store.sizes[cofactors.clauses[cofactor]] >= neighbours.size:
                return True
        return False

    def stretches_a_clause(self) -> bool:
        """A counter splits a formula at the links of a chain of gates. Without them, the chain
        becomes long clauses that overlap, and no few variables part those.
        """
        longest = LONGEST_NEW_CLAUSE
        for cofactor in range(self.cofactors.count):
            longest = max(longest, self.store.sizes[self.cofactors.clauses[cofactor]])
        for resolvent in range(self.resolvents.count):
            if self.resolvents.size_of(resolvent) > longest:
                return True
        return False

    def is_defined(self, variable: int) -> bool:
        if self.questions_left == 0:
            self.questions_left = self.limits.questions_per_solver
            self.finder = ModelFinder(self.editor, self.questions_left)
        if self.finder.is_seen_to_flip(variable):
            return False
        self.questions_left -= 1
        finder, solver, cofactors = self.finder, self.finder.solver, self.cofactors
        switch = positive(solver.new_variable())
        for cofactor in range(cofactors.count):
            finder.draft_without(cofactors.clauses[cofactor], variable)
            solver.draft.push(switch ^ 1)
            solver.add_draft()
        for position in range(cofactors.variables.size):
            neighbour = positive(cofactors.variables.items[position])
            solver.prefer(variable_of(finder.prover.inner(neighbour)))
        solver.assumptions.size = 0
        solver.assumptions.push(switch)
        verdict = finder.solve(self.limits.question_conflicts)
        solver.draft.size = 0
        solver.draft.push(switch ^ 1)
        solver.add_draft()
        return verdict == UNSAT
