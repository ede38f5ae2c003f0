from blockelim.formats.streams.printer cimport Printer
from blockelim.simplification.log.names cimport Names
from blockelim.support.vector cimport Vector

cdef int ADD_WITH_WITNESS, DROP_IMPLIED, DROP_WITH_WITNESS, FORGET, IMAGES, REDUCE

cdef class StepWriter:
    cpdef long read(self, int step, Vector clause, Vector witness) except -1

cdef class ProofWriter(StepWriter):
    cdef Names names
    cdef Printer printer
    cdef bint is_dsr

    cpdef long read(self, int step, Vector clause, Vector witness) except -1
    cdef int print_witness(self, int pivot, Vector witness) except -1
    cdef inline int print_literal(self, int literal) except -1
