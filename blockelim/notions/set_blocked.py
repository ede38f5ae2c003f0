"""SET: flipping some set of the clause's literals breaks no partner."""

from blockelim.engines.environment import Environment
from blockelim.engines.repair_search import RepairSearch
from blockelim.engines.screening import Screening
from blockelim.engines.workspace import Workspace
from blockelim.notions.notion import Notion
from blockelim.support.constants import FAILS, FLIP, FREE, HOLDS, SPOILS_SET, SPOILS_SUP
from blockelim.support.literals import variable_of


class SetBlocked(Notion):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.least_prospect = SPOILS_SET
        self.environment = Environment(workspace)
        self.search = RepairSearch(workspace, self.environment)

    def check(self, clause: int) -> int:
        if not self.quantified:
            return self.check_level(clause, 0)
        verdict = FAILS
        for level in self.levels_to_flip_on(clause):
            if verdict == FAILS:
                verdict = self.check_level(clause, level)
        return verdict

    def levels_to_flip_on(self, clause: int) -> list[int]:
        levels = set()
        for position in range(self.clauses.starts[clause], self.clauses.starts[clause + 1]):
            variable = variable_of(self.clauses.literals[position])
            if self.roles[variable] == FREE:
                levels.add(self.levels[variable])
        return sorted(levels, reverse=True)

    def check_level(self, clause: int, level: int) -> int:
        self.environment.enter(clause, level)
        verdict = self.find_witness()
        self.environment.leave()
        return verdict

    def find_witness(self) -> int:
        verdict = self.search.find()
        if verdict == HOLDS:
            self.witness.push(FLIP)
            for position in range(self.search.chosen.size):
                self.witness.push(self.search.chosen.items[position])
        return verdict


class SetBlockedBeforeSup(SetBlocked):
    """SUP's first search refutes most clauses for both notions, so it is made here, once."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.prospects = workspace.tool(Screening).prospects
        self.may_be_sup = False

    def check(self, clause: int) -> int:
        self.may_be_sup = False
        verdict = SetBlocked.check(self, clause)
        self.prospects[clause] = SPOILS_SUP if self.may_be_sup else 0
        return verdict

    def find_witness(self) -> int:
        old_refuter_count, self.search.commits = self.refuters.size, True
        verdict = self.search.search()
        if verdict == FAILS:
            return FAILS
        self.environment.leave()
        self.refuters.size, self.search.commits, self.may_be_sup = old_refuter_count, False, True
        return SetBlocked.find_witness(self)
