"""Parity: XOR constraints are linear equations modulo 2, and Gaussian elimination solves them.

Resolution, and so a SAT solver, may need exponential time for that. Elimination gives refutations,
units and equivalences, and lets variables go that are in XORs alone. `parities` has the parts.
"""

from collections import Counter

from blockelim.simplification.parities.view import find_xors
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.errors import counted

# What the tally counts: the noun, and the sentence.
RESULTS = {
    "clashing": ("XOR", "the sum of {} is 0 = 1"),
    "solved": ("XOR", "{} solved"),
    "rewritten": ("XOR", "{} rewritten"),
    "unit": ("unit", "{}"),
    "equivalence": ("equivalence", "{}"),
    "gone": ("variable", "{} taken out"),
    "fixed": ("free variable", "{} fixed"),
}


class Parity(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.tally = Counter[str]()

    def run(self) -> None:
        xors, editor, tally = self.bench.view(find_xors), self.editor, self.tally
        if xors.count == 0:
            return
        from blockelim.simplification.parities.consequences import Consequences
        from blockelim.simplification.parities.private import PrivateVariables

        self.meter.start(self.limits.parity)
        Consequences(self, xors, tally).run()
        if not self.must_stop():
            private = PrivateVariables(editor, xors)
            private.run()
            tally.update({"gone": private.gone, "fixed": private.fixed})
        self.applied = sum(tally[key] for key in RESULTS)

    def in_words(self) -> str:
        results = ", ".join(
            sentence.format(counted(self.tally[key], noun))
            for key, (noun, sentence) in RESULTS.items()
            if self.tally[key] > 0
        )
        if self.tally["unsolved"] == 0 or self.editor.is_refuted:
            return results
        system = f"a system of {counted(self.tally['unsolved'], 'XOR')}"
        return "; ".join(filter(None, [results, f"{system} is too large; try a higher -O"]))
