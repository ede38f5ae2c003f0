cimport cython
from blockelim.simplification.symmetries.partition cimport Partition
from blockelim.simplification.symmetries.permutation cimport Permutation
from blockelim.support.budget cimport Budget

@cython.final
cdef class Walks:
    cdef int point_count
    cdef Budget budget
    cdef Partition partition
    cdef long root_cuts
    cdef dict places_by_trace

    @cython.locals(order=Permutation, earlier=Permutation)
    cpdef Permutation next_candidate(self)
    @cython.locals(cell=int, size=int)
    cdef bint walk(self) except -1
