"""Model counters, each on a file as it is."""

import os
import re
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from support import ROOT

PACKAGES = {"dsharp": "problog", "d4": "py_d4", "ganak": "pyganak"}
D4 = "import sys, py_d4; print(py_d4.Solver(sys.argv[1]).count().getResult())"


def count(counter, path):
    """dsharp knows no projection, and of the three only d4 reads weights here."""
    package = find_spec(PACKAGES[counter])
    is_missing = package is None or (counter == "dsharp" and sys.platform != "linux")
    if is_missing and "CI" not in os.environ:
        pytest.skip(f"needs {counter}")
    command = {
        "dsharp": [Path(package.origin).parent / "bin" / "linux" / "dsharp"],
        "d4": [sys.executable, "-c", D4],
        "ganak": [sys.executable, ROOT / "scripts" / "python-tool", "ganak"],
    }[counter]
    output = subprocess.run([*command, path], capture_output=True, check=True).stdout
    if counter == "dsharp":
        return float(re.search(rb"# of solutions:\s*(\S+)", output)[1])
    return float(output.split()[-1])
