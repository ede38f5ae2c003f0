cimport cython
from blockelim.store.index cimport Index
from blockelim.support.vector cimport Vector

cdef int MAX_LITERALS, NONE

@cython.final
cdef class Refutations:
    cdef Index index
    cdef int[::1] record_of
    cdef Vector records

    cdef int record(self, int clause, Vector refuters) except -1
    cdef bint still_stand_for(self, int clause) noexcept
