cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.support.vector cimport Vector

cdef int NONE

@cython.final
cdef class GrowingFormula:
    cdef Clauses clauses
    cdef bint propagates, is_refuted
    cdef int[::1] begin, end, occurrences
    cdef unsigned char[::1] is_true
    cdef Vector trail
    cdef long propagated

    @cython.locals(first=int, end=int)
    cdef int lay_out_lists(self, long slots) except -1
    cdef int add(self, int clause) except -1
    cdef bint conflicts_when_false(self, int clause, int left_out) except -1
    cdef bint propagate(self) except -1
    cdef bint is_conflict(self, int clause) except -1
    cdef int make_true(self, int literal) except -1
    cdef void undo(self, long trail_size) noexcept
