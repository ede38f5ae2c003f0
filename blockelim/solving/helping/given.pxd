cimport cython
from blockelim.store.clauses cimport Clauses

@cython.final
cdef class Given:
    cdef readonly Clauses clauses
    cdef readonly long largest_name, largest_number
    cdef public long largest_gap
    cdef dict late_numbers
    cdef readonly list late_names
    cdef readonly bint has_empty_clause

    cpdef list numbered(self, literals)
    @cython.locals(position=long, literal=long, name=long, number=long)
    cdef list number_all(self, list literals)
    cdef long number_of(self, long name) except -1
    cpdef list add(self, list literals)

@cython.locals(literals=list, position=long)
cpdef list checked_literals(values)
