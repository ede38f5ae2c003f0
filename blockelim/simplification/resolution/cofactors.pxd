cimport cython
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

cdef int MOST_COFACTORS
cdef long OVERFLOW

@cython.final
cdef class Cofactors:
    cdef ChangingClauses store
    cdef int variable, count, positive_count
    cdef long literal_count, next_bit
    cdef int[::1] clauses
    cdef long[::1] plus, minus, bits
    cdef Vector variables

    cdef void start(self, int variable) noexcept
    cdef int collect(self, int variable) except -1
    cdef int collect_clauses_of(self, int literal) except -1
    @cython.locals(plus=long, minus=long, bit=long)
    cdef int add(self, int clause) except -1
    cdef inline long new_bit(self, int variable) except -1
