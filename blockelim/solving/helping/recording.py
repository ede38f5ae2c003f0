"""PySAT's `Solver`, with a record of its clauses.

Every method that takes or gives literals is here, to check them and to turn names into numbers.
PySAT's own methods reach its solver through the attribute `solver`, and are inherited.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, SupportsIndex

from pysat.formula import CNF
from pysat.solvers import Solver

from blockelim.solving.backends import solver_name, traits_of, why_unfit
from blockelim.solving.helping.given import Given, checked_literals
from blockelim.support.constants import MAX_VARIABLE
from blockelim.support.errors import InputError, described, quoted

Literals = Iterable[SupportsIndex]
DELETED = "the solver has been deleted"


class NoNativeBounds(InputError, NotImplementedError):
    """Code that was written for PySAT catches it too."""


class RecordingSolver(Solver):  # type: ignore[misc]
    _backend: Any = None

    @property
    def solver(self) -> Any:
        """PySAT's object for the named solver, once it has all clauses."""
        if self._backend is not None and self._waiting:
            self._catch_up()
        return self._backend

    @solver.setter
    def solver(self, backend: Any) -> None:
        self._backend = backend

    def new(
        self,
        name: str = "cadical195",
        bootstrap_with: Any = None,
        use_timer: bool = False,
        **options: Any,
    ) -> None:
        if self._backend is not None:
            return
        self._name = usable_solver(name)
        self._traits, self._given = traits_of(self._name), Given()
        # CaDiCaL and others abort if they are asked for their answer after a new clause.
        self._holds_back = False
        self._waiting = 0  # so many of the last clauses
        self._declared = 0
        self._native_bounds: list[tuple[list[int], int]] = []  # those with no weights
        self._has_natives = self._has_phases = False
        super().new(self._name, None, use_timer, **options)
        if options.get("sync_with") is not None:
            self._keep_names()
        if bootstrap_with is not None:
            is_asked = options.get("native_card") and getattr(bootstrap_with, "atmosts", None)
            if is_asked and not self.supports_atmost() and hasattr(self._backend, "pengine"):
                self.activate_atmost()
            self.append_formula(bootstrap_with)

    def delete(self) -> None:
        self._waiting, self._native_bounds, self._given = 0, [], Given()
        super().delete()

    def add_clause(self, clause: Any, no_return: bool = True) -> bool | None:
        """Unless `no_return`, gives `False` if the clauses are known to have no model."""
        if self._backend is None:
            raise InputError(DELETED)
        numbers = self._given.add(clause)
        if self._holds_back:
            self._waiting += 1
        elif self._backend.add_clause(numbers, no_return) is False:
            return False
        return None if no_return else not self._given.has_empty_clause

    def append_formula(self, formula: Any, no_return: bool = True) -> bool | None:
        """Adds all clauses, and the bounds of a `CNFPlus`, or nothing if a literal is bad."""
        backend = self._alive()
        clauses, bounds = self._parts_of(formula)
        if bounds and not backend.supports_atmost():
            raise NoNativeBounds(
                f"{quoted(self._name)} takes no cardinality constraints here; "
                "encode them as clauses, or ask for native_card"
            )
        for literals, *_ in bounds:
            checked_literals(literals)
        added = self._given.add_all(clauses)
        if self._holds_back:
            self._waiting += len(added)
        else:
            for numbers in added:
                backend.add_clause(numbers)
        for bound in bounds:
            self.add_atmost(*bound)
        # A clause that is always true changes nothing, and MiniSat tells its state in return.
        if not no_return and self._traits.is_like_minisat and self._given.largest_number:
            return bool(backend.add_clause([1, -1], False))
        return None if no_return else not self._given.has_empty_clause

    def _parts_of(self, formula: Any) -> tuple[Iterable[Any], list[Any]]:
        """The clauses, and the bounds as `CNFPlus` has them: literals, a number, any weights."""
        if isinstance(formula, CNF):
            return formula.clauses, getattr(formula, "atmosts", [])
        if not self._backend.supports_atmost():
            return formula, []
        items = list(formula)
        return [item for item in items if not is_bound(item)], [*filter(is_bound, items)]

    def add_atmost(
        self, lits: Literals, k: int, weights: Any = (), no_return: bool = True
    ) -> bool | None:
        numbers = self._given.numbered(lits)
        if weights:
            self._keep_names()  # they may be given by literal
        more = [weights] if weights else []  # an older PySAT takes none
        is_consistent: bool | None = super().add_atmost(numbers[:], k, *more, no_return=no_return)
        self._has_natives = True
        if not weights:
            self._native_bounds.append((numbers[:], k))
        return is_consistent

    def add_xor_clause(self, lits: Literals, value: bool = True) -> None:
        super().add_xor_clause(self._given.numbered(lits), value)
        self._has_natives = True

    def connect_propagator(self, propagator: Any) -> None:
        self._keep_names()
        super().connect_propagator(propagator)
        self._has_natives, self._native_bounds = True, []

    def disconnect_propagator(self) -> None:
        super().disconnect_propagator()
        self._native_bounds = []  # in such a solver, they were the work of a propagator

    def attach_vpool(self, vpool: Any = None) -> None:
        self._keep_names()
        super().attach_vpool(vpool)

    def propagate(self, assumptions: Literals = (), phase_saving: int = 0) -> Any:
        numbers = self._given.numbered(assumptions)
        is_consistent, implied = self._ready().propagate(numbers, phase_saving)
        return is_consistent, self._given.named(implied)

    def set_phases(self, literals: Literals = (), **options: bool) -> None:
        super().set_phases(self._given.numbered(literals), **options)
        self._has_phases = True

    def set_activities(self, activities: Mapping[int, float] | None = None) -> None:
        by_name = dict(activities or {})
        numbers = self._given.numbered(by_name)
        super().set_activities(dict(zip(numbers, by_name.values(), strict=True)))

    def get_activities(self, variables: Iterable[int] = ()) -> dict[int, float]:
        found = super().get_activities(self._given.numbered(variables))
        return dict(zip(self._given.named(list(found)), found.values(), strict=True))

    def flip_bits(self, *arguments: Any, **options: Any) -> Any:
        self._keep_names()
        return super().flip_bits(*arguments, **options)

    def nof_vars(self) -> int:
        """The largest variable so far."""
        own = 0 if self._backend is None else self._backend.nof_vars()
        return max(self._given.largest_name, int(own))

    def get_model(self) -> list[int] | None:
        """A literal for each variable in order, if the last call found a model."""
        model = self._numbered_model()
        if model is None or not self._given.late_names:
            return model
        whole = list(range(-1, -self._given.largest_name - 1, -1))
        for literal in self._given.named(model[: self._given.largest_number]):
            whole[abs(literal) - 1] = literal
        return whole

    def _numbered_model(self) -> list[int] | None:
        model: list[int] | None = self._backend and self._backend.get_model()
        if model is not None:
            last = self._given.largest_number
            if len(model) < last:
                model += range(-len(model) - 1, -last - 1, -1)
            elif self._declared > last:
                del model[last:]
        return model

    def get_core(self) -> list[int] | None:
        """Assumptions that made the last call fail, or `None` if it took none to."""
        if self._backend is None or self._traits.takes_one_call:
            return None
        core = self._backend.get_core()
        return self._given.named(core) if core else None

    def enum_models(
        self, assumptions: Literals = (), projection: Literals = ()
    ) -> Iterator[list[int]]:
        """All models, or their values on a `projection`. Each stays blocked."""
        assumed, shown = checked_literals(assumptions), self._given.numbered(projection)[:]
        while self.solve(assumed) and (model := self._numbered_model()) is not None:
            found = self._given.named([model[abs(n) - 1] for n in shown] if shown else model)
            whole = found if shown or not self._given.late_names else self.get_model()
            self.add_clause([-literal for literal in found])
            yield whole or []

    def _alive(self) -> Any:
        if self._backend is None:
            raise InputError(DELETED)
        return self._backend

    def _ready(self) -> Any:
        """The solver for a call, with every clause and variable so far."""
        if self._waiting:
            self._catch_up()
        backend, last = self._alive(), max(self._given.largest_number, 1)
        if self._traits.needs_declarations and last > self._declared:
            backend.add_clause([-last, *range(self._declared + 1, last + 1)])
            self._declared = last
        return backend

    def _catch_up(self) -> None:
        clauses = self._given.clauses
        for clause in range(clauses.count - self._waiting, clauses.count):
            self._backend.add_clause(clauses.numbers_of(clause))
        self._waiting = 0

    def _keep_names(self) -> None:
        """For what talks to PySAT's solver past this class."""
        if self._given.late_names:
            name = self._given.late_names[0]
            raise InputError(f"variable {name} is too far above the others for that")
        self._given.largest_gap = MAX_VARIABLE


def is_bound(item: Any) -> bool:
    return isinstance(item, (list, tuple)) and bool(item) and isinstance(item[0], (list, tuple))


def usable_solver(choice: str) -> str:
    if not isinstance(choice, str):
        raise InputError(
            f"{described(choice)} is not a solver's name; clauses go in bootstrap_with"
        )
    if reason := why_unfit(name := solver_name(choice), False):
        raise InputError(f"the solver {quoted(choice)} {reason}")
    return name
