"""Proves in DRAT that a sum of XORs holds, with an extension variable for each set of variables.

A set is a *node* of a binary trie, whose variable is the XOR of those of its two halves. Equal sets
share a node, so when two are added, only the paths where they overlap cost anything: each *step*
there is a lemma a + b = c. The XORs are added in pairs, and then those sums, which takes about
n log n steps for n variables in the XORs. (Philipp, Rebola-Pardo: "DRAT Proofs for XOR Reasoning"
has the same bound with sorted chains.)

The whole proof is planned first. Its size is then known, and the definitions can come before the
lemmas, which matters as drat-trim reads all present clauses to check a definition.
"""

from blockelim.simplification.editor import Editor
from blockelim.simplification.lemmas import Lemmas
from blockelim.simplification.parities.xors import Xors
from blockelim.support.constants import NONE
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import scrambled
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector

EMPTY = 0
BYTES_PER_LITERAL = 8  # about, in the text of a proof


class SumProof:
    def __init__(self, editor: Editor, xors: Xors, lemmas: Lemmas) -> None:
        self.editor, self.xors, self.lemmas = editor, xors, lemmas
        # By node. The leaves come first, and their numbers are the keys of the trie. The keys
        # of a node differ first in its bit, which is 0 for a leaf. A leaf's `low` is its variable.
        self.lows, self.highs, self.keys, self.bits = Vector(), Vector(), Vector(), Vector()
        self.nodes, self.known_sums = HashTable(0), HashTable(0)
        self.roots, self.steps = Vector(), Vector()  # a node for each XOR; a, b and c of each step
        self.literal_count = self.most_literals = self.shift = 0
        self.triple, self.clause, self.cases = Xors(), Vector(), Vector()

    def write(self, terms: Vector, goals: Xors, goal: int, room: int) -> bool:
        """The lemmas for a goal that is the sum of the XORs, if so many bytes are enough."""
        copies = 1 if goals.width(goal) == 0 else 2  # only a refutation deletes no lemma
        self.most_literals = min(room, self.editor.proof_room) // (copies * BYTES_PER_LITERAL)
        if not self.plan(terms, goals.clause_count(goal)):
            return False
        self.write_definitions()
        for first in range(0, self.steps.size, 3):
            if not self.editor.budget.expired:
                self.write_step(first)
        for number in range(goals.clause_count(goal)):
            goals.write_clause(goal, number, self.clause)
            for position in range(terms.size):
                if not self.editor.budget.expired:
                    self.write_xor(terms.items[position], self.roots.items[position])
        return not self.editor.budget.expired

    def plan(self, terms: Vector, goal_clauses: int) -> bool:
        xors = self.xors
        self.lows.size = self.highs.size = self.keys.size = self.bits.size = 0
        self.roots.size = self.steps.size = self.literal_count = 0
        self.nodes.clear(terms.size)
        self.known_sums.clear(terms.size)
        self.new_node(EMPTY, EMPTY, 0, 0)
        for position in range(terms.size):
            xor = terms.items[position]
            for place in range(xors.starts.items[xor], xors.starts.items[xor + 1]):
                self.leaf(xors.variables.items[place])
            self.literal_count += goal_clauses * xors.clause_count(xor) * (xors.width(xor) // 2 + 3)
        leaf_end = self.lows.size
        for position in range(terms.size):
            xor, root = terms.items[position], EMPTY
            for place in range(xors.starts.items[xor], xors.starts.items[xor + 1]):
                root = self.add(root, self.leaf(xors.variables.items[place]), False)
            self.roots.push(root)
        if self.add_roots(0, terms.size) == NONE:
            return False
        first_variable = self.editor.new_lemma_variables(self.lows.size - leaf_end)
        self.shift = first_variable - leaf_end
        return first_variable != NONE

    def add_roots(self, first: int, end: int) -> int:
        """`NONE` once the proof is too large."""
        if end - first == 1:
            total = self.roots.items[first]
        else:
            one = self.add_roots(first, (first + end) // 2)
            other = NONE if one == NONE else self.add_roots((first + end) // 2, end)
            total = NONE if other == NONE else self.add(one, other, True)
        is_over = self.literal_count > self.most_literals or self.editor.budget.expired
        return NONE if is_over else total

    def add(self, one: int, other: int, needs_proof: bool) -> int:
        if one == EMPTY or other == EMPTY or one == other:
            return one ^ other
        key = pair_hash(min(one, other), max(one, other))
        if (total := self.known_sums.value_of(key)) != EMPTY:
            return total
        self.editor.budget.spend(10)
        bit = max(self.bits.items[one], self.bits.items[other])
        if self.keys.items[one] ^ self.keys.items[other] >= 2 * bit:
            return self.join(one, other)
        low = self.add(self.half(one, bit, False), self.half(other, bit, False), needs_proof)
        high = self.add(self.half(one, bit, True), self.half(other, bit, True), needs_proof)
        total = self.join(low, high)
        if needs_proof:
            self.known_sums.first_with(key, total)
            self.note_step(one, other, total)
        return total

    def half(self, node: int, bit: int, is_high: bool) -> int:
        if self.bits.items[node] == bit:
            return self.highs.items[node] if is_high else self.lows.items[node]
        return node if (self.keys.items[node] & bit != 0) == is_high else EMPTY

    def leaf(self, variable: int) -> int:
        node = self.nodes.first_with(pair_hash(EMPTY, variable), self.lows.size)
        if node == self.lows.size:
            self.new_node(variable, EMPTY, node, 0)
        return node

    def join(self, low: int, high: int) -> int:
        """The union of two sets that are apart in the trie."""
        if low == EMPTY or high == EMPTY:
            return low ^ high
        if self.keys.items[low] > self.keys.items[high]:
            low, high = high, low
        node = self.nodes.first_with(pair_hash(low, high), self.lows.size)
        if node == self.lows.size:
            bit = self.keys.items[low] ^ self.keys.items[high]
            while bit & (bit - 1) != 0:
                bit &= bit - 1
            self.new_node(low, high, self.keys.items[low], bit)
            self.literal_count += 4 * 3
        return node

    def new_node(self, low: int, high: int, key: int, bit: int) -> None:
        self.lows.push(low)
        self.highs.push(high)
        self.keys.push(key)
        self.bits.push(bit)

    def note_step(self, one: int, other: int, total: int) -> None:
        if not self.has_halves(one, other, total) and not self.has_halves(other, one, total):
            self.steps.push(one)
            self.steps.push(other)
            self.steps.push(total)
            self.literal_count += 4 * (16 if self.bits.items[one] == self.bits.items[other] else 7)

    def has_halves(self, node: int, one: int, other: int) -> bool:
        """Then its definition says what a step would."""
        low, high = self.lows.items[node], self.highs.items[node]
        return (low == one and high == other) or (low == other and high == one)

    def variable_for(self, node: int) -> int:
        return self.lows.items[node] if self.bits.items[node] == 0 else node + self.shift

    def set_triple(self, one: int, other: int, total: int) -> None:
        self.triple.clear()
        self.triple.add_variable(self.variable_for(total))
        self.triple.add_variable(self.variable_for(one))
        self.triple.add_variable(self.variable_for(other))
        self.triple.close_xor(0)

    def write_definitions(self) -> None:
        for node in range(self.lows.size):
            if self.bits.items[node] != 0 and not self.editor.budget.expired:
                self.set_triple(self.lows.items[node], self.highs.items[node], node)
                for number in range(4):
                    self.triple.write_clause(0, number, self.clause)
                    self.lemmas.define(self.clause)

    def write_step(self, first: int) -> None:
        """Values for the low halves settle the high ones, and the steps below do the rest."""
        one, other = self.steps.items[first], self.steps.items[first + 1]
        self.set_triple(one, other, self.steps.items[first + 2])
        self.cases.size = 0
        if self.bits.items[one] >= self.bits.items[other]:
            self.cases.push(self.variable_for(self.lows.items[one]))
        if self.bits.items[other] >= self.bits.items[one]:
            self.cases.push(self.variable_for(self.lows.items[other]))
        for number in range(4):
            self.triple.write_clause(0, number, self.clause)
            self.derive_by_cases(0)

    def write_xor(self, xor: int, root: int) -> None:
        """The root has the XOR's parity, or else the goal's clause holds.

        A plain unit would do, but checkers do not delete units, nor what they propagate.
        """
        self.cases.size = 0
        for place in range(self.xors.starts.items[xor], self.xors.starts.items[xor + 1] - 1):
            self.cases.push(self.xors.variables.items[place])
        self.clause.push(positive(self.variable_for(root)) + (self.xors.parities.items[xor] ^ 1))
        self.derive_by_cases(0)
        self.clause.size -= 1

    def derive_by_cases(self, first: int) -> None:
        """Once a variable is shown to be true where the clause is false, it propagates."""
        for position in range(first, self.cases.size):
            if not self.is_in_clause(self.cases.items[position]):
                self.clause.push(positive(self.cases.items[position]))
                self.derive_by_cases(position + 1)
                self.clause.size -= 1
        self.lemmas.derive(self.clause)

    def is_in_clause(self, variable: int) -> bool:
        for position in range(self.clause.size):
            if variable_of(self.clause.items[position]) == variable:
                return True
        return False


def pair_hash(one: int, other: int) -> int:
    """No two pairs have the same."""
    return scrambled(one << 32 | other)
