"""The cap on the work of one check, counted in steps so that runs repeat exactly.

A step is about one literal looked at. With a chosen effort, every check gets
that many. Otherwise a check gets a share that grows with its clause, and draws
on its notion's reserve for more. Hard clauses are then decided as long as they
are few, and a formula made of them still takes linear time.
"""

from collections.abc import Callable

from blockelim.support.constants import IN_FULL, NONE, SHALLOWEST

SHARE = 500
SHARE_PER_LITERAL = 50
LARGEST_DRAW = 50_000_000
SKIM = 2000  # what the shallowest skim gets in place of a draw
STEPS_PER_PULSE = 1_000_000


class Budget:
    def __init__(
        self,
        effort: int | None,
        is_time_up: Callable[[], bool],
        steps_per_pulse: int = STEPS_PER_PULSE,
    ) -> None:
        self.effort = NONE if effort is None else min(effort, 2**60)
        self.is_time_up = is_time_up  # interpreted, so Ctrl-C acts there too
        self.expired = False
        self.depth = IN_FULL
        self.steps = 0
        self.reserve = 0
        self.share_end = 0
        self.limit = 0
        self.next_pulse, self.steps_per_pulse = 0, steps_per_pulse

    def has_shares(self) -> bool:
        return self.effort == NONE

    def begin_check(self, size: int, least_effort: int) -> None:
        share = SHARE + SHARE_PER_LITERAL * size
        if not self.has_shares():
            self.limit = self.steps + max(self.effort, least_effort)
        elif self.depth == IN_FULL:
            self.share_end = self.steps + share
            self.limit = self.share_end + min(self.reserve, LARGEST_DRAW)
        else:
            self.limit = self.steps + self.depth * (share + SKIM)
            # A deeper skim is a second try: the first has had the share.
            self.share_end = self.limit if self.depth == SHALLOWEST else self.steps

    def end_check(self) -> None:
        if self.steps > self.share_end:
            self.reserve = max(0, self.reserve - (self.steps - self.share_end))
        self.spend(1)

    def allow(self, steps: int) -> None:
        """Start a stretch of work that is no check."""
        if not self.expired:
            self.limit = self.steps + steps

    def spend(self, steps: int) -> bool:
        """Count work, and tell whether the check must now give up."""
        self.steps += steps
        if self.steps >= self.next_pulse:
            self.pulse()
        return self.steps > self.limit

    def spend_freely(self, steps: int) -> bool:
        """Count work that takes linear time, and so is ended only by the clock. Tells if it is."""
        self.spend(steps)
        return self.expired

    def steps_left(self) -> int:
        return self.limit - self.steps

    def pulse(self) -> None:
        self.next_pulse = self.steps + self.steps_per_pulse
        if self.is_time_up():
            self.expired = True
            self.limit = NONE
