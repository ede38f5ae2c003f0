"""Proposes blocks by the order of the file, since an encoder writes a block in one piece.

A variable is *local* to a stretch of clauses if it occurs nowhere else. A stretch is *whole* if
no cut parts it without parting the occurrences of a local variable. The local variables of a
whole stretch may be the auxiliary variables of a block, and its other variables the inputs.

Most encoders give each input one sign only. A `strict` search asks for that, and so leaves a
circuit after a few clauses.
"""

from blockelim.simplification.constraints.finding.blocks import Blocks
from blockelim.support.buffers import flags, ints
from blockelim.support.constants import LONG_CLAUSE, NONE, OBJECT_STEPS
from blockelim.support.heap import Heap
from blockelim.support.literals import is_negative, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector

SHORT_SLACK, LONG_SLACK = 256, 262_144  # clauses between those of a block's first variable,
GROWTH = 4  # and so many more for each clause that seems to be in the block
RETRIES = 2  # then a stretch that is no block is left, lest it be read again and again
SHORTEST_RUN = 16  # of variables; two leaves of a counter bring in fewer
WIDEST_GAP_IN_CHAINS = 8  # the start of a chain for at-most-one would pass for a block


class Stretches:
    def __init__(self, blocks: Blocks) -> None:
        self.blocks, self.found = blocks, blocks.found
        self.original, self.budget = self.found.editor.original, self.found.budget
        variables = self.original.variable_count
        self.first, self.last = ints(variables + 1), ints(variables + 1)  # clauses, from 1
        self.openers = Vector()  # the variables, by their first clauses
        self.seen, self.stamp = ints(2 * variables + 2), 0
        self.is_declared = flags(2 * variables + 2, sparse=True)  # by a clause of a chain
        self.parts = Vector()  # where each whole part of the sweep begins
        self.far = Vector()  # the last clauses of its variables, where it has yet to reach them
        self.ends, self.locals = Vector(), Vector()
        self.lengths: set[int] = set()
        self.open = Heap()  # variables, in a search that takes weights
        self.open_count = self.lowest_closed = self.likeliest_end = 0
        self.takes_weights = False  # or only cardinality constraints
        for first, end in slices(self.original.count):
            self.note_occurrences(first, end)
        for first, end in slices(self.original.count):
            self.note_choices(first, end)

    def note_occurrences(self, first: int, end: int) -> None:
        original = self.original
        for clause in range(first, end):
            if self.declares(clause):
                continue
            for position in range(original.starts[clause], original.starts[clause + 1]):
                variable = variable_of(original.literals[position])
                if self.last[variable] == 0:
                    self.first[variable] = clause + 1
                    self.openers.push(variable)
                self.last[variable] = clause + 1

    def declares(self, clause: int) -> bool:
        """Whether it goes on with a chain of unused variables, as of an integer's values.

        Some encoders write all chains first, so these tell nothing of where a block lies.
        """
        if self.original.size_of(clause) != 2:
            return False
        start = self.original.starts[clause]
        one, other = self.original.literals[start], self.original.literals[start + 1]
        is_used = self.last[variable_of(one)] > 0 or self.last[variable_of(other)] > 0
        if (
            is_used
            or self.is_declared[one]
            or self.is_declared[other]
            or not is_negative(one ^ other)
        ):
            return False
        self.is_declared[one] = self.is_declared[other] = 1
        return True

    def note_choices(self, first: int, end: int) -> None:
        """A positive clause that is the first of all its variables, or the last, is of inputs."""
        original = self.original
        for clause in range(first, end):
            size, opened, closed = original.size_of(clause), 0, 0
            for position in range(original.starts[clause], original.starts[clause + 1]):
                if size < 3 or is_negative(original.literals[position]):
                    break
                opened += self.first[variable_of(original.literals[position])] == clause + 1
                closed += self.last[variable_of(original.literals[position])] == clause + 1
            if opened == size or (closed == size and size > 3):  # a counter may end in a triple
                for position in range(original.starts[clause], original.starts[clause + 1]):
                    self.first[variable_of(original.literals[position])] = 0  # local to no stretch

    def turn_to_weights(self) -> None:
        """A run of the model's own clauses brings in its inputs."""
        self.takes_weights, run_start = True, 0
        for position in range(self.openers.size):
            if not self.opens_plainly(self.openers.items[position]):
                run_start = position + 1
            elif position - run_start >= SHORTEST_RUN:
                first = run_start if position - run_start == SHORTEST_RUN else position
                for place in range(first, position + 1):
                    self.found.is_input[self.openers.items[place]] = 1

    def opens_plainly(self, variable: int) -> bool:
        """In a choice; or if the formula has none, in any clause with one sign."""
        if self.first[variable] == 0:
            return True
        if self.is_declared[2 * variable] or self.is_declared[2 * variable + 1]:
            return False
        return not self.found.has_choices and self.has_one_sign(self.first[variable] - 1)

    def has_one_sign(self, clause: int) -> bool:
        """Its first literals tell, as each variable of a long one would read all of it."""
        start, literals = self.original.starts[clause], self.original.literals
        end = min(self.original.starts[clause + 1], start + LONG_CLAUSE)
        for position in range(start + 1, end):
            if is_negative(literals[position] ^ literals[start]):
                return False
        return True

    def search(self, is_strict: bool) -> None:
        """A block opens with a variable whose clauses lie at most a *slack* apart.

        Until one is found, half of the steps are spread over a large file, lest a barren start use
        up all.
        """
        slack = LONG_SLACK if self.takes_weights else SHORT_SLACK
        spread = 0 if self.found.bench.is_small() else self.budget.steps_left() // 2
        done = failures = barren_end = barren_span = 0
        for position in range(self.openers.size):
            variable = self.openers.items[position]
            start, span = self.first[variable], self.last[variable] - self.first[variable]
            if start <= done or span > slack:
                continue
            if not self.found.may_be_auxiliary(variable):
                continue
            # Where tries have failed, only a much shorter-lived variable gets one more.
            if start <= barren_end and 2 * span >= barren_span:
                continue
            if 0 < self.budget.steps_left() < spread * (1 - float(start) / self.original.count):
                continue
            if self.found.must_stop():
                break
            self.sweep(start, slack, is_strict)
            done = start
            if self.ends.size > 0:
                ends = self.likeliest_ends(start)
                if (end := self.first_block(start, ends, is_strict)) != NONE:
                    done, failures, spread = end, 0, 0
                    self.lengths.add(end - start)
                elif (failures := failures + 1) > RETRIES:
                    barren_end, barren_span, failures = min(ends), span, 0

    def sweep(self, start: int, slack: int, is_strict: bool) -> None:
        """Collect the `ends` of the whole stretches from `start` on."""
        original = self.original
        self.parts.size = self.ends.size = self.far.size = 0
        self.stamp += 1
        clause, reach, horizon = start, start, start + slack
        self.lowest_closed = original.variable_count
        known = self.open_count = self.open.tree.size = self.likeliest_end = 0
        while clause <= reach and not self.budget.spend(original.size_of(clause - 1)):
            self.parts.push(clause)
            for position in range(original.starts[clause - 1], original.starts[clause]):
                literal = original.literals[position]
                variable = variable_of(literal)
                if not self.is_local(variable, start, original.count):
                    is_new = self.seen[literal] != self.stamp
                    is_second_sign = self.has_both_signs(literal)
                    if is_strict and is_second_sign:
                        return
                    known += is_new and not is_second_sign
                elif self.last[variable] == clause:
                    while self.parts.items[self.parts.size - 1] > self.first[variable]:
                        self.parts.size -= 1
                    self.lowest_closed = min(self.lowest_closed, variable)
                    self.open_count -= self.first[variable] < clause
                elif self.first[variable] == clause:
                    self.far.push(self.last[variable])
                    self.open_count += 1
                    if self.takes_weights:
                        self.open.push(variable)
            if self.parts.size == 1 and clause > start:
                self.ends.push(clause)
                if self.leaves_only_inputs(clause, known):
                    self.likeliest_end = clause
                horizon = start + slack + GROWTH * (clause - start)
            if 0 < self.likeliest_end < start + (clause - start) // GROWTH - WIDEST_GAP_IN_CHAINS:
                return
            if clause == reach:
                reach = self.reach_within(reach, horizon)
            clause += 1

    def leaves_only_inputs(self, clause: int, known: int) -> bool:
        """An encoder gets its inputs before it makes any variable, so they have lower numbers.

        But some make the outputs of a part first too. Beside known inputs, the only likely new one
        is a guard.
        """
        while self.open.tree.size > 0:
            highest = self.open.tree.items[0]
            if self.last[highest] > clause:
                is_guard = (
                    self.open_count == 1 and self.last[highest] > clause + WIDEST_GAP_IN_CHAINS
                )
                return highest < self.lowest_closed and (known == 0 or is_guard)
            self.open.drop_largest()
        return False

    def reach_within(self, reach: int, horizon: int) -> int:
        """The last clause of any open variable that ends before the horizon."""
        far, count = self.far, self.far.size
        self.budget.steps += count
        far.size = 0
        for position in range(count):
            if far.items[position] <= horizon:
                reach = max(reach, far.items[position])
            else:
                far.push(far.items[position])
        return reach

    def is_local(self, variable: int, start: int, end: int) -> bool:
        is_within = start <= self.first[variable] and self.last[variable] <= end
        return is_within and self.found.may_be_auxiliary(variable)

    def has_both_signs(self, literal: int) -> bool:
        self.seen[literal] = self.stamp
        return self.seen[literal ^ 1] == self.stamp

    def likeliest_ends(self, start: int) -> list[int]:
        """An input may seem local, and then joins later blocks to this one.

        So the last end has two rivals: that before the widest gap, and one that gives the length
        of a block that was found before.
        """
        ends, widest, rival = self.ends, 0, 0
        for place in range(ends.size - 1):
            if ends.items[place] - start in self.lengths:
                rival = ends.items[place]
            gap = ends.items[place + 1] - ends.items[place]
            if gap >= ends.items[widest + 1] - ends.items[widest]:
                widest = place
        last, earlier = ends.items[ends.size - 1], ends.items[widest]
        if self.takes_weights:  # a part of a sum would pass for one, so shorter ones get no try
            is_joined = last - rival == 1 and not self.is_all_local(last, start)  # by guards
            if is_joined and not self.likeliest_end:
                return [rival, last]  # as the lengths may agree by chance
            return [self.likeliest_end or last]
        gap = ends.items[widest + 1] - earlier if earlier < last else 0
        if gap <= WIDEST_GAP_IN_CHAINS:
            return [last]
        likeliest = [earlier, last] if gap > earlier - start else [last, earlier]
        if rival and rival != earlier:
            likeliest.insert(1, rival)
        return likeliest

    def is_all_local(self, clause: int, start: int) -> bool:
        for position in range(self.original.starts[clause - 1], self.original.starts[clause]):
            if not self.is_local(variable_of(self.original.literals[position]), start, clause):
                return False
        return True

    def first_block(self, start: int, ends: list[int], is_strict: bool) -> int:
        for end in ends:
            literals = self.original.starts[end] - self.original.starts[start - 1]
            steps_left = self.budget.steps_left()
            if not is_strict and literals * OBJECT_STEPS > steps_left:
                continue
            if self.collect_locals(start, end, is_strict) and self.blocks.accept(
                self.locals, self.takes_weights
            ):
                return end
        return NONE

    def collect_locals(self, start: int, end: int, is_strict: bool) -> bool:
        """Tells whether they are a fair part of it, and the other variables could be inputs."""
        original, inputs, local_literals = self.original, 0, 0
        self.locals.size = 0
        self.stamp += 1
        for position in range(original.starts[start - 1], original.starts[end]):
            literal = original.literals[position]
            is_new = self.seen[literal] != self.stamp
            is_second_sign = self.has_both_signs(literal)
            self.budget.steps += 1
            if self.is_local(variable_of(literal), start, end):
                local_literals += 1
                if is_new and not is_second_sign:
                    self.locals.push(variable_of(literal))
            elif is_strict and is_second_sign:
                return False
            else:
                inputs += is_new and not is_second_sign
        return inputs > 2 and 4 * local_literals > end - start
