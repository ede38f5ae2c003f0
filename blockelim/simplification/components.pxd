cimport cython
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FINISHED

@cython.final
cdef class Components:
    cdef ChangingClauses store
    cdef Budget budget
    cdef Vector members, starts, open, path
    cdef int[::1] reach

    cdef int search_through_newest(self, long binaries) except -1
    cdef int search_from(self, int start) except -1
    cdef int enter(self, int literal) except -1
    cdef bint descend(self, int literal) except -1
    cdef int close_class(self, long first) except -1
