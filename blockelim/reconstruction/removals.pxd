cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.support.vector cimport Vector

cdef int MAX_LITERALS

@cython.final
cdef class Removals:
    cdef readonly Clauses clauses
    cdef bint whole_formula
    cdef readonly int count
    cdef Vector places, witnesses, witness_starts

    cpdef int add(self, int place, Vector witness) except -1
    cpdef int place_of(self, int entry) noexcept
    cpdef int clause_of(self, int entry) noexcept
    cdef int end_of_part(self, int entry, int mark_position) noexcept
    cpdef list witness_of(self, int entry)
