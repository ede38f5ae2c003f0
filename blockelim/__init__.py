"""Shrink a CNF formula before a solver runs, and map models back.

>>> import blockelim
>>> result = blockelim.eliminate([[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]])
>>> result.clauses
[]
>>> result.extend([-1, -2, -3])
[1, 2, 3]

The names in `__all__` are the public interface. All submodules are private.
"""

from blockelim.api.files import load_stack, read_formula, save_stack, write_formula
from blockelim.api.formula import Formula
from blockelim.api.reducing import eliminate, simplify
from blockelim.api.result import Result
from blockelim.api.stack import Stack
from blockelim.reconstruction.reduction import Stats
from blockelim.support.errors import InputError

__version__ = "0.1.0"
__all__ = [
    "Formula",
    "InputError",
    "Result",
    "Stack",
    "Stats",
    "eliminate",
    "load_stack",
    "read_formula",
    "save_stack",
    "simplify",
    "write_formula",
]
