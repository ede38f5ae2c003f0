"""Shrink a CNF formula before a solver runs, and map models back.

>>> import blockelim
>>> result = blockelim.simplify([[1, 2, 3], [-1, 2], [-2, 3], [-3, 1]])
>>> result.clauses
[]
>>> result.extend([-1, -2, -3])
[1, 2, 3]

The names in `__all__` are the public interface. All submodules are private.
"""

TYPE_CHECKING = False  # as in `typing`, which a command imports only with the collector off
if TYPE_CHECKING:
    from blockelim.api import (
        Formula,
        InputError,
        Result,
        Stack,
        Stats,
        eliminate,
        join_proofs,
        load_stack,
        read_formula,
        save_stack,
        simplify,
        write_formula,
    )
    from blockelim.api.solver import Solver
else:

    def __getattr__(name):
        """The library is imported on first use, so that the commands start without it."""
        if name not in __all__:
            raise AttributeError(f"module 'blockelim' has no attribute {name!r}")
        from importlib import import_module

        module = "blockelim.api.solver" if name == "Solver" else "blockelim.api"  # it needs PySAT
        return getattr(import_module(module), name)

    def __dir__():
        return [*globals(), *__all__]


__version__ = "0.1.0"
__all__ = [
    "Formula",
    "InputError",
    "Result",
    "Solver",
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
