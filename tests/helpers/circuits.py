"""Small random problems of every kind, full of gates, and what enumeration says of them."""

import itertools

from support import lines_of, random_clause


def random_circuit(rng, variables):
    def literals(count):
        return random_clause(rng, variables, count)

    clauses = []
    for gate in rng.choices(["and", "xor", "ite", "equal", "majority"], k=rng.randint(0, 4)):
        output, one, two, three = literals(4)
        inputs = [one, two, three][: rng.randint(2, 3)]
        if gate == "and":
            clauses += [[output, *(-i for i in inputs)], *([-output, i] for i in inputs)]
        elif gate == "xor":
            for signs in itertools.product((1, -1), repeat=len(inputs) + 1):
                if signs.count(1) % 2:
                    clauses.append([s * n for s, n in zip(signs, [output, *inputs], strict=True)])
        elif gate == "ite":
            clauses += [[-s * output, -one, s * two] for s in (1, -1)]
            clauses += [[-s * output, one, s * three] for s in (1, -1)]
        elif gate == "equal":
            clauses += [[output, -one], [-output, one]]
        else:
            pairs = list(itertools.combinations([one, two, three], 2))
            clauses += [[-s * output, s * a, s * b] for s in (1, -1) for a, b in pairs]
    sizes = [1, *[2] * 5, *[3] * 10, *[4] * 4]
    clauses += [literals(rng.choice(sizes)) for _ in range(rng.randint(1, 2 * variables))]
    if rng.random() < 0.1:
        clauses.append(rng.choice([[], [1, -1], clauses[0], clauses[0]]))
    rng.shuffle(clauses)
    return clauses


def cnf_text(variables, clauses, *lines):
    return "\n".join([f"p cnf {variables} {len(clauses)}", *lines, lines_of(clauses)])


def models(variables, clauses):
    """All of them, as tuples with a literal for each variable."""
    return [
        values
        for values in itertools.product(*((-v, v) for v in range(1, variables + 1)))
        if all(any(values[abs(n) - 1] == n for n in clause) for clause in clauses)
    ]


def truth(order, clauses, values=frozenset()):
    """`order` pairs each quantifier with one variable, outermost first."""
    if not order:
        return all(values.intersection(clause) for clause in clauses)
    (quantifier, variable), *rest = order
    branches = (truth(rest, clauses, values | {literal}) for literal in (variable, -variable))
    return all(branches) if quantifier == "a" else any(branches)
