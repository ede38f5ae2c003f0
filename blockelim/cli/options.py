"""The options that several commands share."""

from typing import get_args

from blockelim.cli.parsing.declarations import (
    FILE,
    AtLeast,
    Choice,
    option,
    together,
)
from blockelim.notions.table import NOTIONS
from blockelim.store.problem import KindName


def notion_names(_context: object, _option: object, incomplete: str) -> list[str]:
    earlier, comma, last = incomplete.rpartition(",")
    return [earlier + comma + name for name in [*NOTIONS, "all"] if name.startswith(last)]


def checked_switches(names: tuple[str, ...]) -> list[str]:
    if not names:
        return []
    from blockelim.simplification.table import parse_switches

    return sorted(parse_switches(names))


k_option = option("-k", type=AtLeast(1), metavar="K", help="Largest blocking set for set and sup.")
effort_option = option(
    "--effort",
    type=AtLeast(0),
    metavar="N",
    help="Steps that the check of one clause may take.  [default: automatic]",
)
kind_option = option(
    "--kind",
    type=Choice(get_args(KindName)),
    help="The kind of formula.  [default: by its content]",
)
relaxed_option = option(
    "--relaxed", is_flag=True, help="Accept a formula with fewer clauses than it declares."
)
quiet_option = option("-q", "--quiet", is_flag=True, help="Print only warnings and errors.")


report_option = option(
    "--report", "report_path", metavar="FILE", type=FILE, help="Write figures as JSON."
)
without_option = option(
    "--without",
    metavar="LIST",
    multiple=True,
    check=checked_switches,
    help="Techniques to switch off, with commas: units, equivalences, subsumption, probing, "
    "vivification, variables, congruence, sweeping, symmetry, backbone, definitions, bc, set, sup.",
)

freezing_options = together(
    option(
        "--freeze",
        type=FILE,
        multiple=True,
        metavar="VARS",
        help="Never flip these variables: a list like 1,4,10-20, or a file that holds one.",
    ),
    option(
        "--freeze-named",
        multiple=True,
        metavar="GLOB",
        help="Freeze the variables whose names in the comments match, as in 'input_*'.",
    ),
    option(
        "--ignore-projection",
        is_flag=True,
        help="Treat `c ind`, `c p show` and other lines for counters as plain comments.",
    ),
)

# What `Settings` takes.
elimination_options = together(
    option(
        "--notion",
        default="sup",
        metavar="LIST",
        shell_complete=notion_names,
        help="What to remove; several with commas. Local: t, bc (or rt), set, sup. Non-local: "
        "s, rs, at (or as), abc, rat (or ras) and all; these also remove implied clauses, "
        "which can slow a solver down.  [default: sup]",
    ),
    k_option,
    freezing_options,
    effort_option,
    option(
        "--time-limit",
        type=AtLeast(0, float),
        metavar="SECONDS",
        help="Stop eliminating after this time, with a valid result.",
    ),
)
