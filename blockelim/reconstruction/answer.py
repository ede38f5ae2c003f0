"""A solver's answer, first for the reduced formula and then for the original."""

from blockelim.reconstruction.model import Model
from blockelim.store.weights import Weight

SATISFIABLE, UNSATISFIABLE = "SATISFIABLE", "UNSATISFIABLE"
OPTIMUM, UNKNOWN = "OPTIMUM FOUND", "UNKNOWN"
EXIT_STATUS = {UNKNOWN: 0, SATISFIABLE: 10, UNSATISFIABLE: 20, OPTIMUM: 30}


class Answer:
    def __init__(self, status: str) -> None:
        self.status = status
        self.model: Model | None = None
        self.cost: Weight | None = None
        self.unassigned = 0  # variables of the reduced formula that the solver left out
        self.as_bits = False
        self.outermost: list[int] = []  # all the values that a QBF's answer has
        self.warnings: list[str] = []
