"""Settles the pairs that sweeping leaves open, such as the bits of two ways to multiply."""

from blockelim.simplification.arithmetic import MOST_INPUTS
from blockelim.simplification.arithmetic.look import (
    estimated_telling_pairs,
    estimated_xors,
    telling_pairs,
)
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.sweeping import Sweep
from blockelim.simplification.workbench import Workbench
from blockelim.store.preserved import Preserved

DECISIONS = Preserved.SATISFIABILITY, Preserved.OPTIMUM, Preserved.TRUTH  # a merge may end these
# With more open pairs than these allow, sweeping has lacked steps, and not a method.
XORS_PER_PAIR, VARIABLES_PER_PAIR = 1.5, 40


class Arithmetic(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.advice = ""

    def finish(self, sweep: Sweep) -> None:
        """Take over from a sweep that is at its end."""
        self.meter.start(self.limits.linear_work)
        if sweep.is_over():
            return
        pairs, variables = estimated_telling_pairs(sweep), self.store.count_variables()
        has_adders = pairs > 0 and estimated_xors(sweep) >= XORS_PER_PAIR * pairs
        has_few_inputs = variables - sweep.netlist.gate_count <= MOST_INPUTS
        if not (has_adders or has_few_inputs or 0 < VARIABLES_PER_PAIR * pairs <= variables):
            return
        may_end_run = self.editor.scope.preserved in DECISIONS and (
            has_few_inputs or sweep.window.is_refuted_by(sweep.candidates.pairs())
        )
        if may_end_run or self.bench.is_small():
            from blockelim.simplification.arithmetic.methods import Methods

            roots = [literal for pair in telling_pairs(sweep) for literal in pair]
            methods = Methods(self, sweep, roots, may_end_run)
            methods.run(has_adders, has_few_inputs)
            self.advice = "" if sweep.is_settled() else methods.advice

    def in_words(self) -> str:
        return "" if self.editor.is_refuted else self.advice
