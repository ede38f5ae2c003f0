"""Symmetry breaking, against enumeration, against igraph's groups, and with real checkers."""

import itertools
import random
import subprocess
from collections import Counter
from pathlib import Path
from types import SimpleNamespace

import igraph
import pytest
from circuits import closed_under, cnf_text, gate_clauses, random_permutation, shuffled
from simplifying import all_but, check_models, parsed, through_files
from support import needs, needs_built, pigeonhole, random_clause, run

import blockelim
from blockelim.elimination.options import Options
from blockelim.simplification.limits import Limits
from blockelim.simplification.running.planning import Plan
from blockelim.simplification.symmetries.colours import Colours
from blockelim.simplification.symmetries.groups.candidate import Candidate
from blockelim.simplification.symmetries.groups.chain import Chain
from blockelim.simplification.symmetries.groups.graph import Graph
from blockelim.simplification.symmetries.groups.permutation import Permutation
from blockelim.simplification.symmetries.reading import outline_of
from blockelim.simplification.workbench import Workbench


def planted(rng):
    permutations = [random_permutation(rng, 8) for _ in range(rng.randint(1, 2))]
    seeds = [random_clause(rng, 8, rng.choice((2, 3, 3, 4, 6))) for _ in range(rng.randint(1, 3))]
    return 8, closed_under(permutations, seeds)


def colouring(rng, vertices=4, colours=3):
    """Interchangeable rows, with or without at most one colour for a vertex."""
    rows = [range(1 + colours * row, 1 + colours * (row + 1)) for row in range(vertices)]
    edges = [pair for pair in itertools.combinations(rows, 2) if rng.random() < 0.7]
    conflicts = [pair for edge in edges for pair in zip(*edge, strict=True)]
    if rng.random() < 0.5:
        conflicts += [pair for row in rows for pair in itertools.combinations(row, 2)]
    return vertices * colours, [*map(list, rows), *([-one, -other] for one, other in conflicts)]


def parities(rng, edges=10, nodes=5):
    """Some edges end nowhere, and a few clauses keep others from flipping."""
    ends = [rng.sample(range(nodes + 1), 2) for _ in range(edges)]
    clauses = [random_clause(rng, edges, 2) for _ in range(rng.randint(0, 2))]
    for node in range(nodes):
        if own := [edge + 1 for edge in range(edges) if node in ends[edge]]:
            clauses += gate_clauses("xor", rng.choice((1, -1)) * own[0], own[1:])
    return edges, clauses


FAMILIES = pytest.mark.parametrize("family", [planted, colouring, parities])


@FAMILIES
@pytest.mark.parametrize("without", [all_but("symmetry"), all_but("symmetry", "units"), {"parity"}])
def test_against_enumeration(family, without):
    """`parity` has its turn first, and would leave little of the XORs."""
    applied = Counter()
    for seed in range(120):
        variables, clauses = family(rng := random.Random(seed))
        clauses = shuffled(rng, variables, clauses + clauses[: seed % 7 == 0])
        applied.update(check_models(variables, clauses, without, rng).applied)
    assert applied["symmetry"] > 50


def chain_of(variables, clauses, frozen=()):
    plan = Plan(parsed(cnf_text(variables, clauses).encode()), Options(frozen=frozen))
    editor = Workbench(plan).editor
    editor.budget.allow(10**8)
    editor.load()
    colours = Colours(outline := outline_of(editor, plan.limits, []))
    colours.start()
    colours.refine()
    outline.restrict_to(colours.is_loose)
    return Chain(Graph(colours, colours.loose), Candidate(outline)) if colours.loose.size else None


def orbits_of(chain):
    roots = dict(zip(chain.graph.literals, chain.group.roots, strict=False)) if chain else {}
    orbits = [{literal for literal in roots if roots[literal] == root} for root in roots.values()]
    return {frozenset(orbit) for orbit in orbits if len(orbit) > 1 and chain.group.generators}


def true_orbits(variables, clauses, frozen):
    slots, used = 2 * variables + 2, {abs(n) for clause in clauses for n in clause} - {*frozen}
    edges = [(literal, literal + 1) for literal in range(0, slots, 2)]
    edges += [(slots + c, 2 * abs(n) + (n < 0)) for c, row in enumerate(clauses) for n in row]
    colours = [1 if literal // 2 in used else 2 + literal for literal in range(slots)]
    graph = igraph.Graph(slots + len(clauses), edges)
    generators = graph.automorphism_group(color=colours + [0] * len(clauses))
    moves = [(literal, images[literal]) for images in generators for literal in range(slots)]
    orbits = igraph.Graph(slots, moves).connected_components()
    return {frozenset(orbit) for orbit in orbits if len(orbit) > 1}


@FAMILIES
def test_the_orbits_are_those_of_igraph(family):
    """A few random symmetries may miss a part of an orbit, but never add to one."""
    exact = 0
    for seed in range(100):
        variables, clauses = family(rng := random.Random(seed))
        clauses = list({frozenset(c): c for c in shuffled(rng, variables, clauses)}.values())
        clauses = [clause for clause in clauses if len(clause) > 1]
        frozen = rng.sample(range(1, variables + 1), seed % 2)
        found = orbits_of(chain_of(variables, clauses, frozen))
        expected = true_orbits(variables, clauses, frozen)
        assert all(any(orbit <= whole for whole in expected) for orbit in found), seed
        exact += found == expected
    assert exact > (60 if family is parities else 85)  # flips need many generators


@pytest.mark.parametrize("size", [2, 3])
def test_a_false_candidate_is_refused(size):
    """The graph's points still look alike, but the clauses have changed under it."""
    clauses = closed_under([{1: 2, 2: 3, 3: 4, 4: 1}], [[1, 2, 3][:size]])
    chain = chain_of(4, clauses)
    assert chain.moves(chain.group.generators[0]) and chain.candidate.is_symmetry()
    store, refused = chain.outline.store, 0
    store.remove(store.clauses.to_list()[0])
    for generator in chain.group.generators:
        refused += chain.moves(generator) and not chain.candidate.is_symmetry()
    assert refused > 0 and not chain.moves(Permutation(8))


@pytest.mark.parametrize("holes", [5, 12, 25])
def test_it_refutes_pigeonhole(holes):
    variables = holes * (holes + 1)
    text = cnf_text(variables, shuffled(rng := random.Random(holes), variables, pigeonhole(holes)))
    assert list(through_files(text, all_but("symmetry", "units"), rng)[0]) == [[]]


def test_repeated_clauses_hide_no_symmetry():
    rng, clauses = random.Random(0), list(pigeonhole(12))
    text = cnf_text(12 * 13, shuffled(rng, 12 * 13, clauses + rng.sample(clauses, 300)))
    assert list(through_files(text, all_but("symmetry", "units"), rng)[0]) == [[]]


def findings_for(variables, clauses, without):
    return through_files(cnf_text(variables, clauses), without, random.Random(0))[2].findings


def test_the_summary_names_the_whole_orbit():
    for seed in range(20):
        clauses = shuffled(random.Random(seed), 56, pigeonhole(7))
        words = findings_for(56, clauses, all_but("symmetry"))["symmetry"]
        assert words.startswith("56 interchangeable literals, ")


def test_work_before_it_does_not_change_its_choices():
    text = cnf_text(56, shuffled(random.Random(0), 56, list(pigeonhole(7))[1:]))
    alone, late = (
        through_files(text, all_but("symmetry", *others), random.Random(0))[0]
        for others in ((), ("congruence", "parity"))
    )
    assert sorted(map(sorted, alone)) == sorted(map(sorted, late))


def test_the_colours_of_the_largest_clique_are_fixed():
    """The last vertex of this chain has the most neighbours, and is far from the clique."""
    edges = [*itertools.combinations(range(5), 2), *itertools.pairwise(range(4, 16))]
    edges += [(vertex, 15) for vertex in range(7, 14)]
    clauses = [[4 * vertex + colour for colour in range(1, 5)] for vertex in range(16)]
    for one, other in edges:
        clauses += [[-4 * one - colour, -4 * other - colour] for colour in range(1, 5)]
    reduced = through_files(cnf_text(64, clauses), all_but("symmetry"), random.Random(0))[0]
    assert list(reduced) == [[]]


def test_each_of_many_parts_is_broken():
    """Pigeons that fit are all seated by units."""
    one = colouring(SimpleNamespace(random=lambda: 0), 10, 10)[1]
    clauses = [[n + 100 * k * (n // abs(n)) for n in clause] for k in range(30) for clause in one]
    reduced, _, stats = through_files(
        cnf_text(3000, clauses), all_but("symmetry", "units"), random.Random(0), proof_format=None
    )
    assert len(reduced) == 0 and stats.cut_short == []


def test_a_proof_of_many_cuts_stays_within_its_room():
    turn = {n: n % 300 + 1 for n in range(1, 301)}
    turn |= {-n: -image for n, image in turn.items()}
    text = cnf_text(300, closed_under([turn], [[1, 2, -4], [-1, -3, 8], [1, -5, 10]]))
    limits = Limits(proof_growth=0, least_proof_bytes=50_000)
    stats = through_files(text, all_but("symmetry"), random.Random(0), limits=limits)[2]
    assert 0 < stats.applied["symmetry"] < 30
    assert stats.findings["symmetry"].endswith("stopped, as the proof would grow too large")


def test_it_is_off_where_all_models_count():
    clauses = colouring(random.Random(0))[1]
    assert blockelim.simplify(clauses, without="lucky").stats.applied["symmetry"] > 0
    for wish in ("models", "count"):
        assert "symmetry" not in blockelim.simplify(clauses, preserve=wish).stats.applied


def test_a_drat_proof_leaves_it_out_and_says_so():
    given, command = cnf_text(56, pigeonhole(7)).encode(), ("simplify", "--without", "cardinality")
    assert ": 56 interchangeable literals, " in run(*command, given=given).stderr
    done = run(*command, "--proof", "proof", given=given)
    assert "symmetry: left out; it needs --proof-format dsr" in done.stderr
    assert "empty clause" not in done.stderr


@needs("cadical")
@needs_built("dsr-trim")
@pytest.mark.parametrize(
    ("variables", "clauses"),
    [(56, pigeonhole(7)), colouring(random.Random(1), 30, 5)],
)
def test_dsr_trim_accepts_the_joined_proof(variables, clauses):
    Path("in.cnf").write_text(cnf_text(variables, clauses))
    options = "--proof", "proof", "--proof-format", "dsr", "--renumber", "--without", "cardinality"
    assert "symmetry: " in run("simplify", "in.cnf", "-o", "out.cnf", *options).stderr
    assert subprocess.run(["cadical", "-q", "out.cnf", "rest"]).returncode == 20
    run("join", "out.cnf.stack", "proof", "rest", "-o", "whole")
    checked = subprocess.run(["dsr-trim", "in.cnf", "whole", "lsr"], capture_output=True)
    assert b"VERIFIED UNSAT" in checked.stdout
