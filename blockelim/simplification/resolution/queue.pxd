cimport cython

cdef int BUCKETS, END, EXACT_COSTS

@cython.final
cdef class Queue:
    cdef int[::1] first, last, next
    cdef int lowest, size

    cdef void push(self, int variable, long cost) noexcept
    cdef int pop(self) noexcept
    cdef int likely_next(self) noexcept
    cdef bint is_due(self, long cost) noexcept

cdef int bucket_for(long cost) noexcept
