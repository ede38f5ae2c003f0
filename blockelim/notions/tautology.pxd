from blockelim.notions.notion cimport Notion

cdef int FAILS, HOLDS, TAUTOLOGY

cdef class Tautology(Notion):
    cdef int check(self, int clause) except -1
