"""The gate view: `bench.view(find_gates)`."""

from blockelim.simplification.circuits.conjunctions import Conjunctions
from blockelim.simplification.circuits.gates import Gates
from blockelim.simplification.circuits.tables import Tables
from blockelim.simplification.workbench import Workbench


def gate_share(bench: Workbench) -> float:
    """Of the clauses, by a sample. It misses the widest gates."""
    store = bench.editor.store
    bench.meter.start(bench.limits.linear_work)
    return Tables(Gates(store), bench).estimate_gate_clauses() / store.count


def find_gates(bench: Workbench) -> Gates:
    gates, budget, limits = Gates(bench.editor.store), bench.editor.budget, bench.limits
    tables, conjunctions = Tables(gates, bench), Conjunctions(gates, budget)
    for find, effort in (
        (tables.peel, limits.gate_tables),
        (conjunctions.find_all, limits.linear_work),
        (tables.peel, limits.gate_tables),
        (tables.search, limits.gate_tables),
    ):
        bench.meter.start(effort)
        budget.pulse()
        find()
    return gates
