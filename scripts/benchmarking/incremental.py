"""The table of `scripts/benchmark` for `blockelim.Solver`, in CPU seconds."""

import math
import os
import random
import signal
import sys
import traceback
from collections.abc import Callable
from functools import partial
from statistics import median
from typing import Any

from benchmarking.side_by_side import SideBySide
from pysat.card import CardEnc, ITotalizer
from pysat.examples import rc2
from pysat.formula import WCNF, IDPool
from pysat.solvers import Solver
from running.pages import table

from blockelim import Solver as OurSolver

CALLS = 10_000
NAME = "cadical195"
LIMIT = 4
Work = Callable[[Any], object]  # with the class of the solver


def circuit(gates: int) -> list[list[int]]:
    """Random AND gates, and a few constraints on them."""
    rng, inputs, clauses = random.Random(1), gates // 10, []
    for gate in range(inputs + 1, inputs + gates + 1):
        a, b = (rng.choice((v, -v)) for v in rng.sample(range(1, gate), 2))
        clauses += [[-gate, a], [-gate, b], [gate, -a, -b]]
    return clauses + [rng.sample(range(1, gates), 3) for _ in range(inputs // 2)]


def easy_calls(clauses: list[list[int]], make: Any) -> None:
    last = max(max(map(abs, clause)) for clause in clauses)
    with make(NAME, clauses) as solver:
        for variable in random.Random(1).choices(range(1, last + 1), k=CALLS):
            if solver.solve([variable]):
                solver.get_model()


def lowered_load(by_units: bool, make: Any) -> None:
    """The roster of the README, with ever fewer shifts for each nurse until there is none."""
    pool, loads = IDPool(), []
    works = [[pool.id((shift, nurse)) for nurse in range(12)] for shift in range(21)]
    with make(NAME) as solver:
        for staff in works:
            solver.append_formula(CardEnc.atleast(staff, 3, vpool=pool))
        for shifts in zip(*works, strict=True):
            loads.append(ITotalizer(list(shifts), ubound=len(shifts), top_id=solver.nof_vars()))
            solver.append_formula(loads[-1].cnf)
        for most in reversed(range(len(works))):
            bounds = [-load.rhs[most] for load in loads]
            solver.append_formula([[bound] for bound in bounds if by_units])
            if not solver.solve([] if by_units else bounds):
                break


def optimum(formula: WCNF, make: Any) -> None:
    rc2.Solver = make
    rc2.RC2(formula).compute()


def seconds_of(work: Work, make: Any) -> float:
    """In a process of its own, which the limit can end. That gives infinity."""
    if (child := os.fork()) == 0:
        try:
            signal.setitimer(signal.ITIMER_PROF, LIMIT)
            work(make)
            os._exit(0)
        finally:
            traceback.print_exc()
            os._exit(1)
    _, status, usage = os.wait4(child, 0)
    if os.WIFEXITED(status) and status != 0:
        sys.exit("a solver has failed")
    return math.inf if status else usage.ru_utime + usage.ru_stime


def side_by_side(work: Work, runs: int) -> tuple[float, float]:
    """The medians for PySAT and for us. Work that neither finishes is not repeated."""
    pairs = []
    while len(pairs) < runs and (math.inf, math.inf) not in pairs:
        pairs.append((seconds_of(work, Solver), seconds_of(work, OurSolver)))
    theirs, ours = map(median, zip(*pairs, strict=True))
    return theirs, ours


def row(name: str, theirs: float, ours: float) -> list[str]:
    times = (f"{s:.2f} s" if s < math.inf else f"over {LIMIT} s" for s in (theirs, ours))
    return [name, *times, f"{ours / theirs:.2f}" if max(theirs, ours) < math.inf else ""]


def loops(bench: SideBySide) -> str:
    works: dict[str, Work] = {
        f"{CALLS:,} easy calls, {gates:,} gates": partial(easy_calls, circuit(gates))
        for gates in (20, 200, 1000)
    }
    for way in ("assumptions", "units"):
        works[f"a roster's load, lowered by {way}"] = partial(lowered_load, way == "units")
    rows = [row(name, *side_by_side(work, bench.runs)) for name, work in works.items()]
    formulas = (WCNF(from_file=str(path)) for path in bench.formulas("benchmarks/maxsat/*"))
    pairs = [side_by_side(partial(optimum, formula), 1) for formula in formulas]
    both = [pair for pair in pairs if max(pair) < math.inf]
    gained, lost = (sum(pair[side] == math.inf > min(pair) for pair in pairs) for side in (0, 1))
    name = f"RC2 on {len(both)} files of `maxsat`; {gained} more gained, {lost} lost"
    rows.append(row(name, *map(sum, zip(*both, strict=True))))
    return table(["work", "PySAT", "`Solver`", "ratio"], rows)
