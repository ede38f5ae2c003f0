"""The coloured graph whose automorphisms are the symmetries of the formula.

Its first vertices are the *points*, the literals of the loose variables, with `point ^ 1` for
the negation. A clause is an edge if it is two points, a part of the colour if it has one, and
otherwise a vertex. Its other literals are in the colour too.
"""

from blockelim.simplification.symmetries.colours import Colours
from blockelim.support.buffers import ints
from blockelim.support.hash_table import HashTable
from blockelim.support.hashing import wrapped
from blockelim.support.literals import positive, variable_of
from blockelim.support.vector import Vector


class Graph:
    def __init__(self, source: Colours) -> None:
        self.source = source
        self.store = source.store
        self.point_count = self.vertex_count = 2 * source.loose.size
        self.literals = ints(self.point_count)  # by point
        self.points = ints(2 * self.store.variable_count + 2, sparse=True)  # by loose literal
        room = self.point_count + source.clauses.size + 2
        self.starts = ints(room)  # of the neighbours of each vertex
        self.neighbours = ints(0)
        self.colours = ints(room)  # those of the points are the lowest
        self.edges, self.vertex_clauses, self.members = Vector(), Vector(), Vector()
        self.build()

    def build(self) -> None:
        source = self.source
        for point in range(self.point_count):
            literal = positive(source.loose.items[point // 2]) + point % 2
            self.literals[point], self.points[literal] = literal, point
            source.sums[literal] = source.hashes[literal]
        for position in range(source.clauses.size):
            self.add_clause(source.clauses.items[position])
        self.connect()
        self.paint()
        source.budget.spend(4 * source.literal_count + 8 * self.vertex_count)

    def add_clause(self, clause: int) -> None:
        members, source = self.members, self.source
        members.size = 0
        for place in range(clause, clause + self.store.sizes[clause]):
            if source.is_loose[variable_of(self.store.literals[place])]:
                members.push(self.points[self.store.literals[place]])
        if members.size == 1:
            literal = self.literals[members.items[0]]
            source.sums[literal] = wrapped(source.sums[literal] + source.hash_of(clause))
        elif self.store.sizes[clause] == 2:
            self.add_edge(members.items[0], members.items[1])
        else:
            for position in range(members.size):
                self.add_edge(self.vertex_count, members.items[position])
            self.vertex_clauses.push(clause)
            self.vertex_count += 1

    def add_edge(self, one: int, other: int) -> None:
        self.edges.push(one)
        self.edges.push(other)
        self.starts[one] += 1
        self.starts[other] += 1

    def connect(self) -> None:
        edges = self.edges
        self.neighbours = ints(edges.size)
        for vertex in range(self.vertex_count):
            self.starts[vertex + 1] += self.starts[vertex]
        for position in range(edges.size):
            self.starts[edges.items[position]] -= 1
            self.neighbours[self.starts[edges.items[position]]] = edges.items[position ^ 1]
        self.edges = Vector()

    def paint(self) -> None:
        table = HashTable(self.source.loose_classes)
        for vertex in range(self.vertex_count):
            if vertex < self.point_count:
                word = self.source.sums[self.literals[vertex]] & ~1
            else:
                word = self.source.hash_of(self.vertex_clauses.items[vertex - self.point_count]) | 1
            self.colours[vertex] = table.first_with(word, table.count + 1)
