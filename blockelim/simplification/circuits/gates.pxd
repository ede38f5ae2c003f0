cimport cython
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

cdef int NONE

@cython.final
cdef class Gates:
    cdef readonly ChangingClauses store
    cdef readonly int count
    cdef long end
    cdef readonly Vector outputs, inputs, input_starts
    cdef Vector clauses, clause_starts
    cdef int[::1] first_gates, taken_counts
    cdef unsigned char[::1] is_taken

    cdef int gate_of(self, int variable) noexcept
    cpdef list clauses_of(self, int gate)
    cdef int take_clause(self, int clause) except -1
    cdef int close_gate(self, int output) except -1
    cdef int untaken_count(self, int variable) noexcept
