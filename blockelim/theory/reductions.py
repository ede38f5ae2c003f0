"""The reductions that show the blocking problems to be hard. Each gives `(formula, clause)`."""

from blockelim.theory.logic import Formula, variables
from blockelim.theory.qbf import ForallExists

Instance = tuple[list[list[int]], list[int]]


def forall_exists_to_super_blocking(qbf: ForallExists) -> Instance:
    """The clause is super-blocked if and only if the QBF is true.

    A blocking set picks y or its stand-in y' for each existential y.

    >>> forall_exists_to_super_blocking(ForallExists({1}, {2}, [[1, -2]]))
    ([[-3, 1, 4], [-2, -4], [-2, 3], [-4, 3]], [3, 2, 4])
    """
    u = max(qbf.universal | qbf.existential, default=0) + 1
    primed = {y: u + number for number, y in enumerate(sorted(qbf.existential), 1)}
    formula = [[-u, *(primed.get(-literal, literal) for literal in c)] for c in qbf.matrix]
    clause = [u]
    for y, y_primed in primed.items():
        formula += [[-y, -y_primed], [-y, u], [-y_primed, u]]
        clause += [y, y_primed]
    return formula, clause


def sat_to_set_blocking(formula: Formula) -> Instance:
    """The clause is set-blocked if and only if the formula is satisfiable.

    >>> sat_to_set_blocking([[-1]])
    ([[-2, 3], [-1, -3], [-1, 2], [-3, 2]], [2, 1, 3])
    """
    return forall_exists_to_super_blocking(ForallExists(set(), variables(formula), formula))


def unsat_to_1_super_blocking(formula: Formula) -> Instance:
    """The clause is super-blocked, by single literals, if and only if there is no model.

    Its literal u blocks just where the clause that u stands for is false.

    >>> unsat_to_1_super_blocking([[1], [-1]])
    ([[-2, -1], [-3, 1]], [2, 3])
    """
    numbered = list(enumerate(formula, max(variables(formula), default=0) + 1))
    partners = [[-u, -literal] for u, clause in numbered for literal in clause]
    return partners, [u for u, _ in numbered]
