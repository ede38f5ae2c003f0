from blockelim.notions.asymmetric_blocked cimport ABC

cdef class RAT(ABC):
    cdef int check_resolvent(self, int clause, int pivot, int partner) except -1
