from blockelim.engines.found_sets cimport FoundSets
from blockelim.notions.set_blocked cimport SetBlocked

cdef int FAILS, HOLDS, UNDECIDED

cdef class SuperBlocked(SetBlocked):
    cdef FoundSets found

    cdef int find_witness(self) except -1
