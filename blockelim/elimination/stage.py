"""One notion, run to its fixpoint.

The first run checks every clause that the screening left a prospect. After that a
clause is checked again only if it has lost a partner, for that is the only way in
which it can gain a property.
"""

from blockelim.elimination.refutations import Refutations
from blockelim.elimination.schedule import Schedule
from blockelim.engines.screening import Screening
from blockelim.engines.workspace import Workspace
from blockelim.notions.notion import Notion
from blockelim.store.prefetch import WINDOW, Prefetcher
from blockelim.support.buffers import flags
from blockelim.support.constants import FAILS, HOLDS, IMPLIED, NONE, UNDECIDED
from blockelim.support.vector import Vector

# A cheaper check is repeated: remembering it would cost more memory than it saves time.
STEPS_WORTH_RECORDING = 100


class Stage:
    def __init__(self, workspace: Workspace, notion: Notion, reserve: int) -> None:
        if notion.least_prospect > 0:
            self.prospects = workspace.tool(Screening).prospects
        else:
            self.prospects = flags(workspace.clauses.count, sparse=True)
        self.notion = notion
        self.index = workspace.index
        self.budget = workspace.budget
        self.removals = workspace.removals
        self.reserve = reserve
        self.undecided = flags(workspace.clauses.count, sparse=True)
        self.schedule = Schedule(self.index, self.prospects, notion.least_prospect, self.undecided)
        self.refutations = Refutations(self.index)
        self.window = Vector()  # the clauses to check next
        self.pivots = Vector()  # the touched literals to follow up next
        self.prefetcher = Prefetcher(self.index)
        self.unswept = workspace.clauses.count
        self.removals_seen = self.removals.count
        self.clauses_done = 0

    def run(self) -> None:
        self.notion.resume()
        self.sweep()
        if self.notion.gains_from_removals:
            self.revisit()

    def sweep(self) -> None:
        """Go from last to first: encoders write a gate after those that it reads."""
        prospects, least_prospect = self.prospects, self.notion.least_prospect
        for clause in range(self.unswept - 1, -1, -1):
            if prospects[clause] >= least_prospect:
                if not self.index.removed[clause] and not self.index.copies.hidden[clause]:
                    self.window.push(clause)
            elif clause > 0:
                continue
            if self.window.size == WINDOW or clause == 0:
                self.clauses_done += self.unswept - clause
                self.unswept = clause
                self.examine_window()
                if self.budget.expired:
                    break

    def revisit(self) -> None:
        while not self.budget.expired:
            if self.removals_seen < self.removals.count:
                self.schedule.touch_partners_of(self.removals.place_of(self.removals_seen), NONE)
                self.removals_seen += 1
            elif self.schedule.size > 0:
                self.schedule.fill(self.window, self.pivots, WINDOW)
                self.examine_pivots()
                self.clauses_done += self.window.size
                self.examine_window()
            else:
                break
            self.budget.spend(WINDOW)

    def examine_pivots(self) -> None:
        for position in range(self.pivots.size):
            self.schedule.wake_clauses_with(self.pivots.items[position])
        self.pivots.size = 0

    def examine_window(self) -> None:
        self.prefetcher.fetch_for(self.window)
        for position in range(self.window.size):
            clause = self.window.items[position]
            if not self.budget.expired and not self.refutations.still_stand_for(clause):
                self.examine(clause)
        self.window.size = 0

    def examine(self, clause: int) -> None:
        steps_before = self.budget.steps
        verdict = self.notion.decide(clause)
        if self.undecided[clause] != (verdict == UNDECIDED):
            self.undecided[clause] = verdict == UNDECIDED
        if verdict == HOLDS:
            self.remove_with_copies(clause)
        elif verdict == FAILS and self.notion.gains_from_removals:
            if self.budget.steps - steps_before > STEPS_WORTH_RECORDING:
                self.refutations.record(clause, self.notion.refuters)

    def remove_with_copies(self, clause: int) -> None:
        self.remove(clause)
        while (clause := self.index.copies.next_copy[clause]) != 0:
            self.remove(clause)

    def remove(self, clause: int) -> None:
        if not self.index.removed[clause]:
            self.index.removed[clause] = 1
            self.removals.add(clause, self.notion.witness)

    def clauses_to_do(self) -> int:
        return self.unswept + self.schedule.size


def remove_hidden_copies(workspace: Workspace) -> None:
    """Every non-local notion includes S, and the first of equal clauses subsumes the rest."""
    index = workspace.index
    workspace.witness.size = 0
    workspace.witness.push(IMPLIED)
    for clause in range(workspace.clauses.count):
        if index.copies.hidden[clause] and not index.removed[clause]:
            index.removed[clause] = 1
            workspace.removals.add(clause, workspace.witness)


def count_undecided(workspace: Workspace, stages: list[Stage]) -> int:
    """The kept clauses, copies included, that one of these stages could not decide."""
    index = workspace.index
    counted = flags(workspace.clauses.count, sparse=True)
    count = 0
    for stage in stages:
        for clause in range(workspace.clauses.count):
            if stage.undecided[clause] and not index.removed[clause] and not counted[clause]:
                counted[clause] = 1
                count += 1
                copy = clause
                while (copy := index.copies.next_copy[copy]) != 0:
                    count += not index.removed[copy]
    return count
