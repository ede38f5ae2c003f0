"""The kinds by name."""

from blockelim.kinds.cnf import Cnf
from blockelim.kinds.maxsat import MaxSat
from blockelim.kinds.qbf import Qbf
from blockelim.store.problem import KindName

KINDS: dict[KindName, Cnf] = {"cnf": Cnf(), "wcnf": MaxSat(), "qdimacs": Qbf()}
