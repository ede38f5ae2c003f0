from blockelim.simplification.log.drat cimport DratWriter
from blockelim.support.vector cimport Vector

cdef int ADD_WITH_WITNESS

cdef class DsrWriter(DratWriter):
    cdef int read(self, int step, Vector clause, Vector witness) except -1
