"""What the evaluation runs. Each command stands here as the shell gets it."""

import shutil
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from typing import NamedTuple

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

SATSUMA = [Tool(f"satsuma {mode}", f"satsuma {mode} in.cnf > out.cnf") for mode in ("fix", "lex")]
CADICAL = Tool("CaDiCaL", "cadical2 -q -P3 -c 0 --lucky=false -o out.cnf in.cnf")
PROCESSOR = Tool("Processor", "python-tool processor in.cnf out.cnf", "pysat")
BLOQQER = Tool("Bloqqer", "bloqqer in.cnf > out.cnf")
MAXPRE = Tool("MaxPre", "maxpre in.cnf preprocess -outputformat=wpms > out.cnf")
# These stand in for both the preprocessor and the solver.
LINGELING = Tool("Lingeling", "lingeling out.cnf")
CRYPTOMINISAT = Tool("CryptoMiniSat", "cryptominisat5 --verb 0 out.cnf")
ALONE = NOTHING, LINGELING, CRYPTOMINISAT, GANAK
ABC = Tool("ABC", 'berkeley-abc -c "miter a.aig b.aig; &get; &fraig -x; &put; sat -C 1"')
REWRITE = 'berkeley-abc -c "read a.aig; strash; balance; rewrite; rewrite -z; balance; write b.aig"'


class Case(NamedTuple):
    """A set and a solver, and what may go before the solver."""

    set: str
    solver: Tool
    peers: Sequence[Tool] = ()
    ablations: Sequence[str] = ()  # each technique is left out where it should pay most
    ours: Sequence[Tool] = (SIMPLIFY,)  # the first gets the ablations


class Job(NamedTuple):
    """It has one table and one plot."""

    name: str
    cases: list[Case]
    suffix: str = ".cnf"
    limit: int = 4  # processor seconds for all commands of a run together
    stride: int = 1  # every so many files of a set, by name


USUAL = ["equivalences", "probing", "subsumption", "variables", "vivification", "bc", "set,sup"]
JOBS = [
    Job(
        "modelled",
        [
            Case("modelled", KISSAT, [LINGELING, *SATSUMA], ["cardinality", "symmetry", "lex"]),
            Case("modelled", GLUCOSE),
            Case("modelled-xor", KISSAT, [LINGELING, CRYPTOMINISAT], ["parity"]),
            Case("modelled-sums", KISSAT, ablations=["cardinality"]),
            Case("modelled-integers", KISSAT, ablations=["integers"]),
            Case("modelled-examples", KISSAT),
        ],
    ),
    Job(
        "sat",
        [
            Case("symmetric", KISSAT, SATSUMA),
            Case("cardinality", KISSAT, [LINGELING], ["lucky"]),
            Case("parity", KISSAT, [CRYPTOMINISAT]),
            Case("competition", KISSAT, [CADICAL]),
            Case("competition", GLUCOSE),
            Case("corpus/sat", KISSAT),
        ],
    ),
    Job(
        "circuits",
        [
            Case("miters", KISSAT, [ABC]),
            Case("miters-large", KISSAT, [ABC], ["congruence", "sweeping"]),
            Case("arithmetic", KISSAT, ablations=["arithmetic"]),
        ],
    ),
    Job(
        "counting",
        [
            Case("counting", D4, [GANAK], ["backbone", "definitions"], [COUNT]),
            Case("modelled-features", D4, ours=[SIMPLIFY, COUNT]),
            Case("modelled-features", GANAK, ours=[SIMPLIFY, COUNT]),
            Case("projected", GANAK, [PROCESSOR], ours=[SIMPLIFY, COUNT]),
            Case("projected", CMSGEN, ablations=USUAL),
        ],
    ),
    Job("qbf", [Case("qbf", DEPQBF, [BLOQQER])]),
    Job("maxsat", [Case("modelled-maxsat", RC2, [MAXPRE]), Case("maxsat", RC2)], ".wcnf"),
    Job(
        "long",
        [Case("competition-more", KISSAT, ours=[SIMPLIFY, simplify("--renumber", "-O1")])],
        limit=60,
        stride=4,
    ),
]


class Row(NamedTuple):
    """One way to solve the files of one set."""

    job: str
    set: str
    solver: Tool
    before: Tool
    role: str

    def is_installed(self) -> bool:
        return all(tool.is_installed() for tool in (self.solver, self.before) if tool.command)


def folder_of(name: str) -> str:
    """Of a set, as seen from the folder of the benchmarks. The corpus lies beside that."""
    return f"../{name}" if name.startswith("corpus/") else name


def rows_of(job: Job, ablations: Sequence[str] = ()) -> Iterator[Row]:
    for case in job.cases:
        without = [
            Tool(off, f"{case.ours[0].command} --without {off}", "blockelim")
            for off in ablations or case.ablations
        ]
        for role, tools in zip(ROLES, ([NOTHING], case.ours, case.peers, without), strict=True):
            yield from (Row(job.name, case.set, case.solver, tool, role) for tool in tools)
