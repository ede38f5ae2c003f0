"""The gate view of a run, which is built again only after the formula has changed."""

from typing import cast

from blockelim.simplification.circuits.conjunctions import Conjunctions
from blockelim.simplification.circuits.gates import Gates
from blockelim.simplification.circuits.tables import Tables
from blockelim.simplification.technique import Technique


def gates_for(technique: Technique) -> Gates:
    """It starts a budget of its own, so the technique must start its budget afterwards."""
    editor = technique.editor
    if editor.gate_view is None:
        gates = Gates(editor.store)
        tables, conjunctions = Tables(gates, editor.budget), Conjunctions(gates, editor.budget)
        for find, steps_per_literal in (
            (tables.peel, 1),
            (conjunctions.find_all, 10),
            (tables.peel, 1),
            (tables.search, 1),
        ):
            technique.allow(steps_per_literal, 0)
            find()
        editor.gate_view = gates
    return cast(Gates, editor.gate_view)
