"""Integers: `x != y` becomes a few binary clauses, however it was encoded.

Modelling tools write it as sums of order variables, or as gates over bits. Neither shows that
values can be exchanged, or that each is taken once. With one variable for each value, counting
and symmetry see both.
"""

from typing import TYPE_CHECKING

from blockelim.simplification.integers.blocks import Blocks
from blockelim.simplification.integers.glance import sample, shows_relations, shows_sums
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import ints

if TYPE_CHECKING:
    from blockelim.simplification.integers.catalogue import Catalogue


class Integers(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.findings: list[str] = []

    def has_work(self) -> bool:
        return self.editor.spare_variables > 0

    def run(self) -> None:
        owners = ints(self.store.variable_count + 1, sparse=True)
        blocks = Blocks(self.editor, self.meter, owners, True)
        self.start(0)
        clauses = sample(self.store, blocks)
        has_sums, has_relations = shows_sums(clauses, blocks), shows_relations(clauses, blocks)
        if has_sums or has_relations:
            catalogue = self.find(owners, has_sums, has_relations)
            if catalogue.promise > 0:
                self.translate(catalogue)
        self.meter.stop()
        self.meter.is_cut_short &= self.applied > 0
        self.editor.keep_spare_variables(self.bench.plan.spare_variables(for_values=False))

    def start(self, promise: int) -> None:
        self.meter.start(self.limits.integers)
        self.meter.grant(promise * self.limits.integers.per_success)

    def find(self, owners: memoryview, has_sums: bool, has_relations: bool) -> "Catalogue":
        from blockelim.simplification.integers.catalogue import Catalogue
        from blockelim.simplification.integers.choices import Choices
        from blockelim.simplification.integers.company import Company

        catalogue = Catalogue(self.editor, self.meter, owners)
        choices = Choices(catalogue)
        if has_relations:
            company = Company(catalogue, Blocks(self.editor, self.meter, owners, True), choices)
            self.start(0)
            catalogue.search(company.look_at)
        # Many counts inside a sum look like choices, so the first true one takes longer to find.
        self.start(catalogue.promise + has_sums * self.limits.least_literals // 10)
        catalogue.search(choices.look_at)
        return catalogue

    def translate(self, catalogue: "Catalogue") -> None:
        from blockelim.simplification.integers.translation import Translation

        self.start(catalogue.promise)
        translation = Translation(self, catalogue)
        if translation.pays() and not self.budget.expired:
            self.findings.append(translation.in_words())
            self.applied += len(translation.integers)
            self.meter.stop()  # the edits follow from the work that is paid for
            translation.apply()
            for integer in translation.integers:
                self.bench.constraints.values += integer.literals

    def in_words(self) -> str:
        return "; ".join(self.findings)
