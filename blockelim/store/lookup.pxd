cimport cython
from blockelim.store.clauses cimport Clauses

cdef long GOLDEN_RATIO, LOW_32_BITS

@cython.final
cdef class Lookup:
    cdef Clauses clauses
    cdef unsigned char[::1] has_table
    cdef int[::1] slots

    cdef bint holds(self, int clause, int literal) except -1
    @cython.locals(needed=long)
    cdef int build_table(self, int clause) except -1
    @cython.locals(start=long, size=long)
    cdef long slot_of(self, int clause, long literal) noexcept
