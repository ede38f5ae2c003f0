"""The solver on IN and the solver after `simplify`, at the same time. The first answer wins.

Either may be the lucky one, so neither is ever given up. A third lane tries the higher levels, one
after the other, with the little time that its priority gets it. The system shares out the cores,
so on one core the lanes take turns.
"""

import math
import os
import signal
import time
from collections.abc import Callable
from contextlib import ExitStack, nullcontext
from functools import partial

from blockelim.elimination.options import HIGHEST_LEVEL
from blockelim.kinds.table import KINDS
from blockelim.reconstruction.answer import UNKNOWN
from blockelim.reconstruction.reduction import Reduction, Stats
from blockelim.reconstruction.removals import Removals
from blockelim.solving import limits
from blockelim.solving.choice import Choice, Outcome
from blockelim.solving.workers import Crash, Worker, first_to_end, unwinding
from blockelim.store.preserved import Preserved
from blockelim.store.problem import Problem
from blockelim.support.buffers import flags


class Race:
    def __init__(
        self, formula: Problem, choice: Choice, level: int, simplify: Callable[[int], Reduction]
    ) -> None:
        self.formula, self.choice = formula, choice
        self.first_level, self.simplify = level, simplify
        self.levels: dict[Worker[Outcome], int | None] = {}  # of the lanes that still run
        self.failures: list[Exception] = []
        self.winner: str | None = None

    def run(self, scope: ExitStack, deadline: float = math.inf) -> Outcome:
        """The losers are stopped, and `scope` waits for them, so that the answer need not."""
        for level in (None, self.first_level, self.first_level + 1):
            self.start(level, scope)
        unknown = None
        try:
            while not all(map(self.is_higher, self.levels.values())):
                if (lane := first_to_end(self.levels, deadline)) is None:
                    return Outcome(UNKNOWN, f"s {UNKNOWN}\n".encode(), [], no_figures(self.formula))
                level = self.levels.pop(lane)
                if (outcome := self.outcome_of(lane, level)) and outcome.status != UNKNOWN:
                    self.winner = lane.name
                    return outcome
                unknown = outcome or unknown
                if level is not None and self.is_higher(level):
                    self.start(level + 1, scope)
        finally:
            for lane in self.levels:
                lane.stop()
        if unknown is None:
            raise self.failures[0]
        return unknown

    def is_higher(self, level: int | None) -> bool:
        return level is not None and level > self.first_level

    def start(self, level: int | None, scope: ExitStack) -> None:
        if level is None:
            self.levels[Worker("the solver alone", self.solve_alone, scope)] = None
        elif level <= HIGHEST_LEVEL:
            name = f"the solver after simplify{f' -O{level}' if level else ''}"
            self.levels[Worker(name, partial(self.solve_at, level), scope)] = level

    def outcome_of(self, lane: Worker[Outcome], level: int | None) -> Outcome | None:
        try:
            return lane.result()
        except Exception as error:
            is_alarm = isinstance(error, Crash) and error.signal == signal.SIGALRM
            if not (is_alarm and self.is_higher(level)):
                self.failures.append(error)
        return None

    def solve_alone(self) -> Outcome:
        return self.solve(unchanged(self.formula))

    def solve_at(self, level: int) -> Outcome:
        if level == self.first_level + 1:  # most races are over by then, and are spared its memory
            time.sleep(limits.HEAD_START_PER_LITERAL * self.formula.clauses.literal_count)
        if self.is_higher(level):
            os.nice(limits.HIGHER_LEVELS_NICENESS)
        reduction = self.simplify(level)
        if self.first_level < level < HIGHEST_LEVEL:
            share = limits.SHARE_SECONDS * limits.LEVEL_GROWTH**level
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.setitimer(signal.ITIMER_REAL, max(share, reduction.stats.seconds))
        return self.solve(reduction)

    def solve(self, reduction: Reduction) -> Outcome:
        with unwinding() if self.choice.words else nullcontext():  # it has a file to remove
            return self.choice.outcome(reduction)


def unchanged(formula: Problem) -> Reduction:
    none_removed, removals = flags(len(formula)), Removals(formula.clauses, True)
    stack = KINDS[formula.kind].stack(formula, formula, none_removed, removals)
    return Reduction(formula, formula, none_removed, stack, no_figures(formula), Preserved.MODELS)


def no_figures(formula: Problem) -> Stats:
    stats = Stats(len(formula), {}, 0, False, 0.0)
    stats.fixpoint = False
    return stats
