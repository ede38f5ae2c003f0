cimport cython
from blockelim.simplification.integers.catalogue cimport Catalogue
from blockelim.simplification.search.probe cimport Probe
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FALSE, UNASSIGNED

@cython.final
cdef class Choices:
    cdef Catalogue catalogue
    cdef Probe probe
    cdef ChangingClauses store
    cdef Budget budget
    cdef int[::1] owners
    cdef unsigned char[::1] is_tried
    cdef int advances
    cdef dict implied, rivals

    @cython.locals(seed=int)
    cpdef int look_at(self, int variable) except -1
    cdef bint may_be_choice(self, int literal) noexcept
    @cython.locals(trail=Vector, other=int)
    cdef list rivals_of(self, int literal)
    cdef bint has_settled_clause(self, int literal, bint all_false) noexcept
    cdef bint is_settled(self, int clause, int literal, bint all_false) noexcept
