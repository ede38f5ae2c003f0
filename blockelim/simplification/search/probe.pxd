cimport cython
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FALSE, LONG_CLAUSE, NONE, TRUE, UNASSIGNED

@cython.final
cdef class Probe:
    cdef ChangingClauses store
    cdef Budget budget
    cdef readonly unsigned char[::1] values
    cdef int[::1] cursors
    cdef Vector trail

    cdef bint assume(self, int literal) except -1
    @cython.locals(needed=int)
    cdef inline bint follow(self, int falsified, bint is_binary_only) except -1
    cdef inline bint imply(self, int literal) except -1
    @cython.locals(offset=int)
    cdef inline int last_hope(self, int clause, int falsified) noexcept
    cpdef void undo(self, long size) noexcept
    cdef bint assume_nearby(self, int literal, long most) except -1
