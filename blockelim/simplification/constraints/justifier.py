"""Proves steps on decision diagrams in DRAT, with an extension variable for each node.

The lemmas are held back until the argument is complete, so that one which proves too dear
leaves no trace. Then only the definitions that they lean on are written, and before any lemma,
since a checker reads all clauses for each definition.
(Bryant, Biere, Heule: "Clausal Proofs for Pseudo-Boolean Reasoning".)
"""

from blockelim.simplification.constraints.diagrams import Diagrams, TooLargeError
from blockelim.simplification.editor import Editor
from blockelim.simplification.lemmas import Lemmas
from blockelim.support.buffers import ints
from blockelim.support.constants import ALWAYS, NEVER, NONE
from blockelim.support.hash_table import HashTable
from blockelim.support.literals import is_negative, positive
from blockelim.support.vector import Vector

END = NEVER  # of a lemma in `words`, which has no use for a false edge
LEMMA_STEPS = 20
WORD_BYTES = 7  # about, in the text of the proof


class Justifier:
    def __init__(self, diagrams: Diagrams, editor: Editor) -> None:
        self.diagrams, self.editor = diagrams, editor
        self.words = Vector()  # an edge, or the complement of a literal of the formula
        self.proved = HashTable(100)
        self.defined: set[int] = set()  # the edges that must follow from their cofactors
        self.literals = ints(0)  # of each node

    def derive(self, edges: list[int], literals: list[int]) -> None:
        """Their clause follows by unit propagation."""
        if ALWAYS not in edges:
            for edge in edges:
                self.push(edge)
            for literal in literals:
                self.words.push(~literal)
            self.close()

    def push(self, edge: int) -> None:
        if edge != NEVER:
            self.words.push(edge)

    def close(self) -> None:
        self.words.push(END)
        self.diagrams.spend(LEMMA_STEPS)
        if WORD_BYTES * (self.words.size + 8 * len(self.defined)) > self.editor.proof_room:
            raise TooLargeError

    def conclude(self, one: int, other: int, result: int) -> None:
        """Derive an edge from two that are derived and imply it."""
        if result != one and result != other:
            self.tautology(one ^ 1, other ^ 1, result)
            self.derive([result], [])

    def tautology(self, first: int, second: int, third: int) -> None:
        """Derive a clause of edges that is always true, by cases on their top variable."""
        if first > second:
            first, second = second, first
        if second > third:
            second, third = third, second
        if first > second:
            first, second = second, first
        if first == ALWAYS or first == second ^ 1 or second == third ^ 1:
            return
        if second == third:
            first, second = NEVER, first
        if first == second:
            first = NEVER
        assert second != NEVER
        key = self.diagrams.key_of(first, second, third)
        if self.proved.value_of(key) > 0:
            return
        self.proved.first_with(key, 1)
        diagrams = self.diagrams
        level = max(diagrams.level_of(first), diagrams.level_of(second), diagrams.level_of(third))
        for value in range(2):
            self.tautology(
                diagrams.cofactor(first, level, value),
                diagrams.cofactor(second, level, value),
                diagrams.cofactor(third, level, value),
            )
        edges = [edge for edge in (first, second, third) if diagrams.level_of(edge) == level]
        self.defined.update(edges)
        if not self.rules_out(edges, level, 0) and not self.rules_out(edges, level, 1):
            self.words.push(~positive(diagrams.variables[level]))
            self.write_three(first, second, third)
        self.write_three(first, second, third)

    def rules_out(self, edges: list[int], level: int, value: int) -> bool:
        """Whether propagation will exclude a value once the edges are false, which saves a lemma.

        It does if all cofactors but one are then false, as they are in a monotone function.
        """
        if len(edges) == 1:
            return True
        diagrams, weaker = self.diagrams, []
        for edge in edges:
            if diagrams.cofactor(edge, level, value) == ALWAYS:
                return True
            if diagrams.implies(diagrams.cofactor(edge, level, value), edge):
                weaker.append(edge)
        if len(weaker) + 1 < len(edges):
            return False
        for edge in weaker:
            self.tautology(NEVER, edge, diagrams.cofactor(edge, level, value) ^ 1)
        return True

    def write_three(self, first: int, second: int, third: int) -> None:
        self.push(first)
        self.push(second)
        self.push(third)
        self.close()

    def unfold(self, edge: int, counted: set[int], negations: list[int]) -> None:
        """Derive a bound on the counted literals, if propagation refutes any set that breaks it.

        The lemma says that the edge holds once the literals of `negations` are false.
        """
        if edge != ALWAYS and edge != NEVER:
            level = self.diagrams.level_of(edge)
            literal = positive(self.diagrams.variables[level])
            value = 1 if literal in counted else 0
            self.defined.add(edge)
            self.diagrams.spend(LEMMA_STEPS * len(negations))
            more = [*negations, literal ^ value]
            self.unfold(self.diagrams.cofactor(edge, level, value), counted, more)
            self.unfold(self.diagrams.cofactor(edge, level, 1 - value), counted, negations)
        self.derive([edge], negations)

    def write(self, lemmas: Lemmas) -> None:
        """Hand all lemmas to the proof, or none if the numbers for variables run out."""
        clause = Vector()
        self.number_nodes()
        for edge in sorted(self.defined):  # each after its cofactors, whose negations it names
            self.define(edge, lemmas)
        for position in range(self.words.size):
            word = self.words.items[position]
            if word != END:
                clause.push(~word if word < 0 else self.literal_of(word))
            elif clause.size > 0:
                lemmas.derive(clause)
                clause.size = 0

    def number_nodes(self) -> None:
        diagrams, self.literals = self.diagrams, ints(self.diagrams.levels.size)
        for edge in sorted(self.defined):
            for named in (edge, diagrams.lows.items[edge >> 1], diagrams.highs.items[edge >> 1]):
                if named != ALWAYS and named != NEVER:
                    self.literal_of(named)
        for position in range(self.words.size):
            if self.words.items[position] >= 0 and self.words.items[position] != END:
                self.literal_of(self.words.items[position])

    def define(self, edge: int, lemmas: Lemmas) -> None:
        level, clause = self.diagrams.level_of(edge), Vector()
        for value in range(2):
            child = self.diagrams.cofactor(edge, level, value)
            if child != NEVER and not self.is_variable(edge):
                clause.size = 0
                clause.push(self.literal_of(edge))
                clause.push(positive(self.diagrams.variables[level]) + value)
                if child != ALWAYS:
                    clause.push(self.literal_of(child) ^ 1)
                lemmas.define(clause)

    def is_variable(self, edge: int) -> bool:
        lows, highs = self.diagrams.lows, self.diagrams.highs
        return lows.items[edge >> 1] == NEVER and highs.items[edge >> 1] == ALWAYS

    def literal_of(self, edge: int) -> int:
        if self.literals[edge >> 1] == 0:
            if self.is_variable(edge):
                variable = self.diagrams.variables[self.diagrams.level_of(edge)]
            elif (variable := self.editor.new_lemma_variables(1)) == NONE:
                raise TooLargeError
            self.literals[edge >> 1] = positive(variable)
        return self.literals[edge >> 1] ^ is_negative(edge)
