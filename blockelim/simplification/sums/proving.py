"""The DRAT proof of a counting argument: each row, and then each sum, as a decision diagram."""

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.constraints.diagrams import Diagrams, TooLargeError
from blockelim.simplification.constraints.justifier import Justifier
from blockelim.simplification.constraints.projection import Projection
from blockelim.simplification.editor import Editor
from blockelim.simplification.log.reasons import Reason
from blockelim.simplification.sums.inequalities import Argument, at_least, linear, terms_of
from blockelim.simplification.sums.pairing import Sum, cheapest_sum
from blockelim.support.constants import ALWAYS, NEVER


def prove(argument: Argument, needed: list[int], reason: Reason, steps: int) -> bool:
    """Write lemmas after which propagation gives the needed literals, or with none a conflict.

    Tells whether they were cheap.
    """
    prover = Prover(reason.editor, steps)
    # A block's diagrams are small only in its own order, so the large blocks choose first.
    argument = sorted(argument, key=lambda term: -len(term[1].auxiliaries))
    literals = {literal for _, row in argument for literal in row.inputs}
    literals.update(literal ^ 1 for literal in needed)
    weaker = [(weight, weakened(row, literals)) for weight, row in argument]
    try:
        edges = [prover.derive(row) for _, row in weaker]
        total = prover.add_up(cheapest_sum(weaker, prover.diagrams), edges)
        for literal in needed if total != NEVER else ():
            prover.justifier.conclude(total, ALWAYS, prover.diagrams.edge_of(literal))
        prover.justifier.write(reason.lemmas)
    except (TooLargeError, RecursionError):
        return False
    return True


def weakened(row: Constraint, literals: set[int]) -> Constraint:
    """A literal that cancels nowhere would only lengthen every sum, so it is taken to be true."""
    kept = {literal: weight for literal, weight in terms_of(row).items() if literal ^ 1 in literals}
    least = linear(row).least - linear(row).most + sum(kept.values())
    return at_least(kept, least, row) if least > 0 else row


class Prover:
    def __init__(self, editor: Editor, steps: int) -> None:
        self.store = editor.store
        self.diagrams = Diagrams(editor.budget, editor.budget.steps + steps)
        self.justifier = Justifier(self.diagrams, editor)

    def derive(self, row: Constraint) -> int:
        weights, least = terms_of(row), linear(row).least
        if not row.auxiliaries:
            edge = self.diagrams.at_least(weights, least)
            self.justifier.unfold(edge, {literal ^ 1 for literal in row.inputs}, [])
            return edge
        clauses = [self.store.literals_of(clause) for clause in row.clauses]
        block = Projection(self.diagrams, clauses, set(row.auxiliaries), self.justifier)
        for allowed, _ in block.attempts():
            edge = self.diagrams.at_least(weights, least)
            if self.diagrams.implies(allowed, edge):
                self.justifier.conclude(allowed, ALWAYS, edge)
                return edge
        raise AssertionError("an exact projection implies its bound")

    def add_up(self, plan: Sum, edges: list[int]) -> int:
        if isinstance(plan.parts, int):
            return edges[plan.parts]
        one, other = (self.add_up(part, edges) for part in plan.parts)
        if NEVER in (one, other):
            return NEVER
        edge = self.diagrams.at_least(terms_of(plan.total), linear(plan.total).least)
        self.justifier.conclude(one, other, edge)
        return edge
