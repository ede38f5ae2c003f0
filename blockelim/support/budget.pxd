cimport cython

cdef long IN_FULL, NONE, SHALLOWEST, SHARE, SHARE_PER_LITERAL, LARGEST_DRAW, SKIM, STEPS_PER_PULSE

@cython.final
cdef class Budget:
    cdef long effort, share_end, next_pulse, steps_per_pulse
    cdef object is_time_up
    cdef public bint expired
    cdef readonly long steps, limit
    cdef public long reserve
    cdef long depth

    cpdef bint has_shares(self) noexcept
    cpdef void begin_check(self, long size, long least_effort) noexcept
    cdef int end_check(self) except -1
    cpdef void allow(self, long steps) noexcept
    cpdef inline bint spend(self, long steps) except -1
    cpdef bint spend_freely(self, long steps) except -1
    cpdef long steps_left(self) noexcept
    cpdef int pulse(self) except -1
