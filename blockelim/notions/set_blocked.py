"""SET: flipping some set of the clause's literals breaks no partner."""

from blockelim.engines.environment import Environment
from blockelim.engines.repair_search import RepairSearch
from blockelim.engines.workspace import Workspace
from blockelim.notions.notion import Notion
from blockelim.support.constants import FAILS, FLIP, FREE, HOLDS, SPOILS_SET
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
