"""An outside verdict on a DRAT proof: by `drat-trim` where it is built, and else by `dratify`."""

import shutil
import subprocess
from pathlib import Path

import dratify


def is_valid_drat(formula, proof, refutes=True):
    """Of two files. Each step is checked, and a refutation must reach the empty clause."""
    if shutil.which("drat-trim"):
        command = ["drat-trim", formula, proof, "-f" if refutes else "-S"]
        return b"s VERIFIED" in subprocess.run(command, capture_output=True).stdout
    clauses = dratify.parse_dimacs(Path(formula).read_text())
    result = dratify.check_proof(clauses, Path(proof).read_text())
    return result.ok if refutes else result.failed_step < 0
