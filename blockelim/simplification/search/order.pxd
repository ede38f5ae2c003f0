cimport cython

@cython.final
cdef class Order:
    cdef int[::1] next, previous
    cdef long[::1] ranks
    cdef int cursor
    cdef long highest_rank

    cdef void clear(self) noexcept
    cdef void append(self, int variable) noexcept
    cdef void move_to_front(self, int variable) noexcept
    cdef inline void insert_after(self, int earlier, int variable) noexcept
    cdef void offer(self, int variable) noexcept
