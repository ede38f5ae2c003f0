"""Breaks the symmetry of one orbit.

If a model makes any literal of an orbit true, a symmetric one makes its root true. So for each
member, the *cut* "the root, or not the member" is sound. Cuts often give units:

- The root is true if its negation is in the orbit, or a hard constraint needs some member.
- A member is false if it excludes the root, or if it is in just the clauses of the root.

A unit is *barren* if nothing follows from it. It costs as much symmetry as any other.
"""

from functools import partial
from heapq import nsmallest

from blockelim.simplification.log.reasons import BySymmetry
from blockelim.simplification.symmetries.groups.candidate import Candidate
from blockelim.simplification.symmetries.groups.graph import Graph
from blockelim.simplification.symmetries.groups.group import Group
from blockelim.simplification.symmetries.groups.permutation import Permutation
from blockelim.simplification.symmetries.rivals import start_of_large_clique
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE
from blockelim.support.literals import partner_in, variable_of
from blockelim.support.vector import Vector

USELESS, CUTS_ONLY, BARREN_ROOT, MEMBERS_FALSE, ROOT_TRUE = range(5)


class Fixing:
    def __init__(self, graph: Graph, candidate: Candidate, group: Group) -> None:
        self.graph, self.candidate, self.group = graph, candidate, group
        self.outline, self.store = candidate.outline, graph.store
        self.editor, self.budget = self.outline.editor, self.outline.budget
        self.limits = self.outline.limits
        self.root, self.outcome = NONE, USELESS
        self.members = Vector()  # those that get a cut, as points
        self.is_listed = flags(graph.point_count)
        self.draft, self.witness = Vector(), self.editor.no_witness
        self.unit_count = self.cut_count = self.excluded_count = 0

    def choose(self, group: Group) -> bool:
        """The orbit with the most units, and then the most to follow."""
        self.group = group
        best = USELESS, 0, 0
        rivals: list[tuple[int, int]] = []  # with the busiest as the least
        for root in range(group.point_count):
            if group.roots[root] == root and group.sizes[root] > 1:
                if self.budget.spend(20):
                    return False
                self.examine(root)
                score = min(self.outcome, MEMBERS_FALSE), max(self.members.size, 1), self.outcome
                if self.outcome != USELESS and score >= best:
                    if score > best:
                        best, rivals = score, []
                    rivals.append((-self.store.counts[self.graph.literals[root] ^ 1], root))
        if rivals:
            rivals = nsmallest(self.limits.most_rival_orbits if best[2] == ROOT_TRUE else 1, rivals)
            self.examine(self.best_of(rivals))
        return len(rivals) > 0

    def best_of(self, rivals: list[tuple[int, int]]) -> int:
        lists, neighbours = self.store.occurrences, []
        ranks = {rival[1]: rank for rank, rival in enumerate(rivals)}
        for _, root in rivals:
            literal, excluded = self.graph.literals[root], set()
            for slot in range(lists.begin[literal ^ 1], lists.end[literal ^ 1]):
                point = NONE
                if self.outline.is_pair(slot):
                    point = self.graph.point_of(partner_in(lists.tags[slot]) ^ 1)
                if point != NONE and self.group.roots[point] != root:
                    excluded.add(self.group.roots[point])
            self.budget.spend(4 * self.store.counts[literal ^ 1])
            neighbours.append([ranks[other] for other in excluded if other in ranks])
        weights = [-negated for negated, _ in rivals]
        start = start_of_large_clique(neighbours, weights, self.budget, self.limits.clique_steps)
        return rivals[start][1]

    def is_fruitful(self) -> bool:
        return self.outcome > BARREN_ROOT

    def is_outdone_by_sorting(self) -> bool:
        """Where the orbit is one column of rivals, sorting gives the same units and more."""
        if self.outcome != MEMBERS_FALSE:
            return not self.is_fruitful()
        return self.excluded_count + 1 >= self.group.sizes[self.root] >= self.limits.fewest_rows

    def gives_units(self) -> bool:
        return self.outcome > CUTS_ONLY

    def examine(self, root: int) -> None:
        self.root, self.members.size = root, 0
        literal, counts = self.graph.literals[root], self.store.counts
        is_pure = counts[literal] == 0 or counts[literal ^ 1] == 0
        if is_pure or self.outline.is_hub[variable_of(literal)]:
            self.outcome = USELESS
            return
        self.store.purge(literal)
        self.store.purge(literal ^ 1)
        if self.group.roots[root ^ 1] == root or self.find_needed_members():
            has_consequences = counts[literal] == 1 or self.implies_any(literal)
            self.outcome = ROOT_TRUE if has_consequences else BARREN_ROOT
        elif self.find_needless_members():
            self.outcome = MEMBERS_FALSE
        else:
            self.outcome = CUTS_ONLY
            for offset in range(1, self.group.sizes[root]):
                self.members.push(self.group.members.items[self.group.places[root] + offset])

    def implies_any(self, literal: int) -> bool:
        lists = self.store.occurrences
        for slot in range(lists.begin[literal ^ 1], lists.end[literal ^ 1]):
            if self.allows_one_false(lists.clauses[slot]):
                return True
        return False

    def allows_one_false(self, constraint: int) -> bool:
        self.budget.steps += 1
        return 0 <= self.store.notes[constraint] == self.store.sizes[constraint] - 2

    def add_member(self, literal: int) -> None:
        """If it is in the orbit, and not the root."""
        point = self.graph.point_of(literal)
        if point != NONE and point != self.root and self.group.roots[point] == self.root:
            self.members.push(point)

    def find_needed_members(self) -> bool:
        """Those of a hard constraint that is false unless the root or one of them is true."""
        store, lists, literal = self.store, self.store.occurrences, self.graph.literals[self.root]
        for slot in range(lists.begin[literal], lists.end[literal]):
            constraint = lists.clauses[slot]
            size, kind = store.sizes[constraint], store.notes[constraint]
            if kind >= 0 and 0 < size - kind <= self.group.sizes[self.root]:
                for place in range(constraint, constraint + size):
                    self.add_member(store.literals[place])
                if self.members.size + 1 >= size - kind:
                    return True
                self.members.size = 0
                self.budget.spend(size)
        self.budget.spend(store.counts[literal])
        return False

    def find_needless_members(self) -> bool:
        store, lists, literal = self.store, self.store.occurrences, self.graph.literals[self.root]
        for slot in range(lists.begin[literal ^ 1], lists.end[literal ^ 1]):
            constraint = lists.clauses[slot]
            if self.outline.is_pair(slot):
                self.add_member(partner_in(lists.tags[slot]) ^ 1)
            elif self.allows_one_false(constraint):
                for place in range(constraint, constraint + store.sizes[constraint]):
                    self.add_member(store.literals[place] ^ 1)
                self.budget.spend(store.sizes[constraint])
        self.budget.spend(store.counts[literal ^ 1])
        self.excluded_count = self.members.size
        for offset in range(1, self.group.sizes[self.root]):
            member = self.group.members.items[self.group.places[self.root] + offset]
            if self.has_just_clauses_of(self.graph.literals[member], literal):
                self.members.push(member)
        self.drop_repeated_members()
        return self.members.size > 0

    def has_just_clauses_of(self, literal: int, other: int) -> bool:
        """Lists are in the order of age, so the first difference mostly comes at once."""
        store, lists = self.store, self.store.occurrences
        store.purge(literal)
        if store.counts[literal] != store.counts[other]:
            return False
        for offset in range(store.counts[literal]):
            self.budget.spend(1)
            clause = lists.clauses[lists.begin[literal] + offset]
            if clause != lists.clauses[lists.begin[other] + offset] or store.notes[clause] > 0:
                return False
        return True

    def drop_repeated_members(self) -> None:
        members, kept = self.members, 0
        for position in range(members.size):
            member = members.items[kept] = members.items[position]
            kept += not self.is_listed[member]
            self.is_listed[member] = 1
        members.size = kept
        for position in range(kept):
            self.is_listed[members.items[position]] = 0

    def apply(self) -> bool:
        """Tells whether budget and proof had room. If not, the outline is of no more use."""
        literals, no_witness = self.graph.literals, self.editor.no_witness
        if self.outcome == CUTS_ONLY:
            return self.add_cuts()
        if not self.editor.accepts(BySymmetry(self.editor, self.prove_units)):
            return False
        if self.outcome == MEMBERS_FALSE:
            for position in range(self.members.size):
                self.add_unit(literals[self.members.items[position]] ^ 1, no_witness)
        else:
            self.add_unit(literals[self.root], no_witness if self.members.size else self.witness)
        return True

    def prove_units(self) -> bool:
        """They follow from the cuts, or else the root has a witness that negates it."""
        return self.add_cuts() if self.members.size > 0 else self.find_witness(self.root ^ 1)

    def add_cuts(self) -> bool:
        """Each survives the symmetries of the later ones, as those make the root true."""
        for position in range(self.members.size):
            member = self.members.items[position]
            if not self.editor.accepts(BySymmetry(self.editor, partial(self.find_witness, member))):
                return False
            self.draft.size = 0
            self.draft.push(self.graph.literals[self.root])
            self.draft.push(self.graph.literals[member] ^ 1)
            self.editor.add_by_witness(self.draft, self.witness)
            if self.outcome == CUTS_ONLY:
                self.outline.require(self.draft, 1)
                self.cut_count += 1
        return True

    def add_unit(self, literal: int, witness: Vector) -> None:
        self.draft.size = 0
        self.draft.push(literal)
        self.editor.add_by_witness(self.draft, witness)
        self.outline.require_unit(literal)
        self.unit_count += 1

    def find_witness(self, member: int) -> bool:
        """It maps the root to the member. Tells whether budget and proof had room for it."""
        permutation = Permutation(self.graph.point_count)
        if self.editor.proof_room < 0 or not self.group.lead_to_root(permutation, member):
            return False
        self.candidate.take(permutation.inverse(), self.graph.literals)
        self.witness = self.candidate.witness_for(self.graph.literals[self.root])
        return True
