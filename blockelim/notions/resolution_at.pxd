from blockelim.notions.asymmetric_blocked cimport ABC

cdef int FALSE, NONE

cdef class RAT(ABC):
    cdef void order_partners(self, int pivot) noexcept
    cdef bint adds_nothing(self, int partner, int pivot) noexcept
    cdef int check_resolvent(self, int clause, int pivot, int partner) except -1
