cimport cython
from blockelim.simplification.constraints.finding.found cimport Found
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int LONGEST, NONE, OBJECT_STEPS

@cython.final
cdef class Subsets:
    cdef Found found
    cdef ChangingClauses store
    cdef Budget budget
    cdef int[::1] member_of
    cdef Vector members, outsiders
    cdef int signature, seed

    cpdef int search(self) except -1
    cdef int rarest_literal(self, int clause) noexcept
    cdef int grow(self, int clause, int rarest) except -1
    cdef int admit(self, int literal) except -1
    @cython.locals(strange=int)
    cdef int only_outsider(self, int slot) noexcept
    @cython.locals(literal=int, is_new=bint)
    cdef int take_outsiders(self) except -1
    cdef list clauses_with_members(self, int literal)
