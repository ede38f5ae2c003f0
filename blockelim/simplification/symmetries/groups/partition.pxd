cimport cython
from blockelim.simplification.symmetries.groups.graph cimport Graph
from blockelim.simplification.symmetries.groups.sorter cimport Sorter
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int EDGE, NEGATION, TOUCHED

@cython.final
cdef class Partition:
    cdef Graph graph
    cdef Budget budget
    cdef int[::1] vertices, places, cells, ends, counts, touched_counts, samples
    cdef unsigned char[::1] is_splitter
    cdef Vector cuts, splitters, touched
    cdef unsigned long long trace
    cdef int point_cells
    cdef Sorter by_count, by_cell

    @cython.locals(size=int)
    cdef long start(self) except -1
    cdef int size_of(self, int cell) noexcept
    cdef int individualise(self, int vertex) except -1
    cdef void undo(self, long cut_count) noexcept
    cdef int cut(self, int cell, int place) except -1
    cdef void assign(self, int cell, int first, int end) noexcept
    cdef inline void move(self, int vertex, int place) noexcept
    cdef int enlist(self, int cell) except -1
    cdef int refine(self) except -1
    cdef int count_neighbours(self, int splitter) except -1
    @cython.locals(weight=int, first=int, end=int)
    cdef int touch_corners(self, int point) except -1
    cdef inline void touch(self, int vertex, int weight) except *
    @cython.locals(sample_count=int)
    cdef int split_touched(self) except -1
    @cython.locals(place=int)
    cdef int split(self, int cell) except -1
    @cython.locals(spared=int, part=int)
    cdef int enlist_parts(self, int cell, int end) except -1
