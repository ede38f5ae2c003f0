cimport cython
from blockelim.simplification.constraints.finding.found cimport Found
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

@cython.final
cdef class Exclusions:
    cdef readonly Found found
    cdef readonly ChangingClauses store
    cdef readonly int literal_slots
    cdef int most_auxiliaries
    cdef unsigned char[::1] is_source, is_offered
    cdef int[::1] begin, end, reached_from
    cdef Vector excluded, clauses, stack

    @cython.locals(causes="int[::1]", first=long, end=long, is_first=bint, is_wanted=bint, is_input=bint)
    cdef int find_sources(self) except -1
    @cython.locals(first=long, end=long)
    cdef int find_offers(self) except -1
    cdef int clear(self) except -1
    cpdef int take_all_for_sources(self) except -1
    @cython.locals(auxiliaries=int)
    cdef void prepare(self, int literal) except *
    cdef int follow(self, int cause, int origin) except -1
