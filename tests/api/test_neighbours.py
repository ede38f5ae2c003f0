"""Beside other compiled packages in one interpreter, whichever is imported first."""

import subprocess
import sys

import pytest

OURS = """
import importlib, pathlib, sys, blockelim
package = pathlib.Path(blockelim.__file__).parent
for types in package.rglob("*.pxd"):
    importlib.import_module(".".join(types.relative_to(package.parent).with_suffix("").parts))
"""
THEIRS = """
import pandas, scipy.optimize, cpmpy
"""
USE_BOTH = """
table = pandas.DataFrame({"key": [1, 1, 2], "value": [3, 4, 5]})
assert table.groupby("key")["value"].sum().tolist() == [7, 5]
assert scipy.optimize.linprog([1], bounds=(2, 3)).fun == 2
x = cpmpy.intvar(1, 2, shape=2)
assert cpmpy.Model(x[0] < x[1]).solve() and x.value().tolist() == [1, 2]

from pysat.examples.genhard import PHP
assert [] in blockelim.simplify(PHP(6).clauses).clauses
with blockelim.Solver(bootstrap_with=[[1, 2], [-1]]) as solver:
    assert solver.solve() and solver.get_model() == [-1, 2]
"""


def output_of(program):
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return run.stdout


@pytest.mark.parametrize("imports", [OURS + THEIRS, THEIRS + OURS], ids=["first", "last"])
def test_both_sides_work_after_either_order_of_import(imports):
    output_of(imports + USE_BOTH)


def test_no_type_is_shared_with_other_packages_of_the_same_cython():
    loaded = output_of(OURS + "print(*sys.modules)").split()
    assert [name for name in loaded if name.startswith("_cython") and "blockelim" not in name] == []
