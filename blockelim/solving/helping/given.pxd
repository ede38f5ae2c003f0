cimport cython
from blockelim.store.clauses cimport Clauses

cdef long MAX_VARIABLE, NONE

@cython.final
cdef class Given:
    cdef readonly Clauses clauses
    cdef readonly long largest_name, largest_number
    cdef public long largest_gap
    cdef dict late_numbers
    cdef readonly list late_names
    cdef readonly bint has_empty_clause

    @cython.locals(largest=long)
    cpdef numbered(self, literals)
    cdef long number_of(self, long name) except -1
    cpdef list add(self, clause)
    cpdef list add_all(self, clauses)

cpdef list checked_literals(values)
@cython.locals(items=list, number=long, largest=long)
cdef long largest_if_plain(values) except -2
