cimport cython
from blockelim.notions.notion cimport Notion

cdef int FAILS, FLIP, FREE, HOLDS, LONG_CLAUSE, LONG_LIST, NONE, UNDECIDED

cdef class Blocked(Notion):
    cdef unsigned char[::1] clashes
    cdef int[::1] common_clash

    cdef int check(self, int clause) except -1
    cdef int decide_on(self, int clause, int pivot) except -1
    @cython.final
    cdef inline void mark_clashes(self, int clause, unsigned char mark) noexcept
    @cython.final
    cdef int check_pivot(self, int clause, int pivot) except -1
    @cython.final
    @cython.locals(list_is_long=bint)
    cdef int check_partners(self, int clause, int pivot) except -1
    @cython.final
    cdef inline int second_clash(self, int clause, int pivot, int partner) except -2
    @cython.locals(may_clash=bint)
    @cython.final
    cdef int second_clash_by_lookup(self, int clause, int pivot, int partner) except -2
    @cython.final
    cdef bint is_outer(self, int literal, int pivot) noexcept
