"""Proposes blocks by the order of the file, since an encoder writes a block in one piece.

A variable is *local* to a stretch of clauses if it occurs nowhere else. A stretch is *whole* if
no cut parts it without parting the occurrences of a local variable. The local variables of a
whole stretch may be the auxiliary variables of a block, and its other variables the inputs.

Most encoders give each input one sign only. A `strict` search asks for that, and so leaves a
circuit after a few clauses.
"""

from blockelim.simplification.constraints.finding.blocks import Blocks
from blockelim.support.buffers import ints
from blockelim.support.constants import NONE
from blockelim.support.literals import is_negative, variable_of
from blockelim.support.progress import slices
from blockelim.support.vector import Vector

IN_CHAIN = -1  # no stamp
WIDEST_GAP_IN_CHAINS = 8  # the start of a chain for at-most-one would pass for a block


class Stretches:
    def __init__(self, blocks: Blocks) -> None:
        self.blocks, self.found = blocks, blocks.found
        self.original, self.budget = self.found.editor.original, self.found.budget
        variables = self.original.variable_count
        self.first, self.last = ints(variables + 1), ints(variables + 1)  # clauses, from 1
        self.openers = Vector()  # the variables, by their first clauses
        self.seen, self.stamp = ints(2 * variables + 2), 0
        self.parts = Vector()  # where each whole part of the sweep begins
        self.far = Vector()  # the last clauses of its variables, where it has yet to reach them
        self.ends, self.locals = Vector(), Vector()
        self.last_length, self.last_choice = 0, NONE - 1
        self.takes_weights = False  # or only cardinality constraints
        self.growth = self.found.limits.stretch_growth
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
        if is_used or self.seen[one] or self.seen[other] or not is_negative(one ^ other):
            return False
        self.seen[one] = self.seen[other] = IN_CHAIN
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
                if self.last_choice == clause - 1:  # one alone may be chance
                    for position in range(original.starts[clause - 1], original.starts[clause + 1]):
                        self.found.is_input[variable_of(original.literals[position])] = 1
                self.last_choice = clause

    def search(self, tried_slack: int, slack: int, is_strict: bool) -> None:
        """A block opens with a variable whose clauses lie at most `slack` apart."""
        done = failures = barren_end = barren_span = 0
        for position in range(self.openers.size):
            variable = self.openers.items[position]
            start, span = self.first[variable], self.last[variable] - self.first[variable]
            if start <= done or not tried_slack < span <= slack:
                continue
            if not self.found.may_be_auxiliary(variable):
                continue
            # Where tries have failed, only a much shorter-lived variable gets one more.
            if start <= barren_end and 2 * span >= barren_span:
                continue
            if self.found.must_stop():
                break
            self.sweep(start, slack, is_strict)
            done = start
            if self.ends.size > 0:
                ends = self.likeliest_ends(start)
                if (end := self.first_block(start, ends, is_strict)) != NONE:
                    done, failures, self.last_length = end, 0, end - start
                elif (failures := failures + 1) > self.found.limits.stretch_retries:
                    barren_end, barren_span, failures = min(ends), span, 0

    def sweep(self, start: int, slack: int, is_strict: bool) -> None:
        """Collect the `ends` of the whole stretches from `start` on."""
        original = self.original
        self.parts.size = self.ends.size = self.far.size = 0
        self.stamp += 1
        clause, reach, horizon = start, start, start + slack
        has_known_input = False
        while clause <= reach and not self.budget.spend(original.size_of(clause - 1)):
            self.parts.push(clause)
            for position in range(original.starts[clause - 1], original.starts[clause]):
                literal = original.literals[position]
                variable = variable_of(literal)
                if self.found.is_input[variable] and not has_known_input:
                    if self.ends.size > 0 and self.takes_weights:  # a block of new inputs is over
                        return
                    has_known_input = True
                if not self.is_local(variable, start, original.count):
                    if is_strict and self.has_both_signs(literal):
                        return
                elif self.last[variable] == clause:
                    while self.parts.items[self.parts.size - 1] > self.first[variable]:
                        self.parts.size -= 1
                elif self.first[variable] == clause:
                    self.far.push(self.last[variable])
            if self.parts.size == 1 and clause > start:
                self.ends.push(clause)
                horizon = start + slack + self.growth * (clause - start)
            if clause == reach:
                reach = self.reach_within(reach, horizon)
            clause += 1

    def reach_within(self, reach: int, horizon: int) -> int:
        """The last clause of any open variable that ends before the horizon."""
        far, count = self.far, self.far.size
        self.budget.spend(count)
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

        So the last end has two rivals: that before the widest gap, and the length of the block
        that was found last.
        """
        ends, widest, rival = self.ends, 0, NONE
        for place in range(ends.size - 1):
            if ends.items[place] - start == self.last_length:
                rival = ends.items[place]
            gap = ends.items[place + 1] - ends.items[place]
            if gap >= ends.items[widest + 1] - ends.items[widest]:
                widest = place
        last, earlier = ends.items[ends.size - 1], ends.items[widest]
        gap = ends.items[widest + 1] - earlier if earlier < last else 0
        if gap <= WIDEST_GAP_IN_CHAINS:
            return [last]
        likeliest = [earlier, last] if gap > earlier - start else [last, earlier]
        if rival != NONE and rival != earlier:
            likeliest.insert(1, rival)
        return likeliest

    def first_block(self, start: int, ends: list[int], is_strict: bool) -> int:
        for end in ends:
            literals = self.original.starts[end] - self.original.starts[start - 1]
            steps_left = self.budget.limit - self.budget.steps
            if not is_strict and literals * self.found.limits.object_steps > steps_left:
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
            self.budget.spend(1)
            if self.is_local(variable_of(literal), start, end):
                local_literals += 1
                if is_new and not is_second_sign:
                    self.locals.push(variable_of(literal))
            elif is_strict and is_second_sign:
                return False
            else:
                inputs += is_new and not is_second_sign
        return inputs > 2 and 4 * local_literals > end - start
