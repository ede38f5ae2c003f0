cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.support.vector cimport Vector

@cython.final
cdef class Numbering:
    cdef readonly list ranges
    cdef Vector first_names, first_numbers
    cdef readonly long count

    cpdef long name_of(self, long number) noexcept
    cpdef long number_of(self, long name) noexcept
    @cython.locals(first=long, end=long, counterparts="int[::1]", counterpart=int)
    cpdef Clauses translate(self, Clauses clauses, bint to_names)

@cython.locals(low=long, high=long)
cdef long last_place_up_to(Vector ascending, long bound) noexcept
