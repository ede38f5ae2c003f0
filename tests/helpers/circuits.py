"""Small random problems of every kind, full of gates, and what enumeration says of them."""

import functools
import itertools
import operator

from support import lines_of, random_clause

GATES = ["and", "xor", "ite", "equal", "majority"]


def gate_clauses(gate, output, inputs):
    """If-then-else and majority take three inputs."""
    if gate == "and":
        return [[output, *(-i for i in inputs)], *([-output, i] for i in inputs)]
    if gate == "xor":
        signs = [s for s in itertools.product((1, -1), repeat=len(inputs) + 1) if s.count(-1) % 2]
        return [[s * n for s, n in zip(row, [output, *inputs], strict=True)] for row in signs]
    if gate == "equal":
        return [[output, -inputs[0]], [-output, inputs[0]]]
    if gate == "ite":
        cases = [(-inputs[0], inputs[1]), (inputs[0], inputs[2])]
        return [[-s * output, unless, s * value] for s in (1, -1) for unless, value in cases]
    pairs = list(itertools.combinations(inputs, 2))
    return [[-s * output, s * one, s * other] for s in (1, -1) for one, other in pairs]


def random_circuit(rng, variables):
    """Some gates come twice, or nearly so, and some formulas have a symmetry."""

    def literals(count):
        return random_clause(rng, variables, count)

    clauses = []
    for gate in rng.choices(GATES, k=rng.randint(0, 3)):
        output, *inputs = literals(min(5, variables))
        twin, inputs = inputs[3:], inputs[: rng.randint(2, 3) if gate in GATES[:2] else 3]
        clauses += gate_clauses(gate, output, inputs)
        if twin and rng.random() < 0.4:
            inputs[0] *= rng.choice((1, 1, -1))
            clauses += gate_clauses(gate, twin[0], inputs)
    sizes = [1, *[2] * 5, *[3] * 10, *[4] * 4]
    clauses += [literals(rng.choice(sizes)) for _ in range(rng.randint(1, 2 * variables))]
    if rng.random() < 0.2:
        clauses = closed_under([random_permutation(rng, variables)], clauses[-4:])
    if rng.random() < 0.1:
        clauses.append(rng.choice([[], [1, -1], clauses[0], clauses[0]]))
    rng.shuffle(clauses)
    return clauses


def random_permutation(rng, variables):
    """Of literals: some pairs or triples of them go round, and some variables flip."""
    literals, images = random_clause(rng, variables, rng.randint(2, variables)), {}
    length = rng.choice((2, 2, 3))
    for start in range(0, len(literals), length):
        cycle = literals[start : start + length]
        images |= zip(cycle, cycle[1:] + cycle[:1] if cycle[1:] else [-cycle[0]], strict=True)
    return images | {-literal: -image for literal, image in images.items()}


def closed_under(permutations, clauses):
    found, waiting = {}, list(clauses)
    while waiting:
        if (clause := tuple(sorted(waiting.pop()))) not in found:
            found[clause] = None
            waiting += [[images.get(n, n) for n in clause] for images in permutations]
    return [list(clause) for clause in found]


def shuffled(rng, variables, clauses):
    """The same formula with other numbers, signs and orders."""
    images = [0, *random_clause(rng, variables, variables)]
    renamed = [[images[abs(n)] * (1 if n > 0 else -1) for n in clause] for clause in clauses]
    return [rng.sample(clause, len(clause)) for clause in rng.sample(renamed, len(renamed))]


def cnf_text(variables, clauses, *lines):
    return "\n".join([f"p cnf {variables} {len(clauses)}", *lines, lines_of(clauses)])


def models(variables, clauses):
    """All of them, as tuples with a literal for each variable."""
    everything, tables = 1, {}  # a truth table has a bit for each assignment
    for variable in range(variables, 0, -1):
        width = everything.bit_length()
        tables = {literal: table | table << width for literal, table in tables.items()}
        tables |= {-variable: everything, variable: everything << width}
        everything |= everything << width
    for clause in clauses:
        everything &= functools.reduce(operator.or_, map(tables.get, clause), 0)
    assignments = itertools.product(*((-v, v) for v in range(1, variables + 1)))
    return list(itertools.compress(assignments, map(int, f"{everything:b}"[::-1])))


def truth(order, clauses, values=frozenset()):
    """`order` pairs each quantifier with one variable, outermost first."""
    if not order:
        return all(values.intersection(clause) for clause in clauses)
    (quantifier, variable), *rest = order
    branches = (truth(rest, clauses, values | {literal}) for literal in (variable, -variable))
    return all(branches) if quantifier == "a" else any(branches)
