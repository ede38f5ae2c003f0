"""What the evaluation runs: the solvers of each kind of file, and what goes before them."""

import shlex
import sys
from typing import NamedTuple

from running.processes import BLOCKELIM, PYTHON_TOOL

TOOL = shlex.join(map(str, PYTHON_TOOL))
OURS = shlex.quote(BLOCKELIM)
FILES = "{in} -o {out} --stack {stack}"
PLAIN, PEER = "none", "peer"
PREPARATIONS = {
    PLAIN: "",
    "eliminate": f"{OURS} eliminate {FILES}",
    "simplify": f"{OURS} simplify --renumber {FILES}",
    "simplify, BC only": f"{OURS} simplify --renumber --without set,sup {FILES}",
}
# By the folder of the formulas: a name, and a command that writes {out} or prints the formula.
PEERS = {
    "projected": ("Processor", f"{TOOL} processor {{in}} {{out}}"),
    "sat": ("CaDiCaL", "cadical -q -P3 -c 0 --lucky=false -o {out} {in}"),
    "qbf": ("Bloqqer", "bloqqer {in}"),
    "maxsat": ("MaxPre", "maxpre {in} preprocess -verb=0"),
}


class Solver(NamedTuple):
    folder: str
    command: str
    limit: float  # processor seconds, the preparation included
    needs_extension: bool = True  # counts and projected samples are right as they are
    needs_a_model: bool = False  # it cannot show that there is none


SOLVERS = {
    "Ganak": Solver("projected", f"{TOOL} ganak {{}}", 4, needs_extension=False),
    "CMSGen": Solver("projected", f"{TOOL} cmsgen {{}}", 4, needs_extension=False),
    "Glucose": Solver("sat", f"{TOOL} glucose4 {{}}", 5),
    "MiniSat": Solver("sat", f"{TOOL} minisat22 {{}}", 5),
    "YalSAT": Solver("sat", "yalsat {}", 2, needs_a_model=True),
    "Kissat": Solver("sat", "kissat -q {}", 5),
    "DepQBF": Solver("qbf", "depqbf {}", 3),
    "RC2": Solver("maxsat", f"{shlex.quote(sys.executable)} -m pysat.examples.rc2 -vv {{}}", 4),
}
