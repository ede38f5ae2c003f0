"""The public classes and functions: thin, checked faces of the records inside."""

from blockelim.api.files import load_stack, read_formula, save_stack, write_formula
from blockelim.api.formula import Formula
from blockelim.api.proofs import join_proofs
from blockelim.api.reducing import eliminate, simplify
from blockelim.api.result import Result
from blockelim.api.stack import Stack
from blockelim.reconstruction.reduction import Stats
from blockelim.support.errors import InputError

__all__ = [
    "Formula",
    "InputError",
    "Result",
    "Stack",
    "Stats",
    "eliminate",
    "join_proofs",
    "load_stack",
    "read_formula",
    "save_stack",
    "simplify",
    "write_formula",
]
