"""What the evaluation runs. Each command stands here as the shell gets it."""

import shutil
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from typing import NamedTuple

LIMIT = 4  # processor seconds for all commands of a run together
PLAIN, OURS, PEER, ABLATION = ROLES = "none", "simplify", "peer", "ablation"  # in running order


class Tool(NamedTuple):
    name: str
    command: str
    package: str = ""  # the Python package that it needs

    def is_installed(self) -> bool:
        return bool(
            find_spec(self.package) if self.package else shutil.which(self.command.split()[0])
        )


def simplify(*options: str) -> Tool:
    name = " ".join(["simplify", *options])
    return Tool(name, f"blockelim {name} in.cnf -o out.cnf", "blockelim")


NOTHING = Tool("none", "")
SIMPLIFY, COUNT = simplify("--renumber"), simplify("--preserve count")
EXTEND = "blockelim extend out.cnf.stack answer --check in.cnf"

KISSAT = Tool("Kissat", "kissat -q out.cnf")
GLUCOSE = Tool("Glucose", "python-tool glucose4 out.cnf", "pysat")
D4 = Tool("d4", "python-tool d4 out.cnf", "py_d4")
GANAK = Tool("Ganak", "python-tool ganak out.cnf", "pyganak")
CMSGEN = Tool("CMSGen", "python-tool cmsgen out.cnf", "pycmsgen")
DEPQBF = Tool("DepQBF", "depqbf out.cnf")
RC2 = Tool("RC2", "python3 -m pysat.examples.rc2 -vv out.cnf", "pysat")

SATSUMA = Tool("satsuma", "satsuma fix in.cnf > out.cnf")
CADICAL = Tool("CaDiCaL", "cadical2 -q -P3 -c 0 --lucky=false -o out.cnf in.cnf")
PROCESSOR = Tool("Processor", "python-tool processor in.cnf out.cnf", "pysat")
BLOQQER = Tool("Bloqqer", "bloqqer in.cnf > out.cnf")
# These two stand in for both the preprocessor and the solver.
GANAK_ALONE = GANAK._replace(name="Ganak alone")
ABC = Tool("ABC alone", 'berkeley-abc -c "miter a.aig b.aig; &get; &fraig -x; &put; sat -C 1"')
REWRITE = 'berkeley-abc -c "read a.aig; strash; balance; rewrite; rewrite -z; balance; write b.aig"'


class Job(NamedTuple):
    """It has one table and one plot."""

    name: str
    sets: dict[str, list[Tool]]  # the peers for each
    solvers: dict[Tool, list[Tool]]  # our commands for each; the first gets the ablations
    ablations: list[str]
    suffix: str = ".cnf"


USUAL = ["congruence", "sweeping", "symmetry", "set,sup"]
JOBS = [
    Job(
        "sat",
        {"symmetric": [SATSUMA], "miters": [CADICAL, ABC], "competition": [SATSUMA, CADICAL]},
        {KISSAT: [SIMPLIFY], GLUCOSE: [SIMPLIFY]},
        USUAL,
    ),
    Job(
        "counting",
        {"counting": [GANAK_ALONE]},
        {D4: [COUNT]},
        ["definitions", "backbone", "congruence", "sweeping"],
    ),
    Job(
        "projected",
        {"projected": [PROCESSOR]},
        {GANAK: [SIMPLIFY, COUNT], CMSGEN: [SIMPLIFY]},
        USUAL,
    ),
    Job("qbf", {"qbf": [BLOQQER]}, {DEPQBF: [SIMPLIFY]}, ["congruence", "sweeping", "set,sup"]),
    Job("maxsat", {"maxsat": []}, {RC2: [SIMPLIFY]}, USUAL, ".wcnf"),
]


class Row(NamedTuple):
    """A line of a table: one way to solve the files of one set."""

    job: str
    set: str
    solver: Tool
    before: Tool
    role: str

    def is_installed(self) -> bool:
        return all(tool.is_installed() for tool in (self.solver, self.before) if tool.command)


def rows_of(job: Job, ablations: Sequence[str] = ()) -> Iterator[Row]:
    for name, peers in job.sets.items():
        for solver, ours in job.solvers.items():
            without = [
                Tool(f"`--without {off}`", f"{ours[0].command} --without {off}", "blockelim")
                for off in ablations or job.ablations
            ]
            for role, tools in zip(ROLES, ([NOTHING], ours, peers, without), strict=True):
                yield from (Row(job.name, name, solver, tool, role) for tool in tools)
