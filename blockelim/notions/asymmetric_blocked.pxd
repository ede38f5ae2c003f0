from blockelim.notions.asymmetric_tautology cimport AT

cdef int FAILS, HOLDS, TRUE

cdef class ABC(AT):
    cdef int check_further(self, int clause) except -1
    cdef int check_resolvent(self, int clause, int pivot, int partner) except -1
