cimport cython
from blockelim.support.vector cimport Vector

@cython.final
cdef class Heap:
    cdef readonly Vector tree

    @cython.locals(place=long)
    cpdef int push(self, int item) except -1
    @cython.locals(place=long, child=long, last=int)
    cpdef int drop_largest(self) except -1
