cimport cython
from blockelim.store.clauses cimport Clauses

cdef int FREE, NO_LITERAL, NO_SAMPLE, SLOT_MASK, SPOILS_SET, SPOILS_SUP, WINDOW

@cython.final
cdef class Screening:
    cdef Clauses clauses
    cdef unsigned char[::1] roles, removed
    cdef readonly unsigned char[::1] prospects
    cdef int[::1] samples
    cdef long[::1] spoils

    @cython.locals(first=int, end=int)
    cdef int run(self) except -1
    cdef void take_samples(self, int first, int end) noexcept
    @cython.locals(slot=long)
    cdef inline void take_sample(self, long literal, int one, int other) noexcept
    @cython.locals(clause=long, row=long, prospect=long, offset=long, negation=long, for_set=long)
    @cython.locals(one=long, two=long, three=long, four=long, slot=long, position=long)
    cdef void screen(self, int first, int end) noexcept
