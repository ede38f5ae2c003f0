cimport cython
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FALSE, NONE, TRUE, UNASSIGNED

@cython.final
cdef class Probe:
    cdef ChangingClauses store
    cdef Budget budget
    cdef unsigned char[::1] values
    cdef Vector trail

    cdef bint assume(self, int literal) except -1
    cdef inline bint follow(self, int falsified, bint is_binary_only) except -1
    cdef inline bint imply(self, int literal) except -1
    @cython.locals(last=int)
    cdef inline bint visit(self, int clause) except -1
    cdef void undo(self, long size) noexcept
    cdef bint assume_nearby(self, int literal, long most) except -1
