"""Cuts the formula into blocks: clauses that are joined by their auxiliary variables.

Once the integers are known, every other variable is auxiliary. Until then it is a guess: the
variable has few clauses of one sign, as the output of a gate has, or few neighbours. Or it lives
under a *guard*, a frequent variable that is in all its clauses, or it is such a guard.
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.integers import MOST_INTEGERS, MOST_VALUES
from blockelim.simplification.meter import Meter
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import MAX_LITERALS, OBJECT_STEPS
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

UNKNOWN, INPUT, AUXILIARY, GUARDED = 0, 1, 2, 3
STEPS_PER_LITERAL = 4  # of a block, with the guesses
FEW_CLAUSES, FEW_NEIGHBOURS, MANY_NEIGHBOURS = 2, 6, 1000
GUARD_RATIO = 3  # a guard is in so many times as many clauses; a fellow bit is not
GUARD_SAMPLES = 4
LARGEST_TABLE = 200_000  # literals of a block; a larger one is the rest of the problem
MOST_INPUTS = 2 * MOST_VALUES + 2
LARGEST_UNGUARDED = 6 * MOST_VALUES + 2  # literals, as in a choice of x < y or x > y


class Block:
    def __init__(self, number: int) -> None:
        self.number = number
        self.clauses: list[int] = []
        self.size = 0  # their literals
        self.inputs: set[int] = set()
        self.scope: set[int] = set()  # their owners
        self.is_whole = True  # otherwise it was given up
        self.has_guard = False


class Blocks:
    def __init__(self, editor: Editor, meter: Meter, owners: memoryview, is_guessing: bool) -> None:
        self.store, self.budget, self.meter = editor.store, editor.budget, meter
        self.owners, self.is_guessing = owners, is_guessing
        self.kinds = flags(self.store.variable_count + 1, sparse=True)
        self.blocks: list[Block] = []
        self.shared_blocks: dict[int, Block] = {}
        self.values: set[int] = set()  # variables that are known to stand for one
        self.numbers = ints(self.store.used + 1, sparse=True)  # of each clause's block, from 1
        self.homes = ints(self.store.variable_count + 1, sparse=True)  # and each auxiliary's
        self.marks, self.stamp = ints(self.store.variable_count + 1, sparse=True), 0
        self.auxiliaries = Vector()

    def around(self, variable: int, samples: int = MAX_LITERALS) -> list[Block]:
        """The blocks of its clauses, or of so many of each sign."""
        lists, numbers = self.store.occurrences, set()
        for literal in range(positive(variable), positive(variable + 1)):
            self.store.purge(literal)
            count = min(samples, self.store.counts[literal])
            for number in range(count):
                if self.budget.spend(1):
                    return []
                slot = lists.begin[literal] + number * self.store.counts[literal] // count
                numbers.add(self.block_of(lists.clauses[slot]).number)
        return [self.blocks[number - 1] for number in sorted(numbers)]

    def block_of(self, clause: int) -> Block:
        if self.numbers[clause] == 0:
            self.place(clause)
        return self.blocks[self.numbers[clause] - 1]

    def inputs_near(self, variable: int) -> list[int]:
        """The variable, or the inputs of its block if that is new."""
        if self.is_input(variable):
            return [variable]
        blocks = self.around(variable) if self.homes[variable] == 0 else []
        return sorted(blocks[0].inputs) if blocks and blocks[0].is_whole else []

    def place(self, clause: int) -> None:
        """Clauses within one integer are many, and share a block. So do those of values alone."""
        owner, is_plain = self.owners[variable_of(self.store.literals[clause])], True
        for position in range(clause, clause + self.store.sizes[clause]):
            variable = variable_of(self.store.literals[position])
            is_plain = is_plain and variable in self.values
            if self.owners[variable] != owner:
                owner = 0
        if owner == 0 and not is_plain:
            self.explore(clause)
        else:
            if owner not in self.shared_blocks:
                self.shared_blocks[owner] = self.new_block()
                self.shared_blocks[owner].is_whole = owner != 0  # the plain ones stay as they are
            self.take(clause, self.shared_blocks[owner])

    def new_block(self) -> Block:
        self.budget.spend(2 * OBJECT_STEPS)
        self.blocks.append(block := Block(len(self.blocks) + 1))
        return block

    def explore(self, origin: int) -> None:
        lists, block, done = self.store.occurrences, self.new_block(), 0
        self.auxiliaries.size = 0
        self.take(origin, block)
        while done < self.auxiliaries.size and block.is_whole:
            variable = self.auxiliaries.items[done]
            done += 1
            for literal in range(positive(variable), positive(variable + 1)):
                self.store.purge(literal)
                for slot in range(lists.begin[literal], lists.end[literal]):
                    if block.is_whole and self.numbers[lists.clauses[slot]] == 0:
                        self.take(lists.clauses[slot], block)
            block.is_whole = block.is_whole and not self.budget.spend(1)

    def take(self, clause: int, block: Block) -> None:
        self.numbers[clause] = block.number
        block.clauses.append(clause)
        block.size += self.store.sizes[clause]
        self.budget.steps += 2 * self.store.sizes[clause]
        for position in range(clause, clause + self.store.sizes[clause]):
            variable = variable_of(self.store.literals[position])
            if self.is_input(variable):
                block.inputs.add(variable)
                block.scope.add(self.owners[variable])
            elif self.homes[variable] == 0:
                self.homes[variable] = block.number
                self.auxiliaries.push(variable)
                block.has_guard |= self.kinds[variable] == GUARDED
            elif self.homes[variable] != block.number:  # but in one that was given up
                block.is_whole = False
        if self.is_guessing:
            self.watch_size(block, self.store.sizes[clause])
        elif len(block.scope) > MOST_INTEGERS or block.size > LARGEST_TABLE:
            block.is_whole = False

    def watch_size(self, block: Block, growth: int) -> None:
        """Only under a guard can it guess the auxiliaries of a large block. That one is free."""
        if len(block.inputs) > MOST_INPUTS:
            block.is_whole = False
        elif block.has_guard:
            self.meter.grant(STEPS_PER_LITERAL * growth)
        elif block.size > LARGEST_UNGUARDED:
            block.is_whole = False

    def is_input(self, variable: int) -> bool:
        if self.owners[variable] != 0 or not self.is_guessing:
            return self.owners[variable] != 0
        if self.kinds[variable] == UNKNOWN:
            self.kinds[variable] = self.guess(variable)
        return self.kinds[variable] == INPUT

    def guess(self, variable: int) -> int:
        literal, counts = positive(variable), self.store.counts
        if min(counts[literal], counts[literal ^ 1]) <= FEW_CLAUSES:
            return AUXILIARY
        if self.budget.spend(1):  # each variable of a long clause would read all of it
            return INPUT
        if self.has_guard(variable) or self.is_guard(variable):
            return GUARDED
        return AUXILIARY if self.is_local(variable) else INPUT

    def is_local(self, variable: int) -> bool:
        """Its clauses have few variables in all, as those of a guard in a small constraint do."""
        return self.mark_neighbours(variable, FEW_NEIGHBOURS + 1) <= FEW_NEIGHBOURS

    def is_in_a_grid(self, clause: int) -> bool:
        """As in a totalizer: it has three frequent variables, with many neighbours in common."""
        if self.store.sizes[clause] != 3:
            return False
        for position in range(clause, clause + 3):
            if not self.is_mostly_ternary(variable_of(self.store.literals[position])):
                return False
        other = variable_of(self.store.literals[clause + 1])
        neighbours = self.mark_neighbours(other, MANY_NEIGHBOURS)
        self.mark_neighbours(variable_of(self.store.literals[clause]), MANY_NEIGHBOURS)
        self.stamp -= 1  # so that the next count is of those that are new
        shared = neighbours - self.mark_neighbours(other, MANY_NEIGHBOURS)
        return shared >= max(FEW_NEIGHBOURS, neighbours // 8)

    def is_mostly_ternary(self, variable: int) -> bool:
        lists, others = self.store.occurrences, 0
        for literal in range(positive(variable), positive(variable + 1)):
            self.store.purge(literal)
            for slot in range(lists.begin[literal], lists.end[literal]):
                others += self.store.sizes[lists.clauses[slot]] != 3
                if self.budget.spend(1) or others > FEW_NEIGHBOURS:
                    return False
        return self.store.occurrences_of(variable) > 3 * FEW_NEIGHBOURS

    def mark_neighbours(self, variable: int, most: int) -> int:
        """Returns how many other variables its clauses have, up to about so many."""
        lists, count = self.store.occurrences, 0
        self.marks[variable] = self.stamp = self.stamp + 1
        for literal in range(positive(variable), positive(variable + 1)):
            self.store.purge(literal)
            for slot in range(lists.begin[literal], lists.end[literal]):
                clause = lists.clauses[slot]
                if count >= most:
                    return count
                self.budget.steps += self.store.sizes[clause]
                for position in range(clause, clause + self.store.sizes[clause]):
                    count += self.marks[variable_of(self.store.literals[position])] != self.stamp
                    self.marks[variable_of(self.store.literals[position])] = self.stamp
        return count

    def clause_near(self, age: int) -> int:
        """The next that is not removed."""
        while self.store.sizes[self.store.clauses.items[age]] == 0:
            age = (age + 1) % self.store.clauses.size
        return self.store.clauses.items[age]

    def has_guard(self, variable: int) -> bool:
        clause = self.sample(variable, 0)
        for position in range(clause, clause + self.store.sizes[clause]):
            if self.guards(variable_of(self.store.literals[position]), variable):
                return True
        return False

    def is_guard(self, variable: int) -> bool:
        """Nearly all its clauses have a variable that it guards."""
        hits = 0
        for number in range(GUARD_SAMPLES):
            clause = self.sample(variable, number)
            for position in range(clause, clause + self.store.sizes[clause]):
                if self.guards(variable, variable_of(self.store.literals[position])):
                    hits += 1
                    break
        return hits >= GUARD_SAMPLES - 1

    def sample(self, variable: int, number: int) -> int:
        literal = positive(variable) + (number & 1)
        self.store.purge(literal)
        offset = (2 * number + 1) * self.store.counts[literal] // (2 * GUARD_SAMPLES)
        clause = self.store.occurrences.clauses[self.store.occurrences.begin[literal] + offset]
        self.budget.steps += self.store.sizes[clause]
        return clause

    def guards(self, guard: int, variable: int) -> bool:
        if self.store.occurrences_of(guard) // GUARD_RATIO < self.store.occurrences_of(variable):
            return False
        if self.budget.spend(1):
            return False
        lists = self.store.occurrences
        for literal in range(positive(variable), positive(variable + 1)):
            self.store.purge(literal)
            for slot in range(lists.begin[literal], lists.end[literal]):
                if not self.is_in(guard, lists.clauses[slot]):
                    return False
        return True

    def is_in(self, variable: int, clause: int) -> bool:
        for position in range(clause, clause + self.store.sizes[clause]):
            self.budget.steps += 1
            if variable_of(self.store.literals[position]) == variable:
                return True
        return False
