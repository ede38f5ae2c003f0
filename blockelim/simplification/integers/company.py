"""Finds integers in any encoding, as variables that *keep company*.

Where one of them is an input of a block, so are others. It takes a few constraints to show.
"""

from collections import Counter

from blockelim.simplification.integers import MOST_VALUES
from blockelim.simplification.integers.blocks import Block, Blocks
from blockelim.simplification.integers.catalogue import Catalogue
from blockelim.simplification.integers.choices import Choices
from blockelim.simplification.integers.integer import Integer
from blockelim.support.constants import NONE, OBJECT_STEPS
from blockelim.support.literals import variable_of

LEAST_SHARED = 3  # blocks that two variables must share, and that must be over one in so many


class Company:
    def __init__(self, catalogue: Catalogue, blocks: Blocks, choices: Choices) -> None:
        self.blocks, self.choices = blocks, choices
        self.catalogue, self.budget, self.owners = catalogue, catalogue.budget, catalogue.owners
        self.by_variable: dict[int, list[int]] = {}
        self.tried: set[int] = set()
        self.by_blocks: dict[tuple[Block, ...], list[int]] = {}

    def look_at(self, variable: int) -> None:
        """Most variables are auxiliary, and lead to the inputs of their block."""
        first_step = self.budget.steps
        for seed in self.blocks.inputs_near(variable):
            if self.owners[seed] == 0 and seed not in self.tried:
                if integer := self.integer_with(seed):
                    self.catalogue.accept(integer, first_step)
                    first_step = self.budget.steps

    def integer_with(self, seed: int) -> Integer | None:
        """It has a few bits, or a variable for each value. The counts inside a sum have neither."""
        variables = [seed]
        for variable in variables:
            for other in self.company_of(variable):
                first_step = self.budget.steps
                if other not in variables and variable in self.company_of(other):
                    variables.append(other)
                    self.catalogue.meter.grant(self.budget.steps - first_step)
            if len(variables) > MOST_VALUES:
                break
        self.tried.update(variables)
        if not 1 < len(variables) <= MOST_VALUES:
            return None
        if self.is_part_of_choice(variables):
            return None
        integer = self.catalogue.integer_over(sorted(variables))
        are_bits = 1 << len(variables) <= MOST_VALUES
        if not integer or not (are_bits or len(integer) <= len(variables) + 1):
            return None
        values = [variable_of(literal) for literal in integer.literals if literal != NONE]
        return None if self.is_part_of_choice(values) else integer

    def is_part_of_choice(self, variables: list[int]) -> bool:
        """Some of the values or bits of an integer keep company too, so its choices go first."""
        for variable in variables:
            self.choices.look_at(variable)
        return any(self.owners[variable] for variable in variables)

    def company_of(self, variable: int) -> list[int]:
        """Most variables of an integer have the same blocks."""
        if variable not in self.by_variable:
            around = self.blocks.around(variable)
            blocks = tuple(block for block in around if block.is_whole and len(block.inputs) > 2)
            if blocks not in self.by_blocks:
                self.by_blocks[blocks] = self.company_in(blocks)
            self.by_variable[variable] = self.by_blocks[blocks]
        return self.by_variable[variable]

    def company_in(self, blocks: tuple[Block, ...]) -> list[int]:
        scopes = {frozenset(block.inputs) for block in blocks}
        shared = Counter([other for scope in scopes for other in scope])
        self.budget.spend(2 * OBJECT_STEPS * (len(scopes) + 10) + 4 * shared.total())
        least = max(LEAST_SHARED, len(scopes) // LEAST_SHARED + 1)
        return sorted([v for v, count in shared.items() if count >= least and not self.owners[v]])
