from blockelim.simplification.editor cimport Editor
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget

cdef long LEAST_LITERALS, MOST_STEPS_PER_LITERAL

cdef class Technique:
    cdef readonly Editor editor
    cdef readonly ChangingClauses store
    cdef readonly Budget budget
    cdef readonly long applied
    cdef long generosity, highest_limit, most_steps_per_literal, steps_per_success
    cdef public list companions

    cdef int catch_up(self, long first_age) except -1
    cpdef void allow(self, long steps_per_literal, long steps_per_success) noexcept
    cdef void count_success(self) noexcept
    cpdef void grant(self, long steps) noexcept
    cdef bint must_stop(self) except -1
