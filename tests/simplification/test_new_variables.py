"""New variables and lemmas, by two techniques that exist only here."""

import io
import itertools
import random

import pytest
from circuits import cnf_text, models, random_circuit
from drat import is_valid_drat
from simplifying import extended, parsed, through_files
from support import is_model, lines_of, random_clause

from blockelim.elimination.options import Options
from blockelim.simplification.lemmas import Lemmas
from blockelim.simplification.run import simplify_problem
from blockelim.simplification.schedule import SCHEDULE, Spec
from blockelim.simplification.technique import Technique
from blockelim.support.progress import no_progress
from blockelim.support.vector import Vector


def vector(*literals):
    result = Vector()
    for literal in literals:
        result.push(literal)
    return result


def long_clauses(store):
    clauses = [c for c in store.clauses.to_list() if store.sizes[c] > 2]
    return {c: list(store.literals[c : c + store.sizes[c]]) for c in clauses[:3]}


def disjunction(name, one, other):
    return vector(name ^ 1, one, other), vector(name, one ^ 1), vector(name, other ^ 1)


class Splitting(Technique):
    """Gives the first two literals of some clauses a name."""

    def run(self):
        for clause, (one, other, *rest) in long_clauses(self.store).items():
            if self.editor.spare_variables > 0:
                name = 2 * self.editor.new_variable()
                for part in disjunction(name, one, other):
                    self.editor.define(part)
                self.editor.replace(clause, vector(name, *rest))
                self.count_success()


class Detour(Technique):
    """Does the same in the proof alone."""

    def run(self):
        lemmas = Lemmas(self.editor)
        for one, other, *rest in long_clauses(self.store).values():
            name = 2 * self.editor.new_lemma_variables(1)
            for part in disjunction(name, one, other):
                lemmas.define(part)
            lemmas.derive(vector(name, *rest))
            self.count_success()
        lemmas.drop_all()


SPLITTING = Spec("splitting", "test_new_variables:Splitting", adds_variables=True)
DETOUR = Spec("detour", "test_new_variables:Detour")
WITH_BOTH = SCHEDULE._replace(opening=(DETOUR, SPLITTING, DETOUR, *SCHEDULE.opening))


@pytest.mark.parametrize("without", [(), ("variables", "bc", "symmetry")])
def test_every_model_extends(without):
    kept = 0
    for seed in range(150):
        rng = random.Random(seed)
        scale, clauses = rng.choice((1, 1, 1000)), random_circuit(rng, 6)
        named = [[scale * n for n in clause] for clause in clauses]
        text = cnf_text(6 * scale + rng.randint(0, 1), named)
        off = {*without, "lucky", "parity"}  # those add a variable too
        reduced, stack, stats = through_files(text, off, rng, schedule=WITH_BOTH)
        assert stack.added_variables == stats.applied["splitting"]
        if reduced.variable_count <= 10:
            after = models(reduced.variable_count, list(reduced))
            assert bool(after) == bool(models(6, clauses))
            for model in (extended(stack, values) for values in after):
                assert len(model) == stack.variable_count and is_model(model, named)
        kept += stack.kept.largest > stack.variable_count
    assert kept > 50 or not without


CLAUSES = [[1, 2, 3], [-1, -2, 4], [2, -3, -4]]


@pytest.mark.parametrize(
    ("text", "options", "is_allowed"),
    [
        (cnf_text(4, CLAUSES), {}, True),
        (lines_of([["h", *clause] for clause in CLAUSES] + [[2, -1]]), {}, True),
        (cnf_text(4, CLAUSES), {"frozen": [1]}, False),
        (cnf_text(4, CLAUSES), {"frozen": [5]}, False),
        (cnf_text(4, CLAUSES), {"preserve": "count"}, False),
        (cnf_text(4, CLAUSES), {"preserve": "models"}, False),
        (cnf_text(4, CLAUSES, "c p show 1 2 0"), {}, False),
        (cnf_text(4, CLAUSES) + "x 1 2 0\n", {}, False),
    ],
)
def test_only_a_formula_for_one_call_gains_variables(text, options, is_allowed):
    _, stack, stats = through_files(text, (), random.Random(0), schedule=WITH_BOTH, **options)
    assert (stack.added_variables > 0) == is_allowed and stats.applied["detour"] > 0


def test_a_drat_checker_accepts_the_proof(tmp_path):
    rng, proof = random.Random(1), io.BytesIO()
    clauses = [[a, 2 * b, 3 * c] for a, b, c in itertools.product((1, -1), repeat=3)]
    text = cnf_text(9, [*clauses, *(random_clause(rng, 9, 3) for _ in range(9))])
    problem = parsed(text.encode())
    run = simplify_problem(
        problem, Options(), no_progress, write_proof=proof.write, schedule=WITH_BOTH
    )
    assert list(run.reduced) == [[]] and run.stack.added_variables == 3
    (tmp_path / "in.cnf").write_text(text)
    (tmp_path / "proof").write_bytes(proof.getvalue())
    assert is_valid_drat(tmp_path / "in.cnf", tmp_path / "proof")
