cimport cython
from blockelim.simplification.technique cimport Technique
from blockelim.support.vector cimport Vector

cdef int FALSE, LONG_CLAUSE, NONE, TRUE, UNASSIGNED

cdef class Units(Technique):
    cdef unsigned char[::1] values
    cdef Vector units, clauses

    cdef int catch_up(self, long first_age) except -1
    @cython.locals(unit=int, is_short=bint)
    cdef void propagate(self, int literal) except *
    cdef int unit_clause_of(self, int literal) noexcept
    cdef bint draft_open_literals(self, int clause) except -1
    cdef int drop_satisfied(self, int unit) except -1
    cdef void fix(self, int unit) except *
