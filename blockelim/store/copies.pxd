cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.support.vector cimport Vector

cdef long FREQUENT, GOLDEN_RATIO, LOW_32_BITS

@cython.final
cdef class Copies:
    cdef Clauses clauses
    cdef unsigned char[::1] hidden, marks
    cdef int[::1] next_copy

    @cython.locals(first=int, end=int, slots="int[::1]")
    cdef int hide(self, int[::1] occurrence_counts) except -1
    @cython.locals(first=int, end=int, found=Vector)
    cdef Vector clauses_of_frequent_literals(self, int[::1] occurrence_counts)
    cdef void hide_behind(self, int original, int copy) noexcept
    cdef long hash_of(self, int clause) noexcept
    cdef bint are_equal(self, int one, int other) noexcept
    cdef void mark(self, int clause, unsigned char value) noexcept
