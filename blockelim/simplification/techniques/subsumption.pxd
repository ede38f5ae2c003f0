cimport cython
from blockelim.simplification.changes cimport Changes
from blockelim.simplification.technique cimport Technique
from blockelim.support.vector cimport Vector

cdef int NONE, SUBSUMED

cdef class Subsumption(Technique):
    cdef unsigned char[::1] marks, gained
    cdef Changes changes
    cdef Vector candidates
    cdef int longest_shortened

    cdef int catch_up(self, long first_age) except -1
    cdef bint has_only_gainers(self, int clause) noexcept
    cdef void act_with(self, int clause) except *
    cdef int rarest_literal(self, int clause) noexcept
    @cython.locals(fits=bint, second=int)
    cdef int add_candidates(self, int clause, int signature, int literal) except -1
    @cython.locals(may_shorten=bint)
    cdef int compare(self, int size, int other) noexcept
    cdef void mark(self, int clause, unsigned char value) noexcept
