"""Holds the fast code against `theory` on one formula."""

from functools import partial

import blockelim
from blockelim.support.progress import no_progress
from blockelim.theory.blocking import is_blocked, is_set_blocked, is_super_blocked
from blockelim.theory.hierarchy import PROPERTIES
from blockelim.theory.logic import (
    assignments,
    fixpoint,
    is_satisfiable,
    is_tautology,
    satisfies,
    variables,
)
from blockelim.verification import verify

LOCAL = {
    ("bc", None): is_blocked,
    ("set", 2): partial(is_set_blocked, k=2),
    ("set", None): is_set_blocked,
    ("sup", 1): partial(is_super_blocked, k=1),
    ("sup", 2): partial(is_super_blocked, k=2),
    ("sup", None): is_super_blocked,
}
NON_LOCAL = ["s", "rs", "at", "as", "abc", "ras", "rat", "rs,abc", "at,sup", "all"]


def judge_local(clauses):
    """Returns the number of clauses left under each notion."""
    sizes = {}
    plain = [clause for clause in clauses if not is_tautology(clause)]
    for (notion, k), has_property in LOCAL.items():
        result = blockelim.eliminate(clauses, notion, k)
        assert result.clauses == fixpoint(plain, has_property), (clauses, notion, k)
        judge_soundness(clauses, result)
        sizes[notion, k] = len(result.clauses)
    return sizes


def judge_non_local(clauses):
    for choice in NON_LOCAL:
        result = blockelim.eliminate(clauses, choice)
        judge_soundness(clauses, result)
        names = choice.replace("all", "rat,sup").replace("sup", "sup_bc").upper().split(",")
        kept = result.clauses
        for place, clause in enumerate(kept):
            others = kept[:place] + kept[place + 1 :]
            assert not any(PROPERTIES[name](others, clause) for name in names), (clauses, choice)


def judge_soundness(clauses, result):
    assert result.stats.fixpoint
    assert is_satisfiable(result.clauses) == is_satisfiable(clauses), clauses
    for model in assignments(variables(clauses)):
        if satisfies(model, result.clauses):
            assert satisfies(frozenset(result.extend(model)), clauses), (clauses, model)
    verify_through_files(result)


def verify_through_files(result):
    blockelim.write_formula(result, "verified.out")
    blockelim.save_stack(result.stack, "verified.stack")
    reduced, stack = blockelim.read_formula("verified.out"), blockelim.load_stack("verified.stack")
    verify(result._reduction.original, reduced._problem, stack._record, no_progress)
    return reduced, stack
