cimport cython
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget

@cython.final
cdef class Meter:
    cdef Budget budget
    cdef ChangingClauses store
    cdef long least_literals, first_step, last_success, last_step, steps_per_success
    cdef public long generosity
    cdef public bint is_cut_short

    cpdef void stop(self) noexcept
    cpdef void reward(self, long successes) noexcept
    cpdef void grant(self, long steps) noexcept
