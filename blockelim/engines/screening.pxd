cimport cython
from blockelim.store.clauses cimport Clauses

cdef int SPOILS_SUP, SPOILS_SET, SPOILS_BC, NO_SAMPLE, NO_LITERAL, SLOT_MASK, WINDOW

@cython.final
cdef class Screening:
    cdef Clauses clauses
    cdef unsigned char[::1] frozen
    cdef readonly unsigned char[::1] doubts
    cdef int[::1] samples, sampled
    cdef long[::1] spoils
    cdef int prefetched
    cdef bint beyond_bc

    @cython.locals(first=int, end=int)
    cpdef int run(self) except -1
    cdef bint is_sample(self, int clause, long literal) noexcept
    cdef void take_samples(self, int first, int end) noexcept
    @cython.locals(slot=long)
    cdef inline void take_sample(self, int clause, long literal, int one, int other) noexcept
    @cython.locals(clause=long, row=long, doubt=long, negation=long)
    cdef void screen(self, int first, int end) noexcept
    cdef inline void spoil(self, int literal, long harm) noexcept
    cdef inline long doubt_in(self, long row) noexcept
