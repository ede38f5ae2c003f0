cimport cython
from blockelim.simplification.constraints.finding.blocks cimport Blocks
from blockelim.simplification.constraints.finding.found cimport Found
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

cdef int OBJECT_STEPS

@cython.final
cdef class Islands:
    cdef Blocks blocks
    cdef Found found
    cdef ChangingClauses store
    cdef int[::1] island_of, touched_by
    cdef bint has_both_signs
    cdef Vector members
    cdef unsigned long long shore
    cdef int shore_size
    cdef long occurrences

    @cython.locals(variable=int)
    cpdef int search(self) except -1
    @cython.locals(done=long)
    cdef bint explore(self, int origin) except -1
    cdef int reach_neighbours(self, int literal, int origin) except -1
    cdef inline int reach(self, int literal, int origin) except -1
    @cython.locals(is_dear=bint, is_thin=bint)
    cdef bint is_left_over(self) noexcept
