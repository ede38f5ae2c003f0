cimport cython
from blockelim.support.vector cimport Vector

cdef long GOLDEN_RATIO, LOW_32_BITS

@cython.final
cdef class Renaming:
    cdef int[::1] slots
    cdef Vector names

    cdef int find(self, int name) noexcept
    cdef int add(self, int name) except -1
    cdef long slot_of(self, long name) noexcept
