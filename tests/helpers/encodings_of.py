"""Bounds in the encodings that users write, and small problems made of them."""

import itertools

import pindakaas
from pysat import pb
from pysat.card import CardEnc, EncType

FOR_ANY_BOUND = "seqcounter sortnetwrk cardnetwrk totalizer mtotalizer kmtotalizer subsets".split()
FOR_AT_MOST_ONE = [*FOR_ANY_BOUND, "bitwise", "ladder", "commander", "product"]
FOR_WEIGHTS = [
    *"bdd seqcounter sortnetwrk adder binmerge".split(),  # PySAT's, and then those of pindakaas
    *"ADDER DECISION_DIAGRAM MIXED_RADIX SEQUENTIAL_COUNTER TOTALIZER WATCHDOG".split(),
]


class Model:
    def __init__(self, variables):
        self.variables, self.clauses = variables, []

    def new(self, count):
        self.variables += count
        return list(range(self.variables - count + 1, self.variables + 1))

    def at_most(self, literals, most, encoding):
        if encoding == "subsets" or len(literals) <= most + 1:
            self.clauses += map(list, itertools.combinations([-n for n in literals], most + 1))
        elif encoding == "commander":
            groups = [literals[start : start + 3] for start in range(0, len(literals), 3)]
            for group in groups:
                self.at_most(group, 1, "subsets")
            self.at_most(self.implied_by(groups), 1, "commander")
        elif encoding == "product":
            side = int((len(literals) - 1) ** 0.5) + 1
            rows = [literals[start : start + side] for start in range(0, len(literals), side)]
            columns = [literals[start::side] for start in range(side)]
            for heads in (self.implied_by(rows), self.implied_by(columns)):
                self.at_most(heads, 1, "subsets")
        else:
            kind = getattr(EncType, encoding)
            encoded = CardEnc.atmost(literals, most, top_id=self.variables, encoding=kind)
            self.variables = max(self.variables, encoded.nv)
            self.clauses += encoded.clauses

    def at_least(self, literals, least, encoding):
        self.at_most([-n for n in literals], len(literals) - least, encoding)

    def weigh(self, weights, most, encoding, guard=None, is_equation=False):
        """The weights are by literal. With a guard, the sum is bounded only if that is true."""
        literals, first = list(weights), self.variables + 1
        if encoding.islower():
            encode, kind = (
                pb.PBEnc.equals if is_equation else pb.PBEnc.leq,
                getattr(pb.EncType, encoding),
            )
            clauses = encode(literals, [*weights.values()], most, first - 1, encoding=kind).clauses
        else:
            cnf = pindakaas.CNF()
            total = sum(
                n * w for n, w in zip(cnf.new_vars(len(literals)), weights.values(), strict=True)
            )
            encoder = getattr(pindakaas.Encoder, encoding)
            cnf.add_encoding(total == most if is_equation else total <= most, encoder=encoder)
            names = [0, *literals, *range(first, first + len(list(cnf.variables())))]
            clauses = [
                [names[n] if n > 0 else -names[-n] for n in map(int, c)] for c in cnf.clauses()
            ]
        self.variables = max([self.variables, *(abs(n) for clause in clauses for n in clause)])
        self.clauses += [[*clause, -guard] if guard else clause for clause in clauses]

    def implied_by(self, groups):
        heads = self.new(len(groups))
        self.clauses += [
            [-n, head] for group, head in zip(groups, heads, strict=True) for n in group
        ]
        return heads


def assignment(jobs, machines, room, encoding):
    """Each job is on some machine, and a machine has room for so many."""
    model = Model(jobs * machines)
    table = [[job * machines + place + 1 for place in range(machines)] for job in range(jobs)]
    model.clauses += table
    for column in zip(*table, strict=True):
        model.at_most(list(column), room, encoding)
    return model


def packing(sizes, rooms, encoding):
    """Each item is in some bin, and a bin has so much room."""
    model = Model(len(sizes) * len(rooms))
    table = [[item * len(rooms) + n + 1 for n in range(len(rooms))] for item in range(len(sizes))]
    model.clauses += table
    for column, room in zip(zip(*table, strict=True), rooms, strict=True):
        model.weigh(dict(zip(column, sizes, strict=True)), room, encoding)
    return model
