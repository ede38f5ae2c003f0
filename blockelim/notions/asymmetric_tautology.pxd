from blockelim.engines.propagator cimport Propagator
from blockelim.engines.root cimport Root
from blockelim.notions.notion cimport Notion

cdef int FAILS, HOLDS, IMPLIED, NONE, UNDECIDED

cdef class AT(Notion):
    cdef Root root
    cdef Propagator propagator

    cpdef int resume(self) except -1
    cdef int check(self, int clause) except -1
    cdef int implied_because(self, int conflict) except -1
    cdef int check_support(self, int clause) except -1
    cdef int check_further(self, int clause) except -1
