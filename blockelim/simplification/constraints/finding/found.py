"""The constraints found so far, and what they tell of each variable and clause."""

from blockelim.simplification.constraints.constraint import Constraint
from blockelim.simplification.technique import Technique
from blockelim.simplification.workbench import Workbench
from blockelim.store.preserved import Preserved
from blockelim.support.buffers import flags
from blockelim.support.constants import FREE, OBJECT_STEPS
from blockelim.support.literals import binary_tag, is_negative, variable_of
from blockelim.support.progress import slices

LONGEST_IN_ENCODINGS = 5  # of the clauses that a counter is made of
MOST_IN_GATES = 4  # clauses with one sign of a gate's output


class Found(Technique):
    """It also holds the budget of the search that is under way."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.constraints: list[Constraint] = []  # the new ones
        self.meant_size = 0  # the inputs and clauses of those that are no chance cliques
        self.is_bounded = flags(2 * self.store.variable_count + 2)
        self.is_auxiliary = flags(self.store.variable_count + 1)
        self.is_covered = flags(
            self.store.used, sparse=True
        )  # the clause is one of a constraint's,
        self.is_taken = flags(self.store.used, sparse=True)  # and that is a block
        self.lost_on_counts = self.lost_on_weights = 0  # steps, on blocks that were neither
        self.is_input = flags(self.store.variable_count + 1)
        # Where all variables matter alike, a role tells nothing of which are auxiliary.
        if bench.plan.scope.preserved not in (Preserved.COUNT, Preserved.MODELS):
            for variable in range(1, self.store.variable_count + 1):
                self.is_input[variable] = self.editor.roles[variable] != FREE
        self.has_choices = False  # in long clauses,
        self.note_choices()
        self.offers_choices = self.has_choices  # or in any
        for literal in bench.constraints.values:
            self.is_input[variable_of(literal)] = self.is_bounded[literal] = 1
        for constraint in bench.constraints:
            if constraint.clauses:
                self.note(constraint, bool(constraint.auxiliaries))

    def note_choices(self) -> None:
        """The variables of a long clause that offers a choice, such as of a colour, are inputs."""
        store, in_binary = self.store, flags(2 * self.store.variable_count + 2)
        for first, end in slices(store.clauses.size):
            for age in range(first, end):
                clause = store.clauses.items[age]
                if store.sizes[clause] == 2:
                    in_binary[store.literals[clause]] = in_binary[store.literals[clause + 1]] = 1
        for first, end in slices(store.clauses.size):
            for age in range(first, end):
                clause = store.clauses.items[age]
                if store.sizes[clause] > LONGEST_IN_ENCODINGS and self.is_choice(clause, in_binary):
                    self.has_choices = True
                    for position in range(clause, clause + store.sizes[clause]):
                        self.is_input[variable_of(store.literals[position])] = 1

    def is_choice(self, clause: int, in_binary: memoryview) -> bool:
        """Its literals exclude each other, or no literal alone implies one of them.

        But such a clause may also compare the outputs of gates with a constant.
        """
        if self.starts_with_rivals(clause):
            return True
        counts, outputs = self.store.counts, 0
        for position in range(clause, clause + self.store.sizes[clause]):
            literal = self.store.literals[position]
            if in_binary[literal]:
                return False
            outputs += counts[literal] > 2 and counts[literal ^ 1] <= MOST_IN_GATES
        return 2 * outputs <= self.store.sizes[clause]

    def starts_with_rivals(self, clause: int) -> bool:
        store, lists = self.store, self.store.occurrences
        first, second = store.literals[clause], store.literals[clause + 1]
        if not is_negative(first ^ second) and store.counts[first ^ 1] <= 8 * store.sizes[clause]:
            for slot in range(lists.begin[first ^ 1], lists.end[first ^ 1]):
                if lists.tags[slot] == binary_tag(second ^ 1):
                    return True
        return False

    def may_be_auxiliary(self, variable: int) -> bool:
        return not self.is_input[variable] and not self.is_auxiliary[variable]

    def steps_for(self, size: int, lost: int) -> int:
        """For the diagram of a block of that size. They are few once many have gone on failures."""
        steps, left = self.limits.diagram_steps * size, self.limits.most_diagram_steps - 5 * lost
        return int(max(min(steps, left), steps // 20))

    def add(self, constraint: Constraint, shows_inputs: bool) -> None:
        self.constraints.append(constraint)
        self.count_success()
        self.note(constraint, shows_inputs)

    def note(self, constraint: Constraint, shows_inputs: bool) -> None:
        is_bound = shows_inputs and constraint.cardinality() is not None
        for literal in constraint.inputs:
            self.is_bounded[literal] |= is_bound
            self.is_input[variable_of(literal)] |= shows_inputs
        for variable in constraint.auxiliaries:
            self.is_auxiliary[variable] = 1
        takes = len(constraint.auxiliaries) > 0
        for clause in constraint.clauses:
            self.is_covered[clause] = 1
            self.is_taken[clause] |= takes
        size = len(constraint.inputs) + len(constraint.clauses)
        self.meant_size += size * shows_inputs
        self.budget.steps += OBJECT_STEPS * size
