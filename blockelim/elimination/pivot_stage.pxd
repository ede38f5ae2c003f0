cimport cython
from blockelim.elimination.stage cimport Stage
from blockelim.notions.blocked cimport Blocked

cdef int FREE, HOLDS, LONGEST_CLAUSE, MOST_PARTNERS, NONE, UNDECIDED, WINDOW
cdef unsigned long long ALL_BITS, ONE_BIT

cdef class PivotStage(Stage):
    cdef Blocked blocked
    cdef unsigned char[::1] roles
    cdef int[::1] literals, starts

    cdef int sweep(self) except -1
    cdef int examine_pivots(self) except -1
    @cython.locals(is_free=bint)
    @cython.final
    cdef inline int examine_pivot(self, int pivot) except -1
    @cython.final
    cdef int examine_clauses_with(self, int pivot) except -1
    @cython.final
    cdef inline unsigned long long clashes_with(self, int partner, int pivot) noexcept
    @cython.locals(signature=cython.ulonglong)
    @cython.final
    cdef inline unsigned long long signature_of(self, int clause, int negated, int left_out) noexcept
    @cython.locals(is_long=bint)
    @cython.final
    cdef int examine_on(self, int clause, int pivot) except -1
    @cython.locals(is_up_to_date=bint)
    @cython.final
    cdef int remove_blocked(self, int clause, int pivot) except -1

cdef unsigned long long bit_of(int literal, int left_out) noexcept
