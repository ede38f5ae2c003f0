from blockelim.notions.subsumed cimport Subsumed

cdef int FAILS, HOLDS, NONE

cdef class RS(Subsumed):
    cdef int check_further(self, int clause) except -1
    cdef int check_resolvent(self, int clause, int pivot, int partner) except -1
