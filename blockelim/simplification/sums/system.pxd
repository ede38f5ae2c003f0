cimport cython
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

@cython.final
cdef class System:
    cdef list rows
    cdef ChangingClauses store
    cdef readonly Budget budget
    cdef readonly Vector clauses, literals, starts, degrees
    cdef int[::1] numbers
    cdef readonly int variable_count
    cdef unsigned char[::1] is_in_row

    cpdef int add_row(self, list literals, int degree) except -1
    cdef inline int add_literal(self, int literal) except -1
    cpdef int own_literal(self, int literal) noexcept
    cdef int close_row(self, int degree) except -1
    @cython.locals(is_used="unsigned char[::1]", clause=int, literal=int)
    cpdef int add_clauses(self, list weighted) except -1
    @cython.locals(first=long, end=long, opposed=long)
    cdef int add_opposed(self, long share, unsigned char[::1] is_used) except -1
    cpdef row(self, long place)
