"""Tries the modules that were built, in an interpreter of their own."""

import subprocess
import sys
from pathlib import Path

# A build is isolated from the package's dependencies, so those alone may be missing.
IMPORT_EACH = """
import importlib, sys
sys.path.insert(0, sys.argv[1])
for name in sys.argv[2:]:
    try:
        importlib.import_module(name)
    except ModuleNotFoundError as error:
        if error.name.split(".")[0] == name.split(".")[0]:
            raise
"""


def why_not_importable(names: list[str], folder: Path) -> str | None:
    command = [sys.executable, "-I", "-B", "-c", IMPORT_EACH, str(folder), *names]
    run = subprocess.run(command, capture_output=True, text=True)
    return f"{run.stderr}exit status {run.returncode}" if run.returncode else None
