from blockelim.notions.asymmetric_tautology cimport AT

cdef int FAILS, NONE, TRUE

cdef class RootSatisfied(AT):
    cdef int check(self, int clause) except -1
