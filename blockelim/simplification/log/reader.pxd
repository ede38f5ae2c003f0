from blockelim.support.vector cimport Vector

cdef class StepReader:
    cdef int read(self, int step, Vector clause, Vector witness) except -1
