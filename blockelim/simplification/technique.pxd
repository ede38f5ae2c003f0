from blockelim.simplification.editor cimport Editor
from blockelim.simplification.meter cimport Meter
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef class Technique:
    cdef readonly object bench, limits
    cdef readonly Editor editor
    cdef readonly ChangingClauses store
    cdef readonly Budget budget
    cdef readonly Vector draft
    cdef public long applied
    cdef readonly Meter meter
    cdef public list companions

    cdef int catch_up(self, long first_age) except -1
    cpdef void count_success(self) noexcept
    cpdef bint must_stop(self) except -1
