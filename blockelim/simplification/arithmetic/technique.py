"""Settles the pairs that sweeping leaves open, such as the bits of two ways to multiply."""

from blockelim.simplification.arithmetic.limits import MOST_INPUTS, VARIABLES_PER_PAIR
from blockelim.simplification.arithmetic.look import is_rich_in_xors, telling_literals
from blockelim.simplification.limits import Effort
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.sweeping import Sweep
from blockelim.simplification.workbench import Workbench


class Arithmetic(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.advice = ""

    def finish(self, sweep: Sweep) -> None:
        """Take over from a sweep that is at its end."""
        self.allow(Effort(10))
        if sweep.is_over():
            return
        pair_count, variables = sweep.candidates.followers.size, self.store.count_variables()
        has_few_inputs = variables - sweep.netlist.gate_count <= MOST_INPUTS
        has_adders = pair_count > 0 and is_rich_in_xors(sweep.netlist, self.budget)
        has_few_pairs = 0 < pair_count * VARIABLES_PER_PAIR <= variables
        roots = telling_literals(sweep) if has_adders or has_few_pairs or has_few_inputs else []
        if roots or has_few_inputs:
            from blockelim.simplification.arithmetic.methods import Methods

            methods = Methods(self, sweep, roots)
            methods.run(has_adders, has_few_inputs)
            self.advice = "" if sweep.is_settled() else methods.advice

    def in_words(self) -> str:
        return "" if self.editor.is_refuted else self.advice
