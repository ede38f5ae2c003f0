cimport cython
from blockelim.formats.streams.printer cimport Printer
from blockelim.store.clauses cimport Clauses
from blockelim.support.vector cimport Vector

cdef int NEWLINE, ZERO

@cython.final
cdef class Proof:
    cdef Clauses names
    cdef bint is_written
    cdef Printer printer
    cdef long deletions

    cdef int add(self, Vector literals) except -1
    cdef int delete(self, Vector literals) except -1
    cdef int reduce(self, int universal, Vector rest) except -1
    cdef void delete_by_cases(self, Vector literals, Vector variables, long first) except *
    cdef int finish_line(self, Vector literals) except -1
