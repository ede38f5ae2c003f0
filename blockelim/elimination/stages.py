"""Which kind of stage runs a notion."""

from blockelim.elimination.pivot_stage import PivotStage
from blockelim.elimination.stage import Stage
from blockelim.engines.workspace import Workspace
from blockelim.notions.blocked import Blocked
from blockelim.notions.notion import Notion


def stage_for(workspace: Workspace, notion: Notion, reserve: int) -> Stage:
    if isinstance(notion, Blocked):
        return PivotStage(workspace, notion, reserve)
    if notion.can_skim and workspace.budget.has_shares():
        from blockelim.elimination.skimming_stage import SkimmingStage

        return SkimmingStage(workspace, notion, reserve)
    return Stage(workspace, notion, reserve)
