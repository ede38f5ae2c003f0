"""The backbone: the literals that are true in every model become units.

A solver is asked about each literal that its models so far have in common, and prefers values
that would rule out the others too. That is slow, so it is for counting, which is slower still.
(Janota, Lynce, Marques-Silva: "Algorithms for Computing Backbones of Propositional Formulae".)
"""

from blockelim.simplification.search.model_finder import ModelFinder
from blockelim.simplification.technique import Technique
from blockelim.support.buffers import flags
from blockelim.support.constants import SAT, UNSAT
from blockelim.support.literals import positive, variable_of


class Backbone(Technique):
    def run(self) -> None:
        self.meter.start(self.limits.backbone)
        self.search(ModelFinder(self.editor, 0))

    def search(self, finder: ModelFinder) -> None:
        verdict = finder.solve(self.budget.steps_left())
        if verdict == SAT:
            self.test_all(finder)
        elif verdict == UNSAT:
            finder.prover.log_lemmas()
            self.editor.refute()
        finder.prover.close_window()

    def test_all(self, finder: ModelFinder) -> None:
        variables, solver = finder.prover.variables, finder.solver
        varies = flags(variables.size)
        for place in range(variables.size):
            variable = variables.items[place]
            if self.must_stop():
                break
            if (
                varies[place]
                or self.has_varied(finder, variable)
                or finder.is_seen_to_flip(variable)
            ):
                continue
            literal = positive(variable) + (finder.models_with(positive(variable)) == 0)
            solver.assumptions.size = 0
            solver.assumptions.push(finder.prover.inner(literal) ^ 1)
            verdict = finder.solve(self.limits.question_conflicts)
            if verdict == UNSAT:
                self.fix(finder, literal)
            elif verdict == SAT:
                solver.backtrack(0)
                for later in range(place + 1, variables.size):
                    varies[later] |= self.has_varied(finder, variables.items[later])
                    if not varies[later]:
                        solver.phases[later + 1] = finder.values[variables.items[later]] & 1

    def has_varied(self, finder: ModelFinder, variable: int) -> bool:
        return 0 != finder.models_with(positive(variable)) != finder.models

    def fix(self, finder: ModelFinder, literal: int) -> None:
        """A frozen variable may have had its unit all along."""
        if self.store.occurrences_of(variable_of(literal)) > 1:
            finder.prover.log_lemmas()
            self.editor.derive_unit(literal)
            self.count_success()
