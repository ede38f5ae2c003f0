cimport cython
from blockelim.core.budget cimport Budget
from blockelim.core.clauses cimport Clauses
from blockelim.core.index cimport Index
from blockelim.core.removals cimport Removals
from blockelim.core.vector cimport Vector

cdef int FAILS, HOLDS, NONE, PIVOT, UNDECIDED

@cython.final
cdef class Workspace:
    cdef readonly Clauses clauses
    cdef readonly Index index
    cdef readonly object scope
    cdef readonly Budget budget
    cdef readonly int k
    cdef readonly Removals removals
    cdef readonly Vector witness, refuters
    cdef readonly dict tools

cdef class Notion:
    cdef Clauses clauses
    cdef Index index
    cdef Budget budget
    cdef Vector witness, refuters
    cdef unsigned char[::1] frozen
    cdef int[::1] levels
    cdef bint quantified, gains_from_removals
    cdef readonly int cause
    cdef long least_effort
    cdef readonly int least_doubt

    cpdef int resume(self) except -1
    cpdef int decide(self, int clause) except -1
    cdef int check(self, int clause) except -1
    cdef int check_resolvents(self, int clause) except -1
    cdef void order_partners(self, int pivot) noexcept
    cdef int check_resolvent(self, int clause, int pivot, int partner) except -1
