"""The vertices in ordered cells, refined until those of a cell have alike neighbours.

A cell is named by its first place in `vertices`. Nothing here depends on the numbers of the
vertices, so choices that a symmetry maps to each other give the same cells and the same `trace`.
"""

from blockelim.simplification.symmetries.groups.graph import Graph
from blockelim.simplification.symmetries.groups.sorter import Sorter
from blockelim.support.budget import Budget
from blockelim.support.buffers import flags, ints
from blockelim.support.hashing import scrambled
from blockelim.support.vector import Vector

NEGATION, EDGE = 1, 2  # a point has one negation, so their sum tells both counts
TOUCHED = 1 << 29  # a count wraps round below this bit, which keeps it from being 0


class Partition:
    def __init__(self, graph: Graph, budget: Budget) -> None:
        self.graph = graph
        self.budget = budget
        size = graph.vertex_count
        self.vertices, self.places = ints(size), ints(size)
        self.cells, self.ends = ints(size), ints(size)  # by vertex, and by cell
        self.cuts = Vector()  # the cells, oldest first
        self.point_cells = 1
        self.splitters, self.is_splitter = Vector(), flags(size)
        self.trace = 0
        # For one splitter: the vertices that it touches, how often, and one of them for each cell.
        self.touched, self.counts = Vector(), ints(size)
        self.touched_counts, self.samples = ints(size), ints(size + 1)
        self.by_count = Sorter(self.vertices, self.counts, budget)
        self.by_cell = Sorter(self.samples, self.cells, budget)

    def start(self) -> int:
        """Returns how many cuts that makes."""
        size = self.ends[0] = self.touched_counts[0] = self.graph.vertex_count
        for vertex in range(size):
            self.vertices[vertex], self.counts[vertex] = vertex, self.graph.colours[vertex]
        self.enlist(0)
        self.split(0)
        self.refine()
        return self.cuts.size

    def size_of(self, cell: int) -> int:
        return self.ends[cell] - cell

    def individualise(self, vertex: int) -> None:
        cell = self.cells[vertex]
        self.move(vertex, self.ends[cell] - 1)
        self.cut(cell, self.ends[cell] - 1)
        self.enlist(self.cells[vertex])
        self.refine()

    def undo(self, cut_count: int) -> None:
        while self.cuts.size > cut_count:
            cell = self.cuts.pop()
            self.point_cells -= cell < self.graph.point_count
            self.assign(self.cells[self.vertices[cell - 1]], cell, self.ends[cell])

    def cut(self, cell: int, place: int) -> None:
        self.assign(place, place, self.ends[cell])
        self.ends[cell] = place
        self.cuts.push(place)
        self.point_cells += place < self.graph.point_count

    def assign(self, cell: int, first: int, end: int) -> None:
        for place in range(first, end):
            self.cells[self.vertices[place]] = cell
        self.ends[cell] = end
        self.budget.steps += end - first

    def move(self, vertex: int, place: int) -> None:
        other, old_place = self.vertices[place], self.places[vertex]
        self.vertices[old_place], self.places[other] = other, old_place
        self.vertices[place], self.places[vertex] = vertex, place

    def enlist(self, cell: int) -> None:
        if not self.is_splitter[cell]:
            self.is_splitter[cell] = 1
            self.splitters.push(cell)

    def refine(self) -> None:
        """It is left unfinished once each point is alone, or the budget is spent."""
        while self.splitters.size > 0:
            splitter = self.splitters.pop()
            self.is_splitter[splitter] = 0
            if self.point_cells < self.graph.point_count and not self.budget.spend(4):
                self.count_neighbours(splitter)
                self.split_touched()

    def count_neighbours(self, splitter: int) -> None:
        graph = self.graph
        for place in range(splitter, self.ends[splitter]):
            vertex = self.vertices[place]
            if vertex < graph.point_count:
                self.touch(vertex ^ 1, NEGATION)
                self.touch_corners(vertex)
            for slot in range(graph.starts[vertex], graph.starts[vertex + 1]):
                self.touch(graph.neighbours[slot], EDGE)
            self.budget.spend(1 + graph.starts[vertex + 1] - graph.starts[vertex])

    def touch_corners(self, point: int) -> None:
        """Each of the other two corners of a triangle learns the cell of the third."""
        graph = self.graph
        first, end = graph.triangle_starts[point], graph.triangle_starts[point + 1]
        for slot in range(first, end):
            weight = scrambled(self.cells[graph.corners[slot ^ 1]]) & (TOUCHED - 1)
            self.touch(graph.corners[slot], weight)
        self.budget.steps += end - first

    def touch(self, vertex: int, weight: int) -> None:
        if self.counts[vertex] == 0:
            if self.size_of(self.cells[vertex]) == 1:
                return
            self.touched.push(vertex)
        self.counts[vertex] = (self.counts[vertex] + weight) & (TOUCHED - 1) | TOUCHED

    def split_touched(self) -> None:
        sample_count = 0
        self.budget.steps += 2 * self.touched.size
        while self.touched.size > 0:
            vertex = self.touched.pop()
            cell = self.cells[vertex]
            self.samples[sample_count] = vertex
            sample_count += self.touched_counts[cell] == 0
            self.touched_counts[cell] += 1
            self.move(vertex, self.ends[cell] - self.touched_counts[cell])
        self.by_cell.sort(0, sample_count)
        for position in range(sample_count):
            self.split(self.cells[self.samples[position]])

    def split(self, cell: int) -> None:
        """By the counts of its touched vertices, which stand at its end."""
        end = self.ends[cell]
        first = end - self.touched_counts[cell]
        self.touched_counts[cell] = 0
        self.by_count.sort(first, end)
        self.trace = scrambled(scrambled(self.trace ^ first) ^ self.counts[self.vertices[first]])
        for place in range(end - 1, first - 1, -1):
            vertex = self.vertices[place]
            if place > cell and self.counts[self.vertices[place - 1]] != self.counts[vertex]:
                self.trace = scrambled(scrambled(self.trace ^ place) ^ self.counts[vertex])
                self.cut(cell, place)
            self.places[vertex], self.counts[vertex] = place, 0
        self.enlist_parts(cell, end)

    def enlist_parts(self, cell: int, end: int) -> None:
        """Where the whole has been a splitter, one part follows from the others."""
        spared = part = cell
        while part < end and not self.is_splitter[cell]:
            if self.size_of(part) > self.size_of(spared):
                spared = part
            part = self.ends[part]
        while cell < end:
            if cell != spared:
                self.enlist(cell)
            cell = self.ends[cell]
