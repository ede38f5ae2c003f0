from blockelim.store.clauses cimport Clauses
from blockelim.store.index cimport Index
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FAILS, FREE, HOLDS, NONE, PIVOT, UNDECIDED

cdef class Notion:
    cdef Clauses clauses
    cdef Index index
    cdef Budget budget
    cdef Vector witness, refuters
    cdef unsigned char[::1] roles
    cdef int[::1] levels
    cdef bint quantified, gains_from_removals
    cdef readonly bint can_skim
    cdef readonly int cause
    cdef long least_effort
    cdef readonly int least_prospect

    cpdef int resume(self) except -1
    cpdef int decide(self, int clause) except -1
    cdef int check(self, int clause) except -1
    cdef int check_resolvents(self, int clause) except -1
    cdef void order_partners(self, int pivot) noexcept
    cdef int check_resolvent(self, int clause, int pivot, int partner) except -1
