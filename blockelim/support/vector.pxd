cimport cython

@cython.final
cdef class Vector:
    cdef int[::1] items
    cdef readonly long size

    cpdef inline int push(self, int item) except -1
    cdef int grow(self) except -1
    cpdef inline int pop(self) noexcept
    cpdef list to_list(self)
