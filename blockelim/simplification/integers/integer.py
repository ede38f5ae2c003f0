"""An integer: some variables that have few assignments together, which are its *values*."""

from collections.abc import Container

from blockelim.support.constants import NONE
from blockelim.support.literals import variable_of


class Integer:
    """Values are numbered from 0 in no particular order, and a set of them is a mask of bits."""

    def __init__(self) -> None:
        self.masks: dict[int, int] = {}  # for each variable, the values at which it is true
        # The search that lists the values: the decisions that lead to each value, and to each
        # node but the root, children first.
        self.cubes: list[list[int]] = []
        self.branches: list[list[int]] = []
        self.candidates: dict[int, int] = {}  # the literals that stand for a value, and which
        self.literals: list[int] = []  # the one that is taken for each value, or `NONE`

    def __len__(self) -> int:
        return len(self.cubes)

    def all_values(self) -> int:
        return (1 << len(self)) - 1

    def masks_of(self, variable: int) -> tuple[int, int]:
        """Those of its positive and its negative literal."""
        return self.masks[variable], self.masks[variable] ^ self.all_values()

    def prefer(self, variables: Container[int]) -> None:
        for literal, value in self.candidates.items():
            if variable_of(literal) in variables:
                self.literals[value] = literal

    def literals_in(self, mask: int) -> list[int]:
        return [literal for value, literal in enumerate(self.literals) if mask >> value & 1]

    def old_variables(self) -> list[int]:
        """Those that stand for no value."""
        standing = set(map(variable_of, self.literals))
        return [variable for variable in self.masks if variable not in standing]

    def missing_literals(self) -> int:
        return self.literals.count(NONE)

    def encodings(self) -> list[str]:
        """Told by the masks, which no numbering changes."""
        masks = {mask for variable in self.masks for mask in self.masks_of(variable)}
        names = ["order"] if self.has_chain(masks) else []
        return names or ["binary"] if self.missing_literals() else ["direct", *names]

    def has_chain(self, masks: set[int]) -> bool:
        """Whether sets that grow by one value lead from none to all."""
        chains = {0}
        for mask in sorted(masks, key=int.bit_count):
            if any(mask ^ 1 << value in chains for value in range(len(self)) if mask >> value & 1):
                chains.add(mask)
        return any(mask.bit_count() == len(self) - 1 for mask in chains)
