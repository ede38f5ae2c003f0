cimport cython
from blockelim.simplification.parities.xors cimport Xors
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int NONE, REACHED, TAKEN

@cython.final
cdef class Triangle:
    cdef Xors xors
    cdef Budget budget
    cdef unsigned char[::1] xor_states, variable_states
    cdef int[::1] firsts, degrees, nexts, xors_at, tops
    cdef int next_xor, lowest
    cdef long size
    cdef Vector waiting, part, variables, order, pivots, leftovers, inputs

    cdef int link(self, int xor) except -1
    @cython.locals(done=long, place=int)
    cdef bint next_part(self) except -1
    cdef int reach_xor(self, int xor) except -1
    @cython.locals(variable=int, pivot=int)
    cdef int build(self) except -1
    @cython.locals(degree=int)
    cdef int queue(self, int variable) except -1
    @cython.locals(top=int)
    cdef int rarest(self) noexcept
    cdef int take(self, int xor, int pivot) except -1
    @cython.locals(value=cython.ulonglong)
    cdef int evaluate(self, unsigned long long[::1] values) except -1
    cdef int substitute(self, unsigned long long[::1] sums, unsigned char[::1] is_used) except -1
