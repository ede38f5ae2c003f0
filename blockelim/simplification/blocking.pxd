cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.simplification.technique cimport Technique
from blockelim.support.vector cimport Vector

cdef int FREE, IMPLIED, LONG_CLAUSE, SAMPLE

@cython.final
cdef class Blocking(Technique):
    @cython.locals(clauses=Vector)
    cdef void repeat(self, Removals removals) except *
