cimport cython

cdef int MAX_LITERALS

@cython.final
cdef class Lists:
    cdef readonly int[:] begin, end, limit, counts, clauses, tags
    cdef object pool
    cdef long literal_slots, used

    cdef int use_pool(self, pool) except -1
    cdef int release(self) except -1
    cdef int trim(self) except -1
    @cython.locals(total=long)
    cdef int lay_out(self) except -1
    cdef int push(self, int literal, int clause, int tag) except -1
    @cython.locals(size=long, needed=long)
    cdef int move_to_larger_room(self, int literal) except -1
    cdef inline void copy_slot(self, long source, long target) noexcept
    cdef int require_room(self, long size) except -1
