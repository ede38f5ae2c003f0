cimport cython
from blockelim.simplification.search.solver cimport Solver
from blockelim.support.budget cimport Budget

cdef int SAT, UNDECIDED

@cython.final
cdef class Samples:
    cdef object limits
    cdef Budget budget, own
    cdef Solver solver

    cdef int ask(self, list literals) except -1
    cpdef list counts_allowed(self, list literals)
    @cython.locals(allowed=long, forbidden=long, count=long, is_likely=bint)
    cdef long most_true(self, list order, long likely) except -1
