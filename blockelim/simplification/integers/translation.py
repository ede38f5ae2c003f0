"""Which tables are worth their nogoods, and whether the formula as a whole gains."""

from collections import Counter
from collections.abc import Iterable
from math import prod

from blockelim.simplification.integers import MOST_VALUES
from blockelim.simplification.integers.blocks import Block, Blocks
from blockelim.simplification.integers.catalogue import Catalogue
from blockelim.simplification.integers.integer import Integer
from blockelim.simplification.integers.rewriter import OWN_VARIABLES, Rewriter
from blockelim.simplification.integers.table import Table
from blockelim.simplification.integers.tabulator import Tabulator
from blockelim.simplification.technique import Technique
from blockelim.support.constants import FREE
from blockelim.support.errors import counted
from blockelim.support.literals import variable_of

NOGOODS_PER_VALUE = 3  # a table with more is like x < y, for which the order encoding is better


class Translation:
    def __init__(self, technique: Technique, catalogue: Catalogue) -> None:
        self.technique, self.catalogue = technique, catalogue
        self.editor, self.budget = technique.editor, technique.budget
        self.limits = technique.limits
        self.tabulator = Tabulator(self.editor)
        self.tabulate()
        if 0 < len(self.integers) < len(catalogue.integers):
            # The others may be the inner counts of a sum, and have cut its block in pieces.
            catalogue.keep_only(self.integers)
            self.tabulate()

    def tabulate(self) -> None:
        """An integer gets new variables only for a relation that gains by them."""
        found = self.catalogue.integers
        self.cut_into_blocks()
        tables: list[Table] = []
        # Small tables come first, as they earn the steps for others.
        for table in sorted(self.gather_tables(), key=lambda each: each.size):
            tables += [table] if self.fill(table) else [t for t in table.parts() if self.fill(t)]
        related = {integer for table in filter(is_relation, tables) for integer in table.scope}
        self.integers = [each for each in found if each in related or not each.missing_literals()]
        chosen = set(self.integers)
        self.tables = [table for table in tables if chosen.issuperset(table.scope)]

    def cut_into_blocks(self) -> None:
        """Of two literals for one value, that of a wide constraint is taken, such as a bound."""
        integers = self.catalogue.integers
        blocks = Blocks(self.editor, self.technique.meter, self.catalogue.owners, False)
        blocks.values.update(variable_of(n) for each in integers for n in each.candidates)
        for integer in integers:
            for variable in integer.masks:
                blocks.around(variable)
        self.blocks = blocks.blocks
        wide = inputs_of(block for block in self.blocks if not block.is_whole)
        shared = wide | inputs_of(block for block in self.blocks if len(block.scope) > 1)
        for integer in () if self.technique.must_stop() else integers:  # or blocks are missing
            integer.prefer(wide)
            self.trim(integer, shared)

    def gather_tables(self) -> list[Table]:
        """One for each scope that is small enough."""
        tables: dict[tuple[int, ...], Table] = {}
        for block in self.blocks:
            if block.is_whole:
                if (key := tuple(sorted(block.scope))) not in tables:
                    tables[key] = Table([self.catalogue.integers[number - 1] for number in key])
                tables[key].take(block)
        return [t for t in tables.values() if prod(map(len, t.scope)) <= MOST_VALUES**2]

    def trim(self, integer: Integer, shared: set[int]) -> None:
        """What only its own table has is an auxiliary there, and needs no ties to its values."""
        decided = {variable_of(decision) for cube in integer.cubes for decision in cube}
        for variable in integer.old_variables():
            if variable not in shared and variable not in decided:
                if self.editor.roles[variable] == FREE:
                    del integer.masks[variable]
                    self.catalogue.owners[variable] = 0

    def fill(self, table: Table) -> bool:
        first_step, meter = self.budget.steps, self.technique.meter
        if self.technique.must_stop() or not self.tabulator.fill(table, most_nogoods(table)):
            return False
        meter.grant(self.budget.steps - first_step)
        meter.reward(gain_of(table))
        return True

    def pays(self) -> bool:
        share = 100 * sum(map(gain_of, self.tables)) // self.editor.store.literal_count
        room = self.limits.integer_growth * sum(table.size for table in self.tables)
        wanted = OWN_VARIABLES + sum(integer.missing_literals() for integer in self.integers)
        fits = self.new_size() <= room and wanted <= self.editor.spare_variables
        return bool(fits and share >= self.limits.least_integer_share)

    def new_size(self) -> int:
        staying = set(self.blocks).difference(*(table.blocks for table in self.tables))
        kept = inputs_of(staying)
        size = sum(table.nogood_size() for table in self.tables)
        for integer in self.integers:
            ties = 3 * len(kept.intersection(integer.old_variables()))
            size += len(integer) * (len(integer) + ties)
        return size

    def apply(self) -> None:
        """It may stop between two tables. The integers then have both encodings."""
        rewriter = Rewriter(self.editor)
        for integer in self.integers:
            rewriter.introduce(integer)
        for table in self.tables:
            if self.budget.expired or self.editor.proof_room < 0:
                break
            rewriter.replace(table)
        for integer in self.integers:
            rewriter.retire(integer)

    def in_words(self) -> str:
        """Before `apply`, which gives each integer the direct encoding."""
        sizes = {integer: len(integer) for integer in self.integers}
        for table in self.tables:
            if len(table.scope) == 1:
                sizes[table.scope[0]] -= len(table.cases.nogoods)
        least, most = min(sizes.values()), max(sizes.values())
        values = counted(most, "value") if least == most else f"{least} to {most} values"
        names = Counter(name for integer in self.integers for name in integer.encodings())
        usual = sorted(name for name, count in names.items() if 10 * count >= len(sizes))
        encodings = " and ".join(usual) + " encoding" + "s" * (len(usual) > 1)
        return f"{counted(len(sizes), 'integer')} of {values}, in the {encodings}"


def inputs_of(blocks: Iterable[Block]) -> set[int]:
    return {variable for block in blocks for variable in block.inputs}


def most_nogoods(table: Table) -> int:
    sizes = list(map(len, table.scope))
    if len(sizes) == 1:
        return sizes[0]
    return min(NOGOODS_PER_VALUE * max(sizes), prod(sizes) // 3, table.size)


def is_relation(table: Table) -> bool:
    """Like `x != y`, it has something to say about most values."""
    return len(table.scope) > 1 and 2 * len(table.cases.nogoods) > min(map(len, table.scope))


def gain_of(table: Table) -> int:
    """The literals that hide a relation, or that a domain has beyond its pairs of values."""
    if len(table.scope) > 1:
        return table.size * is_relation(table)
    return max(0, table.size - len(table.scope[0]) ** 2)
