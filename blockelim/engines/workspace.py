"""What all checks of one run share."""

from collections.abc import Callable
from typing import TypeVar, cast

from blockelim.reconstruction.removals import Removals
from blockelim.store.index import Index
from blockelim.store.scope import Scope
from blockelim.support.budget import Budget
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.vector import Vector

Tool = TypeVar("Tool")


class Workspace:
    def __init__(self, index: Index, scope: Scope, budget: Budget, k: int | None) -> None:
        self.clauses = index.clauses
        self.index = index
        self.scope = scope
        self.budget = budget
        self.k = min(k or MAX_VARIABLE, MAX_VARIABLE)
        self.removals = Removals(index.clauses, whole_formula=True)
        self.witness = Vector()
        self.refuters = Vector()
        self.tools: dict[object, object] = {}

    def tool(self, kind: Callable[["Workspace"], Tool]) -> Tool:
        """A structure that several checks use, made from the workspace on first use."""
        if kind not in self.tools:
            self.tools[kind] = kind(self)
        return cast(Tool, self.tools[kind])
