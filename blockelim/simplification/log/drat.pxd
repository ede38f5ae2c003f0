from blockelim.formats.streams.printer cimport Printer
from blockelim.simplification.log.reader cimport StepReader
from blockelim.store.clauses cimport Clauses
from blockelim.support.vector cimport Vector

cdef int DROP_IMPLIED, DROP_WITH_WITNESS, FORGET, REDUCE

cdef class DratWriter(StepReader):
    cdef Clauses names
    cdef Printer printer

    cdef int read(self, int step, Vector clause, Vector witness) except -1
    cdef int print_literals(self, Vector literals) except -1
