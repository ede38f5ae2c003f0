cimport cython
from blockelim.simplification.resolution.cofactors cimport Cofactors
from blockelim.simplification.resolution.definition cimport Definition
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int MOST_COFACTORS, NONE
cdef long OVERFLOW

@cython.final
cdef class Resolvents:
    cdef Cofactors cofactors
    cdef ChangingClauses store
    cdef Definition definition
    cdef Budget budget
    cdef int count, estimate, estimate_error
    cdef int[::1] positives, negatives
    cdef long[::1] plus, minus
    cdef unsigned char[::1] marks
    cdef Vector scratch

    @cython.locals(hopeless=int)
    cdef bint are_at_most(self, int most_clauses, long most_literals) except -1
    @cython.locals(count=int)
    cdef bint are_far_more_than(self, int hopeless) noexcept
    @cython.locals(clashes=long)
    cdef inline int consider(self, int positive, int negative) except -1
    cdef inline bint make_way_for(self, long plus, long minus) noexcept
    cdef int size_of(self, int resolvent) except -2
    cdef int write(self, int resolvent, Vector literals) except -2
    cdef int resolve(self, int positive, int negative, Vector literals) except -2
    cdef int add_literals(self, int clause, Vector literals) except -1
