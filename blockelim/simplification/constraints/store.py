"""The constraints that are known of the formula. An edit ends only those that it touches.

That is seen when they are next read, so an edit costs nothing. A constraint ends when one of its
clauses is gone, or an auxiliary variable has gained one. One whose clauses do not imply it, such
as a clique along chains, ends at any edit. All end when the clauses move.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from blockelim.simplification.constraints.constraint import Constraint, Linear, Parity
from blockelim.simplification.editor import Editor
from blockelim.store.carried import AT_LEAST, XOR, CarriedLine
from blockelim.support.constants import NONE
from blockelim.support.literals import positive

LINE_STEPS = 50  # for each literal of a line


class Constraints:
    def __init__(self, editor: Editor, lines: Iterable[CarriedLine]) -> None:
        self.editor, self.unread_lines = editor, iter(lines)
        self.lines: list[Constraint] = []  # their variables are frozen, so they never end
        self.strangers: dict[int, int] = {}  # by name: the variables that only `x` lines have
        self.encoded: list[tuple[Constraint, int]] = []  # with the occurrences of its auxiliaries
        self.checked_at = editor.change_count, editor.store.compactions
        self.values: list[int] = []  # literals that are known to stand for `x == v`
        self.has_choices = False  # some clause offers a choice, as of a colour
        self.found_by = Counter[str]()  # a finder sees only what those before it have left

    def __iter__(self) -> Iterator[Constraint]:
        self.drop_ended()
        yield from (constraint for constraint, _ in self.encoded)
        yield from self.lines

    def add(self, constraint: Constraint) -> None:
        self.drop_ended()
        occurrences = self.occurrences_of(constraint) if constraint.auxiliaries else 0
        self.encoded.append((constraint, occurrences))

    def occurrences_of(self, constraint: Constraint) -> int:
        return sum(map(self.editor.store.occurrences_of, constraint.auxiliaries))

    def drop_ended(self) -> None:
        changes, compactions = self.checked_at
        self.checked_at = self.editor.change_count, self.editor.store.compactions
        if compactions != self.editor.store.compactions:
            self.encoded = []
        elif changes != self.editor.change_count:
            self.encoded = [entry for entry in self.encoded if self.is_untouched(*entry)]

    def is_untouched(self, constraint: Constraint, occurrences: int) -> bool:
        if not constraint.is_equal and not constraint.auxiliaries:
            return False
        is_whole = all(map(self.editor.store.sizes.__getitem__, constraint.clauses))
        return is_whole and self.occurrences_of(constraint) == occurrences

    def read_lines(self) -> None:
        """Those that the time allows."""
        budget, literal_of = self.editor.budget, self.editor.scope.clauses.literal_of
        for line in self.unread_lines:
            if line.letter == XOR:
                self.lines.append(self.as_parity(line))
            elif line.letter == AT_LEAST:
                constraint = as_sum(Counter(map(literal_of, line.numbers)), line)
                self.lines += [constraint] if constraint else []
            if budget.spend_freely(LINE_STEPS * len(line.numbers)):
                break

    def as_parity(self, line: CarriedLine) -> Constraint:
        """A variable that no clause can hold gets a number past those of the store."""
        odd: set[int] = set()
        for name in map(abs, line.numbers):
            if (literal := self.editor.scope.clauses.literal_of(name)) == NONE:
                unused = self.editor.store.variable_count + 1 + len(self.strangers)
                literal = positive(self.strangers.setdefault(name, unused))
            odd ^= {literal}
        return Constraint(sorted(odd), Parity(sum(number < 0 for number in line.numbers) % 2 == 0))


def as_sum(literals: Counter[int], line: CarriedLine) -> Constraint | None:
    """A literal that the store does not know is taken to be true."""
    least = line.bound - literals.pop(NONE, 0)
    for literal in literals.keys() & [literal ^ 1 for literal in literals]:
        shared = min(literals[literal], literals[literal ^ 1])
        literals.subtract({literal: shared, literal ^ 1: shared})
        least -= shared
    weights = +literals
    if not 0 < least <= weights.total():
        return None
    return Constraint(list(weights), Linear(list(weights.values()), least, weights.total()))
