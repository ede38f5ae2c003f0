cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.simplification.technique cimport Technique
from blockelim.support.vector cimport Vector

cdef int IMPLIED, MANY_LITERALS

@cython.final
cdef class Blocking(Technique):
    cdef object eliminate

    @cython.locals(clauses=Vector)
    cdef int repeat(self, Removals removals) except -1
